using Crewloom.Model;
using Crewloom.Testing;
using NodaTime;

namespace Crewloom.Tests.Model;

public sealed class TimeTests
{
    [Theory]
    [InlineData("17:59", 0, 780)]
    [InlineData("18:00", 1, 181 + 180)]
    public void AGroundTimeOfTheLayoverGapStartsANewDuty(string departure, int layovers, int duty)
    {
        // The first leg lands at 10:00. Each duty has an hour's report.
        var timing = new ScenarioBuilder().Trip("P", $"PEK-CTU 1 08:00 2:00, CTU-PEK 1 {departure} 2:01").Build().Pairings[0].Timing;

        Assert.Equal((layovers, duty), (timing.Layovers, timing.Total(HourKind.Duty)));
    }

    [Fact]
    public void DutyNumbersOverrideTheLayoverGapInWhateverOrderTheLegsCome()
    {
        Leg Leg(int hour, string duty) => new("XX1", "PEK", "PEK", new(hour * 60, (hour + 1) * 60), DutyLabel: duty);
        var timing = Timing.FromLegs([Leg(24, "2"), Leg(2, "1"), Leg(20, "1")], new ScenarioBuilder().Settings);

        Assert.Equal([new(60, 21 * 60), new TimeRange(23 * 60, 25 * 60)], timing.Duties.Select(duty => duty.Time));
    }

    [Theory]
    [InlineData("2", 0)]
    [InlineData("2 00:01", 1)]
    [InlineData("4 08:00", 3)]
    public void WithoutLegsLayoversAreTheMidnightsInside(string end, int layovers) =>
        Assert.Equal(layovers, new ScenarioBuilder().Pairing("P", "1 08:00", end).Build().Pairings[0].Timing.Layovers);

    [Theory]
    [InlineData("Asia/Shanghai", "2027-03-28", 1440)]
    [InlineData("Europe/Berlin", "2027-03-28", 1380)]
    [InlineData("Europe/Berlin", "2027-10-31", 1500)]
    [InlineData("America/Sao_Paulo", "2017-10-15", 1380)]
    [InlineData("Pacific/Kiritimati", "2027-01-01", 1440)]
    [InlineData("Pacific/Pago_Pago", "2027-01-01", 1440)]
    public void ADayRunsFromItsFirstMinuteToTheNextDays(string zone, string date, int minutes)
    {
        var (calendar, day) = (new ZoneCalendar(DateTimeZoneProviders.Tzdb[zone]), Notation.Day(date));
        var time = calendar.TimeOf(new(day, day));

        Assert.Equal(minutes, time.Length);
        Assert.Equal([day - 1, day, day, day + 1], new[] { time.Start - 1, time.Start, time.End - 1, time.End }.Select(calendar.DayOf));
    }

    [Theory]
    [InlineData("month", "2028-02-01 – 2028-02-29")]
    [InlineData("year", "2028-01-01 – 2028-12-31")]
    [InlineData("1d", "2028-02-29")]
    [InlineData("2d", "2028-02-28 – 2028-02-29, 2028-02-29 – 2028-03-01")]
    public void WindowsAroundALeapDay(string window, string expected) =>
        Assert.Equal(expected, string.Join(", ", Notation.WindowOf(window).Around([Notation.Day("2028-02-29")], default).Select(Clock.FormatDays)));

    [Theory]
    [InlineData(0, "0:00")]
    [InlineData(6005, "100:05")]
    [InlineData(59.2, "1:00")]
    [InlineData(-90, "-1:30")]
    public void DurationsPrintAsHoursAndMinutesRoundedUp(double minutes, string text) => Assert.Equal(text, Clock.FormatDuration(minutes));
}

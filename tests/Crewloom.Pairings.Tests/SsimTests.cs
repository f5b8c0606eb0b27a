using System.Text;
using Crewloom.Formats;
using Crewloom.Formats.Tables;
using Crewloom.Search;

namespace Crewloom.Pairings.Tests;

/// <summary>The period is March 2027 in Beijing time. Its first day is a Monday.</summary>
public sealed class SsimTests
{
    private const string Header = "1AIRLINE STANDARD SCHEDULE DATA SET";
    private const string Once = "01MAR2701MAR271       ";

    [Theory]
    [InlineData("01MAR2710MAR271 3     ", "01 03 08 10")]
    [InlineData("01JAN2731DEC27      7 ", "07 14 21 28")]
    [InlineData("22FEB2731DEC271      2", "08 22")]
    [InlineData("20MAR2700XXX00     6  ", "20 27")]
    [InlineData("00XXX0009MAR27 2      ", "02 09")]
    public void ALegOperatesOnItsDaysWithinBothPeriods(string when, string days) =>
        Assert.Equal(days, string.Join(' ', Read(File('L', Leg(when))).Require().Parts.Flights.Select(flight => Format(flight.Time.Start)[8..10])));

    [Theory]
    [InlineData('L', "0800+0800", "1000+0800", "  ", "2027-03-01 08:00", "2027-03-01 10:00")]
    [InlineData('U', "0800+0800", "1000+0800", "00", "2027-03-01 16:00", "2027-03-01 18:00")]
    [InlineData('L', "2300+0800", "0100+0800", "  ", "2027-03-01 23:00", "2027-03-02 01:00")]
    [InlineData('L', "2300+0800", "0100+0800", "01", "2027-03-01 23:00", "2027-03-02 01:00")]
    [InlineData('L', "2200+0800", "2400+0800", "00", "2027-03-01 22:00", "2027-03-02 00:00")]
    [InlineData('L', "0100+0800", "2100-0800", "0A", "2027-03-01 01:00", "2027-03-01 13:00")]
    [InlineData('L', "0100+0800", "2100-0800", "  ", "2027-03-01 01:00", "2027-03-01 13:00")]
    [InlineData('L', "2300-0800", "0500+0800", "02", "2027-03-02 15:00", "2027-03-03 05:00")]
    [InlineData('L', "0800+0530", "1400+0800", "00", "2027-03-01 10:30", "2027-03-01 14:00")]
    public void TimesFollowTheTimeModeAndTheDateVariation(
        char mode, string leaves, string arrives, string variation, string departure, string arrival)
    {
        var flight = Assert.Single(Read(File(mode, Leg(Once, leaves, arrives, variation))).Require().Parts.Flights);
        Assert.Equal(
            ("XX101", "PEK", "SHA", departure, arrival), (flight.Number, flight.From, flight.To, Format(flight.Time.Start), Format(flight.Time.End)));
    }

    [Theory]
    [InlineData(Once)]
    [InlineData("02MAR2702MAR27 2      ")]
    public void ALaterLegLeavesOnTheNextDayWhetherOrNotItsPeriodWasMoved(string when)
    {
        var onward = Leg(when, "0200+0800", "0400+0800", "11").Remove(11, 2).Insert(11, "02");
        var flights = Read(File('L', Leg(Once, "2300+0800", "0100+0800", "01"), onward)).Require().Parts.Flights;
        Assert.Equal(["2027-03-01 23:00", "2027-03-02 02:00"], flights.Select(flight => Format(flight.Time.Start)));
    }

    [Fact]
    public void ARepeatedRecordCountsOnceAndAConflictingOneWinsWithAWarning()
    {
        Assert.Empty(Read(File('L', Leg(Once), Leg(Once))).Problems);
        var input = Read(File('L', Leg(Once), Leg(Once, arrives: "1030+0800")));
        Assert.Equal((150, 4), (Assert.Single(input.Require().Parts.Flights).Time.Length, Assert.Single(input.Warnings).Row));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("")]
    public void RecordsMayBeLinesOrFixedBlocksUnderAnyName(string ending)
    {
        string[] records = [Header, new('0', 200), "2LXX", Leg(Once), "4 XX  1010101J", "5 XX"];
        Assert.Single(Read(string.Concat(records.Select(record => record.PadRight(200) + ending)), "summer.txt").Require().Parts.Flights);
    }

    [Fact]
    public void AmongSeveralComplementsTheAircraftTypeChooses()
    {
        const string Combinations = "complement,option,CAP\n789,1,CAP\n";
        Assert.Equal("320", Read(File('L', Leg(Once)), combinations: Combinations + "320,1,CAP").Require().Parts.Flights[0].Complement.Name);
        var error = Assert.Single(Read(File('L', Leg(Once)), combinations: Combinations + "738,1,CAP").Errors);
        Assert.Equal((3, "320"), (error.Row, error.Value));
    }

    [Theory]
    [InlineData(1, "7", "1")]
    [InlineData(6, "12A4", "6-9")]
    [InlineData(15, "30FEB27", "15-21")]
    [InlineData(22, "01FEB27", "15-28")]
    [InlineData(29, "2", "29-35")]
    [InlineData(37, "P K", "37-39")]
    [InlineData(44, "0860", "44-47")]
    [InlineData(48, "0800+", "48-52")]
    [InlineData(58, "0700", "44-70")]
    [InlineData(194, "X", "194")]
    public void ABadFieldIsReportedWithItsLineAndBytes(int position, string text, string bytes)
    {
        var error = Assert.Single(Read(File('L', Leg(Once).Remove(position - 1, text.Length).Insert(position - 1, text))).Errors);
        Assert.Equal(("schedule.ssim", 3, bytes), (error.File, error.Row, error.Column));
    }

    [Fact]
    public void AFileThatIsIncompleteOrForAnotherSeasonIsReported()
    {
        Assert.Contains("cut short", Assert.Single(Read(File('L', Leg(Once)[..50])).Errors).Text.English, StringComparison.Ordinal);
        Assert.Contains("carrier record", Assert.Single(Read($"{Header}\n{Leg(Once)}\n5").Errors).Text.English, StringComparison.Ordinal);
        Assert.Contains("trailer", Assert.Single(Read($"{Header}\n2U\n{Leg(Once)}").Warnings).Text.English, StringComparison.Ordinal);
        Assert.Contains(
            "within the period", Assert.Single(Read(File('L', Leg("01MAR0531MAR051234567 "))).Errors).Text.English, StringComparison.Ordinal);
    }

    [Fact]
    public void DamagedFilesGiveFlightsOrErrorsWithTheirLine()
    {
        var (rng, refused) = (new Rng(1), 0);
        var sound = File(
            'L', Leg(Once), Leg("00XXX0000XXX001 3 5 72", "2300-0800", "0500+0800", "02"), Leg("01MAR2731MAR27 2      ", variation: "  "));
        for (var trial = 0; trial < 2000; trial++)
        {
            var text = Enumerable.Range(0, 1 + rng.Below(4)).Aggregate(sound, (damaged, _) => Damage(damaged, rng));
            var input = Read(text);
            refused += input.Scenario is null ? 1 : 0;
            Assert.Equal(input.Scenario is null, input.Errors.Count > 0);
            Assert.All(input.Errors,
                error => Assert.True(error.Row >= 1 || error.Text.English.Contains("within the period", StringComparison.Ordinal), $"{error}"));
        }

        Assert.InRange(refused, 200, 1800);
    }

    private static string Damage(string text, Rng rng)
    {
        var (at, letter) = (rng.Below(text.Length), $"{rng.Pick<char>("0123456789 +-AULX\n\r\0é航")}");
        return rng.Below(8) switch
        {
            0 => text[..(at + 1)],
            1 => text.Insert(at, letter),
            2 => text.Insert(at, text[rng.Below(text.Length)..]),
            _ => text.Remove(at, 1).Insert(at, letter),
        };
    }

    // The passengers' times are left blank, as only the aircraft's count.
    private static string Leg(string when, string leaves = "0800+0800", string arrives = "1000+0800", string variation = "00") =>
        $"3 XX  1010101J{when}PEK    {leaves}  SHA{arrives[..4]}    {arrives[4..]}  320".PadRight(192) + variation + "000003";

    private static string File(char mode, params string[] legs) => string.Join('\n', [Header, $"2{mode}XX", .. legs, "5 XX"]);

    private static string Format(int minute) => new Testing.ScenarioBuilder().Settings.Calendar.Format(minute);

    private static ScenarioInput Read(string schedule, string name = "schedule.ssim", string combinations = "complement,option,CAP\nsolo,1,CAP")
    {
        (string Name, string Text)[] files =
        [
            (name, schedule), ("settings.csv", "setting,value\nstart,2027/3/1\nend,2027/3/31"), ("crew.csv", "id,base,grade\nA,PEK,CAP"),
            ("combinations.csv", combinations),
        ];
        return ScenarioReader.Load(TableSet.Load(files.Select(file => (file.Name, Encoding.UTF8.GetBytes(file.Text)))));
    }
}

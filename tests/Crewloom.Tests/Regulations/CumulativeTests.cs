using Crewloom.Model;
using Crewloom.Testing;
using NodaTime;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

/// <summary>121.487, 121.493, 117.23 and ORO.FTL.210. The pairing has 4 hours of duty and 1 of flying, on 29 December.</summary>
public sealed class CumulativeTests
{
    [Theory]
    [InlineData(Ccar, "block_month", 100, "2027-12-01", "2027-12-20")]
    [InlineData(Ccar, "block_year", 900, "2027-01-01", "2027-12-01")]
    [InlineData(Cabin, "block_month", 100, "2027-12-01", "2027-12-20")]
    [InlineData(Cabin, "block_year", 1100, "2027-01-01", "2027-12-01")]
    [InlineData(Faa, "block_672h", 100, "2027-12-02", "2027-12-20")]
    [InlineData(Faa, "block_365d", 1000, "2026-12-30", "2027-12-01")]
    [InlineData(Easa, "block_28d", 100, "2027-12-02", "2027-12-20")]
    [InlineData(Easa, "block_year", 900, "2027-01-01", "2027-12-01")]
    public void FlightTimeIsCapped(string pack, string rule, int hours, string from, string to) => AssertEdge(rule, over =>
        December(pack).Activity("C", "hours", from, to, Clock.FormatDuration(((hours - 1) * 60) + over)).BrokenByFlyingAll());

    [Theory]
    [InlineData(Ccar, "fdp_7d", 60, "2027-12-23", "2027-12-27")]
    [InlineData(Ccar, "fdp_month", 210, "2027-12-01", "2027-12-23")]
    [InlineData(Cabin, "fdp_7d", 70, "2027-12-23", "2027-12-27")]
    [InlineData(Cabin, "fdp_month", 230, "2027-12-01", "2027-12-23")]
    [InlineData(Faa, "fdp_168h", 60, "2027-12-22 12:00", "2027-12-27")]
    [InlineData(Faa, "fdp_672h", 190, "2027-12-01 12:00", "2027-12-22")]
    [InlineData(Easa, "duty_7d", 60, "2027-12-23", "2027-12-27")]
    [InlineData(Easa, "duty_14d", 110, "2027-12-16", "2027-12-23")]
    [InlineData(Easa, "duty_28d", 190, "2027-12-02", "2027-12-16")]
    public void DutyIsCapped(string pack, string rule, int hours, string from, string to) => AssertEdge(rule, over =>
        December(pack).Activity("C", "hours", from, to, duty: Clock.FormatDuration(((hours - 4) * 60) + over)).BrokenByFlyingAll());

    [Fact]
    public void EasaCountsTwelveCalendarMonths() => AssertEdge("block_12m", over => Pilots(Easa).Daily([29])
        .Activity("C", "hours", "2026-03-01", "2026-04-01", "90:00")
        .Activity("C", "hours", "2026-04-01", "2027-03-01", Clock.FormatDuration((999 * 60) + over)).BrokenByFlyingAll());

    [Theory]
    [InlineData(Ccar, "")]
    [InlineData(Faa, "")]
    [InlineData(Easa, "duty_7d")]
    public void OnlyEasaCountsGroundDuty(string pack, string broken) =>
        Assert.Equal(broken, December(pack).Activity("C", "ground", "23", "26", duty: "57:00").BrokenByFlyingAll());

    [Theory]
    [InlineData(false, "")]
    [InlineData(true, "fdp_7d")]
    public void MainStandbyCountsAsFlightDutyOnlyIfSet(bool counts, string broken) => Assert.Equal(broken, December(Ccar)
        .Reading(law => law with { StandbyCountsAsFdp = counts }).Activity("C", "standby", "23", "26", duty: "57:00").BrokenByFlyingAll());

    [Fact]
    public void EasaCountsAQuarterOfStandbyAtHome() =>
        AssertEdge("duty_7d", over => December(Easa).Reading(law => law with { AirportStandby = false })
        .Activity("C", "standby", "27 06:00", "27 22:00")
        .Activity("C", "hours", "23", "27", duty: Clock.FormatDuration((52 * 60) + over)).BrokenByFlyingAll());

    [Fact]
    public void ALegAcrossTheMonthsEndIsSplitOrBookedToItsDeparture()
    {
        var scenario = Pilots(Ccar, "2027-01-01", "2027-01-31").Activity("C", "hours", "1", "28", "98:00").Trip("P", "PEK-SHA 31 23:00 3:00");

        Assert.Equal("", scenario.BrokenByFlyingAll());
        Assert.Equal(
            "block_month: C: flight time 101:00, at most 100:00, in 2027-01-01 – 2027-01-31 [CCAR-121-R8 121.487(b)(1)]",
            scenario.Reading(law => law with { SplitAtMidnight = false }).OnlyViolation().ToString());
    }

    [Fact]
    public void MonthsEndAtMidnightInBeijingUnlessSetOtherwise()
    {
        // 17:00 UTC on 31 January is February in Beijing.
        var scenario = Pilots(Ccar, "2027-01-01", "2027-01-31", "UTC").Activity("C", "hours", "1", "28", "98:00").Trip("P", "PEK-SHA 31 17:00 3:00");

        Assert.Equal("", scenario.BrokenByFlyingAll());
        Assert.Equal("block_month", scenario.Reading(law => law with { CalendarZone = DateTimeZone.Utc }).BrokenByFlyingAll());
    }

    [Theory]
    [InlineData(false, 88)]
    [InlineData(true, 92)]
    public void AnAugmentedFlightCountsWholeUnlessSeatTimeIsSet(bool seatTime, int room) => AssertEdge("block_month", over => Pilots(Ccar)
        .Reading(law => law with { SeatTimeOnly = seatTime }).Activity("C", "hours", "1", "20", Clock.FormatDuration((room * 60) + over))
        .Duty("P", "29 08:00", 14 * 60, block: 12 * 60, cells: "complement=three; rest_facility=1").BrokenByFlyingAll());

    [Fact]
    public void AMonthThatHistoryOverfilledStopsNothingInTheNext() =>
        Assert.Equal("", December(Ccar).Activity("C", "hours", "2027-11-01", "2027-12-01", "130:00").BrokenByFlyingAll());

    private static ScenarioBuilder December(string pack) => Pilots(pack, "2027-12-01", "2027-12-31").Daily([29]);
}

using Crewloom.Testing;

namespace Crewloom.Tests.Rules;

/// <summary>The limits that count days, pairings, free time and people, each just inside and just outside.</summary>
public sealed class DayLimitTests
{
    private static ScenarioBuilder Pilot => new ScenarioBuilder().Crew("A");

    [Theory]
    [InlineData("2", "1d", "")]
    [InlineData("2 00:01", "1d", "max_pairings")]
    [InlineData("2", "2d", "max_pairings")]
    public void APairingThatEndsAtMidnightDoesNotTouchTheNextDay(string end, string window, string broken) => Assert.Equal(broken,
        Pilot.Pairing("P1", "1 18:00", end).Pairing("P2", "2 18:00", "2 22:00").Limit("max_pairings", "1", window).Broken("P1:A P2:A"));

    [Theory]
    [InlineData("month", "2", "")]
    [InlineData("month", "1", "max_pairings")]
    [InlineData("period", "3", "")]
    [InlineData("period", "2", "max_pairings")]
    public void PairingsCountInEachMonthTheyTouchAndAllInThePeriod(string window, string most, string broken) => Assert.Equal(broken, Pilot
        .Pairing("P1", "5 08:00", "5 12:00").Pairing("P2", "31 20:00", "32 04:00").Pairing("P3", "33 08:00", "33 12:00")
        .Activity("A", "flown", "2 08:00", "2 12:00").Limit("max_pairings", most, window).Broken("P1:A P2:A P3:A"));

    [Theory]
    [InlineData("flown", "5", "")]
    [InlineData("flown", "4", "max_consecutive_days")]
    [InlineData("leave", "3", "")]
    [InlineData("leave", "2", "max_consecutive_days")]
    public void WorkingDaysRunOnFromLastMonthAndThroughALayover(string before, string most, string broken) => Assert.Equal(broken, Pilot
        .Activity("A", before, "-1 08:00", "0 12:00").Trip("P", "PEK-CTU 1 08:00 3:00, CTU-PEK 3 08:00 3:00")
        .Limit("max_consecutive_days", most).Broken("P:A"));

    [Theory]
    [InlineData("2", "")]
    [InlineData("1", "max_consecutive_days")]
    public void OneFreeDayEndsARunEvenOneThatWasTooLong(string day, string broken) => Assert.Equal(broken, Pilot
        .Activity("A", "flown", "-5 08:00", "0 12:00").Pairing("P", $"{day} 08:00", $"{day} 12:00").Limit("max_consecutive_days", "4").Broken("P:A"));

    // Work on days 0, 2, 3 and 6. Leave is not work, and nothing is known of the days before 0.
    [Theory]
    [InlineData("7d", "3", "")]
    [InlineData("7d", "4", "min_days_off")]
    [InlineData("period", "28", "")]
    [InlineData("period", "29", "min_days_off")]
    [InlineData("year", "361", "")]
    [InlineData("year", "362", "min_days_off")]
    public void DaysOffAreThoseThatNoWorkTouches(string window, string least, string broken) => Assert.Equal(broken, Pilot
        .Activity("A", "flown", "0 08:00", "0 12:00").Pairing("P", "2 22:00", "3 02:00").Activity("A", "leave", "4", "6")
        .Activity("A", "ground", "6 08:00", "6 12:00").Limit("min_days_off", least, window).Broken("P:A"));

    // Days 1 to 3 hold 32 free hours on either side of the pairing, though the rests go on beyond them.
    [Theory]
    [InlineData("32:00", "")]
    [InlineData("32:01", "min_long_rest")]
    public void ALongRestIsCutAtTheWindowsEdge(string least, string broken) => Assert.Equal(broken, Pilot
        .Pairing("P", "2 08:00", "2 16:00").Limit("min_long_rest", least, "3d").Broken("P:A"));

    [Theory]
    [InlineData("34:00", "")]
    [InlineData("34:01", "min_long_rest")]
    public void ALayoverIsALongRestIfItIsLongEnough(string least, string broken) => Assert.Equal(broken,
        new ScenarioBuilder("2027-03-01", "2027-03-03").Crew("A").Trip("P", "PEK-CTU 1 19:00 3:00, CTU-PEK 3 09:00 3:00")
            .Limit("min_long_rest", least, "period").Broken("P:A"));

    [Theory]
    [InlineData("leave", "")]
    [InlineData("standby", "min_long_rest")]
    public void WorkActivitiesBreakALongRest(string kind, string broken) => Assert.Equal(broken,
        new ScenarioBuilder("2027-03-01", "2027-03-03").Crew("A").Pairing("P", "1 08:00", "1 12:00").Activity("A", kind, "2 12:00", "2 13:00")
            .Limit("min_long_rest", "36:00", "period").Broken("P:A"));

    // On 2 March A is on two pairings and B on one; C is on standby, which is no pairing.
    [Theory]
    [InlineData("2", "", "", "")]
    [InlineData("1", "", "", "max_crew_at_work")]
    [InlineData("1", "2027-03-01", "", "")]
    [InlineData("1", "2027-03-02", "", "max_crew_at_work")]
    [InlineData("1", "", "base=PEK", "")]
    [InlineData("0", "", "base=PEK", "max_crew_at_work")]
    public void CrewAtWorkAreCountedOnceADayAcrossBases(string most, string window, string who, string broken) => Assert.Equal(broken, Pilot
        .Crew("B", cells: "base=SHA").Crew("C").Activity("C", "standby", "2 08:00", "2 12:00")
        .Pairing("P1", "1 20:00", "2 02:00").Pairing("P2", "2 18:00", "2 20:00").Pairing("P3", "2 08:00", "2 12:00", cells: "base=SHA")
        .Limit("max_crew_at_work", most, window, who).Broken("P1:A P2:A P3:B"));
}

using Crewloom.Testing;

namespace Crewloom.Tests.Rules;

/// <summary>Each case gives the total worked on paper: a limit of exactly that holds, and one of a minute less is broken.</summary>
public sealed class HourLimitTests
{
    private const string AcrossTheMonthsEnd = "PEK-PEK 31 22:30 4:00";

    private static ScenarioBuilder Pilot => new ScenarioBuilder().Crew("A");

    [Theory]
    [InlineData("max_block", "5:00")]
    [InlineData("max_duty", "10:00")]
    [InlineData("max_credit", "5:00")]
    public void DeadheadsAreDutyButNotBlockAndLayoversAreNeither(string rule, string total) => AssertTotal(total, rule, "month", "P:A",
        () => Pilot.Trip("P", "PEK-SHA 1 08:00 2:00 dh, SHA-CTU 1 11:00 2:00, CTU-PEK 2 09:00 3:00"));

    [Fact]
    public void StatedCreditAndTheCreditOfLeaveCount() => AssertTotal("10:30", "max_credit", "period", "P:A",
        () => Pilot.Trip("P", "PEK-PEK 1 08:00 2:00", "credit=4:30").Activity("A", "leave", "10", "12", credit: "6:00"));

    [Fact]
    public void AFlightAcrossTheMonthsEndIsSplitByTheMinute()
    {
        // 1:30 falls in March and 2:30 in April.
        AssertTotal("11:30", "max_block", "month", "P:A", () => Pilot.Trip("P", AcrossTheMonthsEnd).Activity("A", "hours", "1", "20", "10:00"));
        AssertTotal("12:30", "max_block", "month", "P:A", () => Pilot.Trip("P", AcrossTheMonthsEnd).Activity("A", "hours", "40", "50", "10:00"));
    }

    [Fact]
    public void ThePeriodCountsPairingsWholeAndActivitiesByTheirShare() => AssertTotal("7:00", "max_block", "period", "P:A",
        () => Pilot.Trip("P", AcrossTheMonthsEnd).Activity("A", "hours", "-1", "2", "9:00"));

    [Fact]
    public void MonthsAreThoseOfTheScenariosZone() => AssertTotal("3:00", "max_block", "month", "P1:A P2:A",
        () => Pilot.Trip("P1", "PEK-PEK 2027-03-31 10:00Z 2:00").Trip("P2", "PEK-PEK 2027-03-31 16:00Z 3:00"));

    // The window from 11 February to 10 March holds 18 of February's 28 days.
    [Fact]
    public void LastMonthsHoursCountInsideATwentyEightDayWindow() => AssertTotal("59:00", "max_block", "28d", "P:A",
        () => Pilot.Activity("A", "hours", "2027-02-01", "2027-03-01", "84:00").Trip("P", "PEK-PEK 10 08:00 5:00"));

    [Theory]
    [InlineData("7", "7:00")]
    [InlineData("8", "4:00")]
    public void SevenDaysAreAnySevenCalendarDays(string day, string total) => AssertTotal(total, "max_block", "7d", "P1:A P2:A",
        () => Pilot.Trip("P1", "PEK-PEK 1 18:00 3:00").Trip("P2", $"PEK-PEK {day} 08:00 4:00"));

    [Fact]
    public void TheYearStartsOnTheFirstOfJanuary() => AssertTotal("64:00", "max_block", "year", "P:A",
        () => Pilot.Activity("A", "hours", "2026-12-22", "2027-01-21", "90:00").Trip("P", "PEK-PEK 1 08:00 4:00"));

    // A third of its 36 hours falls on the first day, and two thirds on the second.
    [Fact]
    public void HoursWithoutLegsAreSpreadEvenly() => AssertTotal("6:00", "max_block", "1d", "P:A", () => Pilot.Pairing("P", "1 12:00", "3", "9:00"));

    [Fact]
    public void ADayOfAClockChangeHasTwentyThreeHours() => AssertTotal("23:00", "max_duty", "1d", "P:A",
        () => new ScenarioBuilder(zone: "Europe/Berlin").Crew("A").Pairing("P", "27 12:00", "29 06:00"));

    // 100 minutes over 3 days leave 33⅓ on the last.
    [Theory]
    [InlineData("1:34", "")]
    [InlineData("1:33", "max_block")]
    public void APartOfAMinuteOverTheLimitBreaksIt(string limit, string broken) => Assert.Equal(broken,
        Pilot.Activity("A", "hours", "-1", "2", "1:40").Trip("P", "PEK-PEK 1 08:00 1:00").Limit("max_block", limit, "month").Broken("P:A"));

    [Theory]
    [InlineData("PEK-PEK 7 08:00 1:00", "")]
    [InlineData("PEK-PEK 6 08:00 1:00", "max_block")]
    [InlineData("PEK-PEK 6 08:00 1:00 dh", "")]
    public void ABreachInTheHistoryCountsOnlyWhereAPairingAddsToIt(string leg, string broken) => Assert.Equal(broken,
        Pilot.Activity("A", "flown", "0 06:00", "0 22:00", "12:00").Trip("P", leg).Limit("max_block", "10:00", "7d").Broken("P:A"));

    [Theory]
    [InlineData("C2", "")]
    [InlineData("C1", "max_block")]
    public void EveryRowThatSelectsAPersonHolds(string grade, string broken) => Assert.Equal(broken,
        new ScenarioBuilder().Grade("C2/C1", "CAP").Crew("A", grade).Trip("P", "PEK-PEK 1 08:00 5:00")
            .Limit("max_block", "5:00", "month", "CAP").Limit("max_block", "4:59", "month", "C1").Broken("P:A"));

    [Theory]
    [InlineData("1967-03-01", "max_block")]
    [InlineData("1967-03-02", "")]
    public void AgeInALimitIsThatOnThePeriodsFirstDay(string born, string broken) => Assert.Equal(broken,
        new ScenarioBuilder().Crew("A", cells: $"birth_date={born}").Trip("P", "PEK-PEK 20 08:00 5:00")
            .Limit("max_block", "4:00", "month", "age>=60").Broken("P:A"));

    [Fact]
    public void OneHeavyWeekIsReportedOnceWithItsWorstFigure() => Assert.Equal(
        "block 9:00, at most 5:00, in 2027-03-02 – 2027-03-08",
        Assert.Single(Pilot.Trip("P1", "PEK-PEK 2 08:00 6:00").Trip("P2", "PEK-PEK 8 08:00 3:00").Limit("max_block", "5:00", "7d")
            .Judge("P1:A P2:A").Violations).Text.English);

    private static void AssertTotal(string total, string rule, string window, string roster, Func<ScenarioBuilder> scenario)
    {
        var aMinuteLess = Crewloom.Model.Clock.FormatDuration(Notation.Minutes(total) - 1);

        Assert.Equal("", scenario().Limit(rule, total, window).Broken(roster));
        Assert.Equal(rule, scenario().Limit(rule, aMinuteLess, window).Broken(roster));
    }
}

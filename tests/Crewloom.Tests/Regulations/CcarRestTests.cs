using Crewloom.Model;
using Crewloom.Testing;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

/// <summary>121.495.</summary>
public sealed class CcarRestTests
{
    [Fact]
    public void RestRunsFromHotelToHotel() => AssertEdge("rest", over =>
    {
        // Shutdown at 22:00, 45 minutes to the hotel from one airport and 30 to the other: the earliest report is 09:15.
        var scenario = Pilots(Ccar).WithParts(parts => parts with { Airports = [new Airport("PKX", null, 45), new Airport("PEK", null, 30)] });
        return scenario.Trip("A", "PEK-PKX 5 20:00 2:00").Duty("B", Utc(scenario.At("6 09:15") - over), 240).BrokenByFlyingAll();
    });

    [Fact]
    public void TheTransferIsNeverSilentlyZeroAndTheViolationCitesItsArticle()
    {
        var scenario = Pilots(Ccar).Reading(law => law with { TransferTime = null }).Duty("A", "5 18:00", 240).Duty("B", "6 08:20", 240);

        Assert.Equal("rest: C: rest 9:20, needs 10:00, between A and B [CCAR-121-R8 121.495(d),(e)]", scenario.OnlyViolation().ToString());
        Assert.Contains(scenario.Rules().Assumptions, text => text.English.Contains("0:30 each way, by default", StringComparison.Ordinal));
    }

    [Fact]
    public void HistoryIsOwedItsRestButGroundDutyMayFollowAFlight()
    {
        Assert.Equal("rest", Pilots(Ccar).Activity("C", "flown", "0 18:00", "0 23:00").Duty("P", "1 08:59", 240).BrokenByFlyingAll());
        Assert.Equal("", Pilots(Ccar).Duty("P", "1 08:00", 240).Activity("C", "ground", "1 13:00", "1 17:00").BrokenByFlyingAll());
    }

    [Fact]
    public void TrainingThatEndsNineHoursBeforeTheReportCountsInTheFlightDutyPeriod() => AssertEdge("rest", over =>
        Pilots(Ccar).Activity("C", "training", "5 06:00", "5 08:00").Duty("P", "5 17:00", (3 * 60) + over).BrokenByFlyingAll());

    [Fact]
    public void TrainingCountedInAFlightDutyPeriodNeedsTheRestBeforeItAndAddsToTheWeek()
    {
        static ScenarioBuilder Joined() => Pilots(Ccar).Activity("C", "training", "5 06:00", "5 08:00").Duty("P", "5 17:00", 3 * 60);

        AssertEdge("rest", over => Joined().Duty("EVE", "4 16:00", 240 + over).BrokenByFlyingAll());
        AssertEdge("fdp_7d", over => Joined().Activity("C", "hours", "1", "4", duty: Clock.FormatDuration((46 * 60) + over)).BrokenByFlyingAll());
    }

    [Fact]
    public void TheLastTaskStartsNinetySixHoursAfterTheLongRest() =>
        AssertEdge("weekly_rest", over => WorkedSinceMondayAtSix().Duty("FRI", over == 0 ? "5 06:00" : "5 06:01", 240).BrokenByFlyingAll());

    [Fact]
    public void TheLookBackMayBeTakenAtEveryLeg()
    {
        var violation = WorkedSinceMondayAtSix().Reading(law => law with { LookBackAtEveryLeg = true }).Duty("FRI", "5 06:00", 240).OnlyViolation();

        Assert.Equal("longest rest 45:00, needs 48:00, in the 144 hours before 2027-03-05 09:00 (FRI)", violation.Text.English);
    }

    [Fact]
    public void TheLongRestIsFortyEightHours() => AssertEdge("weekly_rest", over =>
        Pilots(Ccar).Activity("C", "ground", "1", "6 08:00").Duty("P", over == 0 ? "8 08:00" : "8 07:59", 240).BrokenByFlyingAll());

    [Fact]
    public void TheWeeklyRestIsJudgedAsItsWordsSay()
    {
        var (random, verdicts) = (new Random(1), new HashSet<bool>());
        for (var round = 0; round < 200; round++)
        {
            // One character an hour, from the start of the period.
            var (scenario, hours) = (Pilots(Ccar), "");
            while (hours.Length < 200)
            {
                var start = scenario.At("1") + (hours.Length * 60);
                hours += new string('W', 3) + new string(' ', random.Next(10, 56));
                scenario.Activity("C", "ground", Utc(start), Utc(start + 180));
            }

            var hasRest = hours[^144..].Contains(new string(' ', 48), StringComparison.Ordinal);

            Assert.Equal(hasRest ? "" : "weekly_rest", scenario.Duty("P", Utc(scenario.At("1") + (hours.Length * 60)), 240).BrokenByFlyingAll());
            verdicts.Add(hasRest);
        }

        Assert.Equal(2, verdicts.Count);
    }

    [Fact]
    public void ALayoverCanBeTheLongRest() => Assert.Equal("", Pilots(Ccar).Activity("C", "ground", "1", "3")
        .Trip("P", "PEK-SHA 4 09:00 2:00, SHA-CAN 6 12:00 2:00, CAN-PEK 7 12:00 2:00").BrokenByFlyingAll());

    [Fact]
    public void FixedStandbyIsProtectedUnlessHistoryHasSpoiltItAlready()
    {
        static ScenarioBuilder Standby() => Pilots(Ccar).Activity("C", "ground", "5", "8").Activity("C", "standby", "8 12:00", "8 18:00");

        Assert.Equal("weekly_rest", Standby().Duty("P", "3 08:00", 240).BrokenByFlyingAll());
        Assert.Equal("", Standby().Activity("C", "ground", "4", "5").Duty("P", "3 08:00", 240).BrokenByFlyingAll());
    }

    [Theory]
    [InlineData(false, true, "fifth_day")]
    [InlineData(true, true, "")]
    [InlineData(false, false, "")]
    public void ThreeDaysOfFlightsAndOneOfMainStandbyBarTheFifth(bool allCargo, bool mainStandby, string broken) => Assert.Equal(broken, Pilots(Ccar)
        .Reading(law => law with { AllCargo = allCargo, AirportStandby = mainStandby })
        .Daily([1, 2, 3, 5]).Pairing("SBY", "4 08:00", "4 16:00", cells: "kind=standby").BrokenByFlyingAll());

    [Theory]
    [InlineData(true, "fifth_day")]
    [InlineData(false, "")]
    public void ADutyAcrossMidnightUsesTwoOfTheFourDays(bool usesTwo, string broken) => Assert.Equal(broken, Pilots(Ccar)
        .Reading(law => law with { MidnightUsesTwoDays = usesTwo }).Duty("NIGHT", "1 22:00", 180).Daily([3, 4, 5], "12:00").BrokenByFlyingAll());

    [Fact]
    public void FlightsAfterANightDutyEndOnTheFourthDay()
    {
        static ScenarioBuilder FourDays() => Pilots(Ccar).Duty("NIGHT", "1 22:00", 180).Daily([2, 3, 4], "12:00");

        Assert.Equal("", FourDays().BrokenByFlyingAll());
        Assert.Equal("fifth_day", FourDays().Daily([5], "12:00").BrokenByFlyingAll());
    }

    [Fact]
    public void TheFourthDayEndsByMidnight() =>
        AssertEdge("fifth_day", over => Pilots(Ccar).Daily([1, 2, 3]).Duty("LATE", "4 20:00", 240 + over).BrokenByFlyingAll());

    [Fact]
    public void PositioningOnTheFifthDayIsAllowedWithAWarningOrBarred()
    {
        var scenario = Pilots(Ccar).Trip("P", "PEK-A 1 09:00 2:00, A-B 2 09:00 2:00, B-C 3 09:00 2:00, C-D 4 09:00 2:00, D-PEK 5 09:00 2:00 dh");
        var evaluation = scenario.Judge("P:C");

        Assert.True(evaluation.IsLegal);
        Assert.Equal("fifth_day", Assert.Single(Crewloom.Rules.Rulebook.For(evaluation.View.Scenario).Warnings(evaluation.View)).Rule);
        Assert.Equal("fifth_day", scenario.Reading(law => law with { PositioningOnFifthDay = false }).Faults());
    }

    [Theory]
    [InlineData(1, "")]
    [InlineData(2, "fifth_day")]
    public void OneFreeDayRestartsTheCountUnlessSetOtherwise(int freeDays, string broken) => Assert.Equal(broken, Pilots(Ccar)
        .Reading(law => law with { FreeDaysToRestart = freeDays }).Duty("NIGHT", "1 22:00", 180).Duty("ACROSS", "4 22:00", 180)
        .Duty("LAST", "5 21:00", 181).BrokenByFlyingAll());

    [Theory]
    [InlineData("U+2", "")]
    [InlineData("U+3", "fifth_day")]
    public void TheFifthDayIsNotBarredSixHoursFromBase(string abroad, string broken) => Assert.Equal(
        broken, Pilots(Ccar).Daily([1, 2, 3]).Trip("P", $"PEK-{abroad} 4 08:00 7:00, {abroad}-PEK 5 07:00 7:00").BrokenByFlyingAll());

    [Fact]
    public void FiveDaysInHistoryAloneAreNoViolation() => Assert.Equal("", Pilots(Ccar)
        .Activity("C", "flown", "-5 08:00", "0 12:00", duty: "30:00").Daily([4]).BrokenByFlyingAll());

    [Theory]
    [InlineData("2027-01", true, "time_zone_rest")]
    [InlineData("2027-07", true, "")]
    [InlineData("2027-07", false, "time_zone_rest")]
    public void HelsinkiIsSixHoursAwayOnlyInWinter(string month, bool summerTimeCounts, string broken) => Assert.Equal(
        broken,
        Pilots(Ccar, $"{month}-01", $"{month}-31").Reading(law => law with { SummerTimeCounts = summerTimeCounts })
            .Trip("HEL", "PEK-HEL 5 09:00 8:30, HEL-PEK 7 09:00 8:00").Daily([9]).BrokenByFlyingAll());

    [Fact]
    public void AfterSixTimeZonesNoDutyOfAnyKindComesForFortyEightHours() => AssertEdge("time_zone_rest", over => Pilots(Ccar)
        .Trip("FAR", "PEK-U+2 5 09:00 8:00, U+2-PEK 7 09:00 8:00")
        .Activity("C", "ground", over == 0 ? "9 17:00" : "9 16:59", "9 20:00").BrokenByFlyingAll());

    [Fact]
    public void ThatRestIsDueAtBaseEvenInsideAPairingAndOnlyOnce()
    {
        static ScenarioBuilder OnwardAt(string departure) =>
            Pilots(Ccar).Trip("P", $"PEK-U+2 5 09:00 8:00, U+2-PEK 6 09:00 8:00, PEK-SHA 8 {departure} 1:00, SHA-PEK 8 20:00 1:00");

        Assert.Equal("time_zone_rest", OnwardAt("17:59").Faults());
        Assert.Equal("", OnwardAt("18:00").Daily([9]).BrokenByFlyingAll());
    }

    [Theory]
    [InlineData(2, 63, "")]
    [InlineData(3, 63, "max_age")]
    [InlineData(3, 62, "")]
    public void FlyingEndsWithTheSixtyThirdBirthday(int lastDay, int turning, string broken) => Assert.Equal(broken, Pilots(Ccar)
        .Crew("OLD", "CAP", $"birth_date={2027 - turning}-03-03")
        .Trip("P", $"PEK-SHA 1 09:00 2:00, SHA-PEK {lastDay} 22:00 2:00").BrokenByFlyingAll("OLD"));

    // Ground duty holds no flight duty, so only the weekly rest is at stake. 1 March 2027 is a Monday.
    private static ScenarioBuilder WorkedSinceMondayAtSix() => Pilots(Ccar).Activity("C", "ground", "1 06:00", "4 12:00");
}

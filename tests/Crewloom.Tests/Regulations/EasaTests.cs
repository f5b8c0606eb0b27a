using Crewloom.Model;
using Crewloom.Testing;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

public sealed class EasaTests
{
    [Theory]
    [InlineData("06:00 13:29", "13:00")]
    [InlineData("13:30 13:59", "12:45")]
    [InlineData("14:00 14:29", "12:30")]
    [InlineData("14:30 14:59", "12:15")]
    [InlineData("15:00 15:29", "12:00")]
    [InlineData("15:30 15:59", "11:45")]
    [InlineData("16:00 16:29", "11:30")]
    [InlineData("16:30 16:59", "11:15")]
    [InlineData("17:00 23:59 00:00 04:59", "11:00")]
    [InlineData("05:00 05:14", "12:00")]
    [InlineData("05:15 05:29", "12:15")]
    [InlineData("05:30 05:44", "12:30")]
    [InlineData("05:45 05:59", "12:45")]
    public void Table2GoesByTheReport(string reports, string limit) => Assert.All(reports.Split(' '), report =>
        AssertEdge("fdp", over => Pilots(Easa).Duty("P", $"5 {report}", Notation.Minutes(limit) + over, legs: 2).Faults()));

    [Theory]
    [InlineData("08:00", 1, "13:00")]
    [InlineData("08:00", 3, "12:30")]
    [InlineData("08:00", 9, "9:30")]
    [InlineData("08:00", 10, "9:00")]
    [InlineData("17:00", 5, "9:30")]
    [InlineData("17:00", 7, "9:00")]
    public void EachSectorBeyondTwoTakesHalfAnHourDownToNine(string report, int sectors, string limit) =>
        AssertEdge("fdp", over => Pilots(Easa).Duty("P", $"5 {report}", Notation.Minutes(limit) + over, sectors).Faults());

    [Fact]
    public void TheTableEndsAtTenSectors() => AssertEdge("sectors", over => Pilots(Easa).Duty("P", "5 08:00", 8 * 60, 10 + over).Faults());

    // The first report is at 07:00 on the 1st. The limit shows the state: B is read on the base's clock, D on the local one, and X is 11:00.
    [Theory]
    [InlineData("U_2", "2 07:00", "12:00")] // D at once: 05:00 there.
    [InlineData("U_3", "3 06:59", "13:00")] // B
    [InlineData("U_3", "3 08:00", "12:00")] // D: 05:00 there.
    [InlineData("U+4", "3 06:59", "13:00")] // B
    [InlineData("U+4", "3 07:00", "11:00")] // X
    [InlineData("U+6", "4 06:59", "11:00")] // X
    [InlineData("U+6", "4 07:00", "13:00")] // D: 13:00 there.
    [InlineData("U+7", "4 07:00", "11:00")] // X
    [InlineData("U+9", "5 06:59", "11:00")] // X
    [InlineData("U+9", "5 07:00", "11:30")] // D: 16:00 there.
    [InlineData("U_10", "5 18:00", "11:00")] // X
    [InlineData("U_12", "6 18:00", "13:00")] // D: 06:00 there.
    public void Table1GivesTheStateOfAcclimatisation(string abroad, string report, string limit) =>
        AssertEdge("fdp", over => ReturningFrom(Pilots(Easa), abroad, report, Notation.Minutes(limit) + over).Faults());

    [Fact]
    public void FatigueRiskManagementAddsAnHourInAnUnknownState() => AssertEdge("fdp", over =>
        ReturningFrom(Pilots(Easa).Reading(law => law with { FatigueRiskManagement = true }), "U+6", "3 08:00", (12 * 60) + over).Faults());

    [Fact]
    public void TwoHoursADayKeepACrewAcclimatisedAtEachStop() => AssertEdge("fdp", over =>
    {
        // On the fourth day, 08:00 at base is 14:00 at the stop.
        var scenario = Pilots(Easa).With(settings => settings with { LayoverGap = 15 * 60 });
        var home = DutyLegs(scenario.At("4 08:00"), (12 * 60) + 30 + over, 1, 60, "U+6");
        return scenario.Trip("P", $"PEK-U+2 1 09:00 3:00, U+2-U+4 2 09:00 3:00, U+4-U+6 3 09:00 3:00, {home}").Faults();
    });

    [Theory]
    [InlineData(1, "three", 16)]
    [InlineData(2, "three", 15)]
    [InlineData(3, "three", 14)]
    [InlineData(1, "four", 17)]
    [InlineData(2, "four", 16)]
    [InlineData(3, "four", 15)]
    public void InFlightRestExtendsTheDutyAndASectorOverNineHoursAddsOne(int facility, string crew, int hours)
    {
        var cells = $"complement={crew}; rest_facility={facility}";

        AssertEdge("augmented_fdp", over => Pilots(Easa).Duty("P", "5 08:00", (hours * 60) + over, block: 540, cells: cells).Faults());
        AssertEdge("augmented_fdp", over => Pilots(Easa).Duty("P", "5 08:00", ((hours + 1) * 60) + over, block: 541, cells: cells).Faults());
    }

    [Fact]
    public void ASplitDutyGainsHalfItsBreak() => AssertEdge("fdp", over => Pilots(Easa).Reading(law => law with { HotelBreak = 180 })
        .Trip("P", $"PEK-SHA 5 08:00 5:00, SHA-PEK 5 17:00 {Clock.FormatDuration(300 + over)}").Faults());

    [Theory]
    [InlineData(8 * 60, "6 04:00")]
    [InlineData(13 * 60, "6 10:00")]
    public void RestAtBaseIsTwelveHoursOrTheDutyBeforeIt(int duty, string earliest) => AssertEdge("rest", over =>
        Pilots(Easa).Duty("A", "5 08:00", duty).Duty("B", Utc(Pilots(Easa).At(earliest) - over), 240).BrokenByFlyingAll());

    [Theory]
    [InlineData("SHA", "4:00", "5 23:00", "rest_away")]
    [InlineData("SHA", "11:00", "6 08:00", "rest_away")]
    [InlineData("U+4", "6:00", "6 05:00", "time_zone_rest")]
    public void RestAwayIsTenHoursOrTheDutyOrFourteenAfterFourZones(string away, string block, string earliest, string rule) =>
        AssertEdge(rule, over =>
        Pilots(Easa).Trip("P", $"PEK-{away} 5 09:00 {block}, {Leg($"{away}-PEK", Pilots(Easa).At(earliest) + 60 - over, 240)}").Faults());

    // The trip reports at 08:00 on the 1st and is back at 18:00; each local night is over at 06:00.
    [Theory]
    [InlineData("U+4", 2, 2)]
    [InlineData("U+6", 3, 2)]
    [InlineData("U+6", 4, 3)]
    [InlineData("U+7", 2, 2)]
    [InlineData("U+9", 3, 3)]
    [InlineData("U+9", 4, 3)]
    [InlineData("U+9", 5, 4)]
    [InlineData("U+10", 3, 3)]
    [InlineData("U+10", 4, 4)]
    [InlineData("U+12", 5, 5)]
    public void TimeZonesAreMadeUpInLocalNightsAtBase(string abroad, int back, int nights) => AssertEdge("time_zone_rest", over => Pilots(Easa)
        .Trip("FAR", $"PEK-{abroad} 1 09:00 6:00, {abroad}-PEK {back} 12:00 6:00")
        .Activity("C", "ground", $"{back + nights} {(over == 0 ? "06:00" : "05:59")}", $"{back + nights} 12:00").BrokenByFlyingAll());

    [Theory]
    [InlineData("U+6", "")]
    [InlineData("U_6", "time_zone_rest")]
    public void EastThenWestNeedsThreeNights(string second, string broken) => Assert.Equal(broken, Pilots(Easa)
        .Trip("A", "PEK-U+6 1 09:00 6:00, U+6-PEK 2 12:00 6:00")
        .Trip("B", $"PEK-{second} 4 09:00 6:00, {second}-PEK 5 12:00 6:00").BrokenByFlyingAll());

    [Fact]
    public void WhoeverComesHomeAcclimatisedElsewhereWaitsForTable1() => AssertEdge("acclimation_rest", over => Pilots(Easa)
        .Trip("AWAY", "PEK-U+3 1 09:00 4:00, U+3-PEK 4 09:00 4:00").Daily([6], over == 0 ? "08:00" : "07:59").BrokenByFlyingAll());

    [Theory]
    [InlineData("both", "06:59", "disruptive_rest")]
    [InlineData("both", "07:00", "")]
    [InlineData("early", "05:59", "disruptive_rest")]
    [InlineData("early", "06:00", "")]
    public void AnEarlyStartAfterANightNeedsALocalNightBetween(string type, string report, string broken) => Assert.Equal(broken, Pilots(Easa)
        .Reading(law => law with { DisruptiveType = Notation.KeywordOf<DisruptiveType>(type) }).Duty("NIGHT", "4 23:00", 240)
        .Activity("C", "ground", $"5 {report}", "5 12:00").BrokenByFlyingAll());

    [Fact]
    public void ConsecutiveNightsHaveFourSectorsEach() => AssertEdge("night_sectors", over =>
        Pilots(Easa).Duty("A", "4 22:00", 8 * 60, 4 + over).Duty("B", "5 22:00", 8 * 60).BrokenByFlyingAll());

    [Fact]
    public void RecoveryRestsAreAtMost168HoursApart() => AssertEdge("recovery_gap", over =>
        Pilots(Easa).Daily(Enumerable.Range(1, 7), "12:00").Duty("LAST", "8 08:00", 240 + over).BrokenByFlyingAll());

    [Theory]
    [InlineData("14:00", "07:00", "")]
    [InlineData("19:00", "07:00", "")]
    [InlineData("19:00", "06:59", "recovery_gap")] // Under 36 hours.
    [InlineData("14:00", "05:59", "recovery_gap")] // 40 hours, but the second night is not over.
    public void ARecoveryRestIsThirtySixHoursWithTwoLocalNights(string release, string report, string broken) => Assert.Equal(broken, Pilots(Easa)
        .Daily(Enumerable.Range(1, 4)).Activity("C", "ground", "5 09:00", $"5 {release}").Daily([7], report).Daily([8, 9]).BrokenByFlyingAll());

    [Theory]
    [InlineData(3, "")]
    [InlineData(4, "recovery_gap")]
    public void FourDisruptiveDutiesMakeItSixtyHours(int earlies, string broken) => Assert.Equal(broken, Pilots(Easa)
        .Daily(Enumerable.Range(1, earlies), "05:30").Daily(Enumerable.Range(earlies + 1, 5 - earlies)).Daily([7, 8, 9]).BrokenByFlyingAll());

    [Theory]
    [InlineData(2, "")]
    [InlineData(1, "double_days_off")]
    public void TwiceAMonthTheRestIsTwoLocalDays(int doubles, string broken) => Assert.Equal(broken, Pilots(Easa)
        .Daily(Enumerable.Range(1, 31).Where(day => day % 6 != 0 && (day % 6 != 5 || day > 6 * doubles))).BrokenByFlyingAll());

    [Fact]
    public void StandbyLastsSixteenHours() =>
        AssertEdge("standby", over => Pilots(Easa).Pairing("S", "5 06:00", over == 0 ? "5 22:00" : "5 22:01", cells: "kind=standby").Faults());

    private static ScenarioBuilder ReturningFrom(ScenarioBuilder scenario, string abroad, string report, int minutes) => scenario
        .With(settings => settings with { LayoverGap = 15 * 60 })
        .Trip("P", $"PEK-{abroad} 1 08:00 6:00, {DutyLegs(scenario.At(report), minutes, 1, 60, abroad)}");
}

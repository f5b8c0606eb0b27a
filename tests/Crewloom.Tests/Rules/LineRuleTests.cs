using Crewloom.Model;
using Crewloom.Testing;

namespace Crewloom.Tests.Rules;

/// <summary>Base, qualification, overlap and rest, each just inside and just outside.</summary>
public sealed class LineRuleTests
{
    private static ScenarioBuilder Pilot => new ScenarioBuilder().Crew("A");

    [Theory]
    [InlineData("base=PEK", "")]
    [InlineData("base=SHA", "base")]
    public void OnlyCrewOfTheBaseMayFly(string cells, string broken) =>
        Assert.Equal(broken, Pilot.Pairing("P", "1 08:00", "1 12:00", cells: cells).Broken("P:A"));

    [Theory]
    [InlineData("plateau/EN4/other", "")]
    [InlineData("plateau", "qualification")]
    [InlineData("EN4/plateau@2027-03-05..2027-03-06", "")]
    [InlineData("EN4/plateau@..2027-03-05", "qualification")]
    [InlineData("EN4/plateau@2027-03-06..", "qualification")]
    [InlineData("EN4/plateau@..2027-03-05/plateau@2027-03-06..", "")]
    public void EveryRequiredQualificationMustHoldOnEveryDay(string held, string broken) => Assert.Equal(broken,
        new ScenarioBuilder().Crew("A", cells: $"qualifications={held}")
            .Pairing("P", "5 08:00", "6 12:00", cells: "requires=plateau/EN4").Broken("P:A"));

    [Theory]
    [InlineData("1 12:00", "")]
    [InlineData("1 11:59", "overlap")]
    public void PairingsMayTouchButNotOverlap(string start, string broken) =>
        Assert.Equal(broken, Pilot.Pairing("P1", "1 08:00", "1 12:00").Pairing("P2", start, "1 15:00").Broken("P1:A P2:A"));

    [Fact]
    public void ALongPairingOverlapsEachThatItEncloses() => Assert.Equal(
        ["P1 overlaps P2 by 2:00", "P1 overlaps P3 by 0:30"],
        Pilot.Pairing("P1", "1 08:00", "3 12:00").Pairing("P2", "2 08:00", "2 10:00").Pairing("P3", "3 11:30", "3 15:00")
            .Judge("P3:A P1:A P2:A").Violations.Select(violation => violation.Text.English));

    [Theory]
    [InlineData("6", "7", "overlap")]
    [InlineData("4", "5", "")]
    [InlineData("8", "9", "")]
    public void LeaveOnTheMiddleDayOfAThreeDayPairingBlocksItThoughNoLegFliesThen(string from, string to, string broken) =>
        Assert.Equal(broken, Pilot.Trip("P", "PEK-CTU 5 08:00 3:00, CTU-PEK 7 15:00 3:00").Activity("A", "leave", from, to).Broken("P:A"));

    [Theory]
    [InlineData("leave", "overlap", "")]
    [InlineData("off", "overlap", "")]
    [InlineData("flown", "overlap", "min_rest")]
    [InlineData("standby", "overlap", "min_rest")]
    [InlineData("training", "overlap", "min_rest")]
    [InlineData("ground", "overlap", "min_rest")]
    [InlineData("hours", "", "")]
    public void EachKindOfActivityBlocksAndNeedsRestAsTheFormatSays(string kind, string during, string justAfter)
    {
        ScenarioBuilder Flying(string start) => Pilot.Activity("A", kind, "1 08:00", "1 12:00").Pairing("P", start, "1 20:00");

        Assert.Equal(during, Flying("1 11:59").Broken("P:A"));
        Assert.Equal(justAfter, Flying("1 12:00").Limit("min_rest", "0:01").Broken("P:A"));
    }

    [Theory]
    [InlineData("2 08:00", "")]
    [InlineData("2 07:59", "min_rest")]
    public void RestRunsFromOneEndToTheNextStart(string start, string broken)
    {
        ScenarioBuilder Rested() => Pilot.Limit("min_rest", "12:00");

        Assert.Equal(broken, Rested().Pairing("P1", "1 08:00", "1 20:00").Pairing("P2", start, "2 12:00").Broken("P1:A P2:A"));
        Assert.Equal(broken, Rested().Activity("A", "flown", "0 08:00", "1 20:00").Pairing("P", start, "2 12:00").Broken("P:A"));
        Assert.Equal(broken, Rested().Pairing("P", "1 08:00", "1 20:00").Activity("A", "training", start, "2 12:00").Broken("P:A"));
    }

    [Theory]
    [InlineData("09:30", "")]
    [InlineData("09:29", "min_rest")]
    public void ReportAndReleaseEatIntoRest(string departure, string broken) => Assert.Equal(broken, Pilot
        .With(settings => settings with { ReleaseTime = 30 }).Limit("min_rest", "12:00")
        .Trip("P1", "PEK-PEK 1 18:00 2:00").Trip("P2", $"PEK-PEK 2 {departure} 2:00").Broken("P1:A P2:A"));

    // Berlin's clocks go forward on 28 March 2027 and back on 31 October.
    [Theory]
    [InlineData("2027-03-27", "2 09:00", "")]
    [InlineData("2027-03-27", "2 08:59", "min_rest")]
    [InlineData("2027-10-30", "2 07:00", "")]
    [InlineData("2027-10-30", "2 06:59", "min_rest")]
    public void RestAcrossAClockChangeIsElapsedTime(string firstDay, string start, string broken) => Assert.Equal(broken,
        new ScenarioBuilder(firstDay, "2027-11-05", "Europe/Berlin").Crew("A").Limit("min_rest", "12:00")
            .Pairing("P1", "1 10:00", "1 20:00").Pairing("P2", start, "2 18:00").Broken("P1:A P2:A"));

    [Fact]
    public void TooLittleRestInTheHistoryAloneIsNoViolation() => Assert.Equal("", Pilot.Limit("min_rest", "12:00")
        .Activity("A", "flown", "-1 08:00", "-1 20:00").Activity("A", "flown", "-1 22:00", "0 04:00")
        .Pairing("P", "1 08:00", "1 12:00").Broken("P:A"));

    [Fact]
    public void AViolationNamesItsRulePersonPairingsAndFigures()
    {
        var violation = Assert.Single(Pilot.Limit("min_rest", "12:00")
            .Pairing("P0012", "1 08:00", "1 21:40").Pairing("P0140", "2 07:00", "2 12:00").Judge("P0012:A P0140:A").Violations);

        Assert.Equal("min_rest: A: rest 9:20, needs 12:00, between P0012 and P0140", violation.ToString());
        Assert.Equal("P0012 与 P0140 之间休息 9:20，至少需要 12:00", violation.Text.In(Language.Chinese));
        Assert.Equal(["P0012", "P0140"], violation.PairingIds);
    }

    [Theory]
    [InlineData("P:A", "")]
    [InlineData("", "pinned")]
    [InlineData("P:B", "pinned")]
    [InlineData("P:A/A", "duplicate")]
    [InlineData("P:A Q:A", "unknown")]
    [InlineData("P:A/Z", "unknown")]
    public void TheListOfAssignmentsIsCheckedToo(string roster, string broken) =>
        Assert.Equal(broken, Pilot.Crew("B").Pairing("P", "1 08:00", "1 12:00").Pin("P", "A").Broken(roster));
}

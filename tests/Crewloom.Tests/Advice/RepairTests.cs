using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Testing;

namespace Crewloom.Tests.Advice;

/// <summary>
/// Worked cases. Each runs twice: as it is, where the repair is proved, and beside a base large enough to call for the local search.
/// </summary>
public class RepairTests
{
    private static ScenarioBuilder Week => new ScenarioBuilder().Limit("min_rest", "12:00")
        .Pairing("P1", "2 08:00", "3 12:00", "6:00").Pairing("P2", "5 08:00", "5 12:00", "3:00").Pairing("P3", "7 08:00", "7 12:00", "3:00");

    [Fact]
    public void OnePersonStepsInForAllThatASickPersonLoses()
    {
        var result = Repair(Week.Crew("A/B/C").Activity("A", "leave", "4", "9"), "P1:A P2:A P3:A", "4");

        Assert.Equal((true, 0, 2), (result.Evaluation.IsLegal, result.Evaluation.OpenSeats, result.Diff.Lines.Count));
        Assert.Contains(new Assignment("P1", "A"), result.Roster.Assignments);
    }

    [Fact]
    public void AmongEqualRepairsTheFairestIsChosen() => Assert.Equal("P1:B P2:C P3:A", Teams(Repair(
        Week.Crew("A/B/C").Crew("D", cells: "prior_block=9:00").Activity("A", "leave", "5", "6"), "P1:B P2:A P3:A", "4")));

    [Fact]
    public void ASoundRosterIsLeftAloneHoweverUnfair()
    {
        var result = Repair(Week.Crew("A/B/C"), "P1:A P2:A P3:A", "1");

        Assert.Empty(result.Diff.Lines);
        Assert.Equal(StopReason.Optimal, result.StopReason);
    }

    [Fact]
    public void AChainOfPeopleMovesUpWhereNobodyIsFree() => Assert.Equal("X:A Y:B Z:C", Teams(Repair(
        new ScenarioBuilder().Crew("Sick/A", cells: "qualifications=x/y").Crew("B", cells: "qualifications=y").Crew("C")
            .Activity("Sick", "leave", "5", "6")
            .Pairing("X", "5 08:00", "5 12:00", "3:00", "requires=x").Pairing("Y", "5 08:00", "5 12:00", "3:00", "requires=y")
            .Pairing("Z", "5 08:00", "5 12:00", "3:00"),
        "X:Sick Y:A Z:B", "4")));

    [Fact]
    public void AWholeTeamMovesToAnotherOption() => Assert.Equal("P:B/C/D", Teams(Repair(
        new ScenarioBuilder().Complement("c", "C2,F1", "C1,F2,F2").Crew("Sick", "C2").Crew("A", "F1").Crew("B", "C1").Crew("C/D", "F2")
            .Activity("Sick", "leave", "5", "6").Pairing("P", "5 08:00", "5 12:00", "3:00"),
        "P:Sick/A", "4")));

    [Fact]
    public void WhoeverLostACancelledPairingTakesTheNewOne()
    {
        var result = Repair(Week.Crew("A/B").Crew("C", cells: "prior_block=50:00"), "P1:A P2:B Cancelled:C", "4");

        Assert.Equal("P1:A P2:B P3:C", Teams(result));
        Assert.Contains("Cancelled", Assert.Single(result.Notes).English, StringComparison.Ordinal);
    }

    [Fact]
    public void OfTwoPairingsThatARetimingMadeClashTheOneThatCanBeCoveredIsGivenUp() => Assert.Equal("P1:A P2:B P3:A Retimed:A", Teams(Repair(
        Week.Crew("A", cells: "qualifications=x").Crew("B", cells: "prior_block=9:00")
            .Pairing("Retimed", "5 14:00", "5 18:00", "1:00", "requires=x"), "P1:A P2:A P3:A Retimed:A", "4")));

    [Fact]
    public void ALapsedQualificationCostsOnlyThePairingsAfterIt() => Assert.Equal("Early:A Late:B", Teams(Repair(
        new ScenarioBuilder().Objectives("downgrades=1").Crew("A", cells: "qualifications=x@..2027-03-10")
            .Crew("B", cells: "qualifications=x@2027-03-11..")
            .Pairing("Early", "8 08:00", "8 12:00", "3:00", "requires=x").Pairing("Late", "12 08:00", "12 12:00", "3:00", "requires=x"),
        "Early:A Late:A", "4")));

    [Fact]
    public void SomebodyWhoLeftTheCrewTableIsReplacedFromNowOn()
    {
        var result = Repair(Week.Crew("A"), "P1:Left P2:Left P3:A", "4");

        Assert.Equal(("P2:A P3:A", true), (Teams(result), result.Evaluation.IsLegal));
        Assert.Equal(2, result.Notes.Count);
    }

    [Fact]
    public void PinsAreKeptAndNewOnesAreMet() =>
        Assert.Equal("P1:A P2:B P3:A", Teams(Repair(Week.Crew("A/B").Pin("P2", "B").Pin("P3", "A"), "P1:A P2:A P3:A", "4")));

    [Fact]
    public void APinThatCannotBeFlownIsCoveredAndReported()
    {
        var result = Repair(
            Week.Crew("A").Crew("B", cells: "prior_block=9:00").Pin("P2", "A").Activity("A", "leave", "5", "6"), "P1:A P2:A P3:A", "4");

        Assert.Equal(("P1:A P2:B P3:A", "pinned"), (Teams(result), Assert.Single(result.Evaluation.Violations).Rule));
        Assert.Contains("until that pin is removed", Assert.Single(result.Notes).English, StringComparison.Ordinal);
    }

    [Fact]
    public void SicknessDuringAPairingUnderWayIsReportedAndTheRestIsMended()
    {
        var result = Repair(Week.Crew("A").Crew("B", cells: "prior_block=9:00").Activity("A", "leave", "3", "6"), "P1:A P2:A P3:A", "3");

        Assert.Equal(("P1:A P2:B P3:A", "overlap"), (Teams(result), Assert.Single(result.Evaluation.Violations).Rule));
        Assert.EndsWith("repair from 2027-03-02 08:00.", Assert.Single(result.Notes).English, StringComparison.Ordinal);
    }

    [Fact]
    public void APastInBreachStillCountsTowardLimits()
    {
        var result = Repair(Week.Crew("A/B").Limit("max_pairings", "2", "month").Activity("A", "leave", "3", "4"), "P1:A P2:A P3:A", "4");

        Assert.Equal("overlap", Assert.Single(result.Evaluation.Violations).Rule);
        Assert.Equal(0, result.Evaluation.OpenSeats);
    }

    [Fact]
    public void APastPairingThatRanLateTakesTheNextOneAway() => Assert.Equal("Late:A Next:B", Teams(Repair(
        new ScenarioBuilder().Crew("A/B").Limit("min_rest", "12:00").Pairing("Late", "2 08:00", "2 23:00", "9:00")
            .Pairing("Next", "3 08:00", "3 12:00", "3:00"),
        "Late:A Next:A", "3")));

    [Fact]
    public void AnOpenSeatStaysOpenInThePastAndIsFilledInTheFuture() => Assert.Equal("P2:A P3:A", Teams(Repair(Week.Crew("A"), "P2:A", "4")));

    [Fact]
    public void WhereOneSeatMustStayOpenItIsTheShortest() => Assert.Equal("Long:B", Teams(Repair(
        new ScenarioBuilder().Crew("A/B").Activity("A", "leave", "5", "6").Pairing("Long", "5 08:00", "5 18:00", "8:00")
            .Pairing("Short", "5 08:00", "5 12:00", "2:00"),
        "Long:A Short:B", "4")));

    private protected virtual RepairResult Repair(ScenarioBuilder builder, string roster, string from) => Repairer.Repair(
        builder.Build(), Notation.RosterOf(roster),
        new RepairOptions { From = Clock.ToInstant(builder.At(from)), TimeLimit = TimeSpan.FromMinutes(5) });

    private static string Teams(RepairResult result) =>
        Notation.TextOf(new Roster(result.Roster.Assignments.Where(each => !each.PairingId.StartsWith("Ballast", StringComparison.Ordinal))));
}

public sealed class RepairByLocalSearchTests : RepairTests
{
    private protected override RepairResult Repair(ScenarioBuilder builder, string roster, string from)
    {
        builder.Complement("solo", "CAP").Complement("ballast", "BALLAST");
        for (var number = 0; number < 10; number++)
        {
            builder.Crew($"Ballast{number}", "BALLAST", "base=SHA")
                .Pairing($"Ballast{number}", "20 08:00", "20 12:00", "3:00", "base=SHA; complement=ballast");
            roster += $" Ballast{number}:Ballast{number}";
        }

        return base.Repair(builder, roster, from);
    }
}

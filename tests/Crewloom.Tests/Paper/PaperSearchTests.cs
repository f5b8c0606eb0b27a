using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Search;
using Crewloom.Search.Compiled;
using Crewloom.Search.Paper;
using Crewloom.Search.State;
using Crewloom.Testing;

namespace Crewloom.Tests.Paper;

public sealed class PaperSearchTests
{
    private static readonly SolveOptions Paper = new() { Algorithm = Algorithm.Paper };

    [Fact]
    public void GivesLegalRostersNoWorseThanItsInitialSolution()
    {
        var improved = 0;
        foreach (var scenario in Enumerable.Range(0, 40).Select(seed => RandomScenario.Small(seed)))
        {
            var initial = Solver.Solve(scenario, Paper with { Iterations = 0 }).Evaluation.Score;
            var result = Evaluation.Of(scenario, Solver.Solve(scenario, Paper with { Iterations = 150 }).Roster);

            Assert.Empty(result.Violations);
            Assert.False(initial.IsBetterThan(result.Score));
            improved += result.Score.IsBetterThan(initial) ? 1 : 0;
        }

        Assert.InRange(improved, 30, 40);
    }

    [Fact]
    public void TheInitialSolutionServesTheMostImportantPairingFirstWithTheBestMatch()
    {
        var scenario = new ScenarioBuilder().Crew("A", cells: "prior_block=9:00").Crew("B")
            .Pairing("Long", "1 08:00", "1 16:00", "5:00").Pairing("Short", "1 07:00", "1 12:00", "3:00")
            .Pairing("Urgent", "1 09:00", "1 12:00", "2:00", "priority=3").Build();

        Assert.Equal("Long:A Urgent:B", Notation.TextOf(Solver.Solve(scenario, Paper with { Iterations = 0 }).Roster));
    }

    [Fact]
    public void StopsByEachOfItsThreeRules()
    {
        var scenario = RandomScenario.Small(1);
        var endless = Paper with { Iterations = long.MaxValue, Paper = new() { MaxIterationsWithoutImprovement = long.MaxValue } };
        var impatient = endless with { Paper = new() { MaxIterationsWithoutImprovement = 5 } };
        var counted = Solver.Solve(scenario, endless with { Iterations = 7 });

        Assert.Equal((StopReason.Iterations, 7, 7 * scenario.Crew.Count), (counted.StopReason, counted.Iterations, counted.Moves));
        Assert.Equal(StopReason.TimeLimit, Solver.Solve(scenario, endless with { TimeLimit = TimeSpan.FromMilliseconds(50) }).StopReason);
        Assert.Equal(StopReason.NoImprovement, Solver.Solve(scenario, impatient).StopReason);
    }

    [Fact]
    public void TakesTheNeighbourhoodsInTurnWhileNothingImproves()
    {
        // The best roster is the first one, and the bounds cannot prove it.
        var scenario = new ScenarioBuilder().Crew("A/B").Pairing("P1", "1 08:00", "1 12:00", "3:00")
            .Pairing("P2", "2 08:00", "2 12:00", "1:00").Build();
        var result = Solver.Solve(scenario, Paper);

        Assert.Equal((StopReason.NoImprovement, 1000), (result.StopReason, result.Iterations));
        Assert.Equal([("Move", 668L), ("Swap", 666L), ("Rebuild", 666L)], result.Outcome.Moves.Select(move => (move.Name, move.Tries)));
    }

    [Fact]
    public void TheSameSeedGivesTheSameRoster()
    {
        string Solve(int seed) => Notation.TextOf(Solver.Solve(RandomScenario.Small(3), Paper with { Iterations = 60, Seed = seed }).Roster);

        Assert.Equal(Solve(1), Solve(1));
        Assert.NotEqual(Solve(1), Solve(2));
    }

    [Theory]
    [InlineData("Move", "P1:A P2:A P3:B", "P1:B P2:A P3:B")]
    [InlineData("Swap", "P1:A P2:A P3:B P4:B", "P1:B P2:A P3:B P4:A")]
    [InlineData("Rebuild", "P1:A P2:A P3:A P4:B", "P1:B P2:A P3:B P4:A")]
    public void EachNeighbourhoodChangesTwoLinesAndKeepsPinnedWork(string name, string before, string after)
    {
        var scenario = new ScenarioBuilder().Crew("A/B").Pin("P2", "A")
            .Pairing("P1", "1 08:00", "1 12:00", "3:00").Pairing("P2", "2 08:00", "2 12:00", "3:00")
            .Pairing("P3", "3 08:00", "3 12:00", "3:00").Pairing("P4", "1 09:00", "1 13:00", "3:00").Build();
        var edit = EditOf(scenario, before);
        var random = new Rng(1);
        Neighbourhood[] all = [new MoveNeighbourhood(edit, random), new SwapNeighbourhood(edit, random), new RebuildNeighbourhood(edit)];

        Assert.Contains(true, Enumerable.Range(0, 20).Select(_ => all.Single(each => each.Name == name).Draft(0, 1) & edit.CommitIfLegal()));
        Assert.Equal(after, Notation.TextOf(edit.State.ToRoster()));
    }

    [Fact]
    public void CoolsByTableSixAndAcceptsByMetropolis()
    {
        var acceptance = new Acceptance(new PaperParameters(), new Rng(1));
        acceptance.Calibrate([5, -15, 0, double.PositiveInfinity]);

        // A typical move of 10 is worth 10,000 degrees, so at 1,000 degrees a worsening of 1 passes with probability 1/e.
        Assert.InRange(Enumerable.Range(0, 100_000).Count(_ => acceptance.Accepts(new Score(0, 1))), 36_000, 37_600);
        Assert.True(acceptance.Accepts(new Score(-1, 1e9)));
        Assert.False(acceptance.Accepts(new Score(1, -1e9)));
        acceptance.Cool();
        Assert.Equal(950, acceptance.Temperature, 9);
        Enumerable.Range(0, 89).ToList().ForEach(_ => acceptance.Cool());
        Assert.Equal(10, acceptance.Temperature);
    }

    private static Edit EditOf(Scenario scenario, string roster)
    {
        var state = new RosterState(new Problem(scenario));
        RosterLoader.LoadLegalPart(state, Notation.RosterOf(roster));
        return new Edit(state);
    }
}

using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Search;
using Crewloom.Search.Annealing;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;
using Crewloom.Testing;

namespace Crewloom.Tests.Search;

public sealed class SolverTests
{
    [Fact]
    public void TinyScenariosGetTheOptimumFoundByEnumeration()
    {
        var missed = new List<string>();
        foreach (var seed in Enumerable.Range(1, 200))
        {
            var scenario = RandomScenario.Tiny(seed);
            var (optimum, found) = (Enumeration.Optimum(scenario).Score, Solver.Solve(scenario, new() { Iterations = 3000, Seed = seed }).Evaluation.Score);
            if (optimum.IsBetterThan(found))
            {
                missed.Add($"seed {seed}: {found}, not {optimum}");
            }
        }

        Assert.True(missed.Count == 0, string.Join('\n', missed));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void AfterAnyRunOfMovesTheStateEqualsARecount(int threads)
    {
        foreach (var seed in Enumerable.Range(1, 50))
        {
            var scenario = RandomScenario.Small(seed);
            var state = new RosterState(new Problem(scenario));

            new Annealer(state, new RunControl(scenario, new() { Iterations = 5 * seed, Seed = seed, Threads = threads }, default)).Run();

            EditAgreement.AssertEqualsRecount(state);
        }
    }
}

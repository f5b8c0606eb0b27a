using Crewloom.Formats.Demo;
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
            var optimum = Enumeration.Optimum(scenario).Score;
            var found = Solver.Solve(scenario, new() { Iterations = 3000, Seed = seed }).Evaluation.Score;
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

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(6)]
    public void TheSameSeedIterationsAndThreadsGiveTheSameRoster(int threads)
    {
        var scenario = new DemoAirline { Crew = 400 }.Scenario();
        var options = new SolveOptions { Iterations = 60, Seed = 7, Threads = threads };

        var roster = Solver.Solve(scenario, options).Roster.Assignments;

        Assert.Equal(roster, Solver.Solve(scenario, options with { TimeLimit = TimeSpan.FromHours(1) }).Roster.Assignments);
        Assert.NotEqual(roster, Solver.Solve(scenario, options with { Seed = 8 }).Roster.Assignments);
    }

    [Fact]
    public void WithTooFewCrewTheMostValuableTripIsFlown()
    {
        var scenario = new ScenarioBuilder().Crew("A")
            .Pairing("Long", "5 08:00", "5 20:00", "8:00")
            .Pairing("Urgent", "5 09:00", "5 15:00", "3:00", "priority=3")
            .Pairing("Short", "5 10:00", "5 14:00", "2:00").Build();

        var result = Solver.Solve(scenario, new() { Iterations = 200 });

        Assert.Equal("Urgent:A", Notation.TextOf(result.Roster));
        Assert.Equal(10, result.Evaluation.Score.OpenHours, 1e-9);
    }

    [Fact]
    public void ARosterThatMeetsItsBoundsEndsTheRun()
    {
        var scenario = new ScenarioBuilder().Crew("A/B").Objectives("spread:block=1")
            .Pairing("P1", "5 08:00", "5 12:00", "3:00").Pairing("P2", "9 08:00", "9 12:00", "2:00").Build();

        var result = Solver.Solve(scenario, new() { Iterations = 100_000, TimeLimit = TimeSpan.FromHours(1) });

        Assert.Equal(0.5, result.Evaluation.Score.Cost, 1e-9);
        Assert.Equal(StopReason.Optimal, result.StopReason);
    }

    [Fact]
    public void CancellingGivesTheBestRosterReportedSoFar()
    {
        var scenario = new DemoAirline().Scenario();
        using var stop = new CancellationTokenSource();
        var reports = new Listener(_ => stop.Cancel());

        var result = Solver.Solve(scenario, new() { TimeLimit = TimeSpan.FromHours(1), Progress = reports }, stop.Token);

        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.NotEmpty(result.Roster.Assignments);
        Assert.Equal(reports.Latest!.BestRoster().Assignments, result.Roster.Assignments);
        EditAgreement.AssertSame(result.Evaluation.Score, reports.Latest.Best.Score);
    }

    [Fact]
    public void ACancelledRunCoolsDownBeforeItEnds()
    {
        using var stop = new CancellationTokenSource();
        var costs = new List<double>();
        var reports = new Listener(report =>
        {
            costs.Add(report.Best.Score.Cost);
            if (costs.Count == 20)
            {
                stop.Cancel();
            }
        });

        var result = Solver.Solve(new DemoAirline().Scenario(), new() { TimeLimit = TimeSpan.FromHours(1), Progress = reports }, stop.Token);

        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.InRange(result.Evaluation.Score.Cost, 0, 0.9 * costs[19]);
    }

    [Theory]
    [InlineData(60, 60, 0.2)]
    [InlineData(60, 61, 0.6)]
    [InlineData(60, 62, 1)]
    [InlineData(1, 60.5, 0.6)]
    [InlineData(0, 60, 1)]
    public void WindingDownTakesTwoSecondsOrAsLongAsTheSearchSoFar(double searched, double now, double fraction)
    {
        var windDown = new WindDown(TimeSpan.FromSeconds(60), TimeSpan.FromSeconds(searched), FirstFraction: 0.2);

        Assert.Equal(fraction, windDown.FractionAt(TimeSpan.FromSeconds(now)), 1e-9);
    }

    [Fact]
    public void StartingFromALegalRosterNeverMakesItWorse()
    {
        foreach (var seed in Enumerable.Range(1, 20))
        {
            var scenario = RandomScenario.Small(seed);
            var start = Solver.Solve(scenario, new() { Iterations = 300 });

            var again = Solver.Solve(scenario, new() { Iterations = 3, Seed = 2, StartFrom = start.Roster });

            Assert.False(start.Evaluation.Score.IsBetterThan(again.Evaluation.Score), $"seed {seed}");
        }
    }

    [Fact]
    public void TheIllegalPartOfAStartingRosterIsDropped()
    {
        var scenario = new ScenarioBuilder().Crew("A/B")
            .Pairing("P1", "5 08:00", "5 12:00", "3:00").Pairing("P2", "5 09:00", "5 13:00", "3:00").Build();

        var result = Solver.Solve(scenario, new() { Iterations = 0, StartFrom = Notation.RosterOf("P1:B P2:B Gone:A") });

        Assert.Equal("P1:B P2:A", Notation.TextOf(result.Roster));
    }

    [Fact]
    public void AScenarioWithoutCrewOrWithoutPairingsIsSolved()
    {
        var nobody = new ScenarioBuilder().Pairing("P1", "5 08:00", "5 12:00", "3:00").Build();
        var nothing = new ScenarioBuilder().Crew("A").Limit("min_days_off", "2", "7d").Build();

        Assert.Equal(3, Solver.Solve(nobody).Evaluation.Score.OpenHours);
        Assert.Empty(Solver.Solve(nothing).Roster.Assignments);
    }

    [Fact]
    public void OptionsOutOfRangeAreRefused()
    {
        var scenario = new ScenarioBuilder().Crew("A").Build();

        Assert.Throws<ArgumentOutOfRangeException>(() => Solver.Solve(scenario, new() { Threads = 0 }));
        Assert.Throws<ArgumentOutOfRangeException>(() => Solver.Solve(scenario, new() { Iterations = -1 }));
    }

    private sealed class Listener(Action<SolveProgress> onReport) : IProgress<SolveProgress>
    {
        public SolveProgress? Latest { get; private set; }

        public void Report(SolveProgress value)
        {
            Latest = value;
            onReport(value);
        }
    }
}

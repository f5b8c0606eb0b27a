using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;
using Crewloom.Pairings.Search;

namespace Crewloom.Pairings.Tests;

public sealed class OptimumTests
{
    private const int Seeds = 200;

    [Fact]
    public void TinySchedulesGetTheOptimum()
    {
        var withDeadheads = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var scenario = Schedules.Tiny(seed);
            var (result, optimum) = (PairingBuilder.Build(scenario, new() { Iterations = 1 }), BruteForce.Optimum(scenario));
            Assert.Equal(
                (seed, optimum.Uncovered, Math.Round(optimum.PaidHours, 6)), (seed, result.Uncovered.Count, Math.Round(result.PaidHours, 6)));
            withDeadheads += Math.Sign(result.Deadheads);
        }

        Assert.InRange(withDeadheads, Seeds / 10, Seeds);
    }

    // The builder enumerates schedules this small, so column generation is called by itself here.
    [Fact]
    public void ColumnGenerationCoversAllThatCanBeCoveredAndNearlyAlwaysAtLeastCost()
    {
        var optimal = 0;
        for (var seed = 0; seed < Seeds; seed++)
        {
            var scenario = Schedules.Tiny(seed);
            var timetable = new Timetable(scenario.Settings, scenario.Parts.Flights);
            var fleet = new Fleet(scenario, timetable, [.. timetable.All], new Workforce(scenario, timetable.Days), new CrewCheck(scenario));
            var (routes, _) = new WindowSearch(fleet, fleet.Flights, new() { Iterations = 3, Threads = 1 }, new RunLimit(null, default))
                .Run(_ => { });
            var optimum = BruteForce.Optimum(scenario);
            Assert.Equal((seed, optimum.Uncovered), (seed, timetable.Count - routes.Sum(route => route.Operated.Length)));
            optimal += Math.Abs(routes.Sum(route => route.Paid / 60.0) - optimum.PaidHours) < 1e-6 ? 1 : 0;
        }

        Assert.InRange(optimal, Seeds * 95 / 100, Seeds);
    }
}

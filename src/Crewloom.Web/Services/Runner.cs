using Crewloom.Formats;
using Crewloom.Model;
using Crewloom.Pairings;
using Crewloom.Scoring;
using Crewloom.Web.Store;

namespace Crewloom.Web.Services;

/// <summary>Carries out one run, saving its best roster as it goes.</summary>
internal sealed class Runner(PlanHistory history, Snapshots snapshots, RunResults results)
{
    private const int MostFlightsNamed = 100;

    // After each checkpoint it rests this many times as long as that took, so that large scenarios spend their time searching.
    private const int RestFactor = 5;

    private static readonly TimeSpan LeastRest = TimeSpan.FromMilliseconds(400);

    // All cores but one, which stays free to answer the planner.
    private static int Threads => Math.Max(1, Environment.ProcessorCount - 1);

    public static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public async Task RunAsync(RunRow run, ActiveRun active)
    {
        var start = snapshots.Of(history.At(run.PlanId, run.Revision));
        if ((start.Tables.NeedsPairings ? await OnOwnThread(() => BuildPairings(run, start.Tables, active)) : start.Tables) is not { } tables)
        {
            return;
        }

        tables.RequireLegalPins();
        var options = new SolveOptions
        {
            TimeLimit = active.Remaining,
            Seed = run.Seed,
            Threads = Threads,
            StartFrom = run.FromCurrent ? start.Roster : null,
            Progress = active,
        };
        var solving = OnOwnThread(() => Solver.Solve(tables.Scenario, options, active.Stop.Token));
        try
        {
            await CheckpointUntilAsync(solving, run, active, tables.Scenario);
        }
        catch
        {
            await active.Stop.CancelAsync();
            throw;
        }

        var result = await solving;
        Save(run, active, active.Elapsed, result.Evaluation);
    }

    private static Message Describe(UncoveredFlight uncovered, ZoneCalendar calendar)
    {
        var flight = $"{uncovered.Number} {uncovered.Flight.From}–{uncovered.Flight.To} {calendar.Format(uncovered.Flight.Time.Start)}";
        return new($"{flight}: {uncovered.Explanation.English}", $"{flight}：{uncovered.Explanation.Chinese}");
    }

    /// <summary>Null if the run was stopped, since the plan would be left with half-built pairings.</summary>
    private PlanTables? BuildPairings(RunRow run, PlanTables tables, ActiveRun active)
    {
        active.IsBuildingPairings = true;
        var options = new PairingOptions { TimeLimit = active.Remaining / 2, Seed = run.Seed, Threads = Threads };
        var paired = PairedScenario.Build(tables.Set, tables.Scenario, options, active.Stop.Token);
        if (active.Stop.IsCancellationRequested)
        {
            return null;
        }

        var built = PlanTables.Check(paired.Tables);
        var left = paired.Result.Uncovered.Take(MostFlightsNamed).Select(flight => Describe(flight, built.Scenario.Calendar));
        results.SavePairings(run, built, paired.Summary.Concat(left));
        active.IsBuildingPairings = false;
        return built;
    }

    private async Task CheckpointUntilAsync(Task solving, RunRow run, ActiveRun active, Scenario scenario)
    {
        Score? saved = null;
        var (rest, lastCost) = (LeastRest, TimeSpan.Zero);
        while (await Task.WhenAny(solving, Task.Delay(rest)) != solving)
        {
            var began = active.Elapsed;
            if (active.Latest is var (at, progress) && progress.Best.Score != saved)
            {
                Save(run, active, at, Evaluation.Of(scenario, progress.BestRoster()));

                // The lesser of two, since one checkpoint alone may have been slowed by something else.
                var cost = active.Elapsed - began;
                (saved, rest, lastCost) = (progress.Best.Score, LeastRest + ((cost < lastCost ? cost : lastCost) * RestFactor), cost);
            }
        }
    }

    private void Save(RunRow run, ActiveRun active, TimeSpan at, Evaluation best)
    {
        if (best.IsLegal)
        {
            var figures = Figures.Of(best);
            active.Curve.Add(at, best.Score, figures.Spreads);
            results.SaveBest(run, best.View.Roster, figures, active.Curve.Points);
        }
    }
}

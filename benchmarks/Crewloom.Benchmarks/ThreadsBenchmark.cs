using System.CommandLine;
using Crewloom.Benchmarks.Runs;

namespace Crewloom.Benchmarks;

/// <summary>
/// How much sooner several threads reach the cost that one reaches, on a single base.
/// Annealing fits its cooling to the time limit, so this compares whole runs under shorter limits, not points within one run.
/// </summary>
internal sealed class ThreadsBenchmark : IBenchmark
{
    private static readonly double[] SpeedUps = [1, 1.3, 1.6, 2];

    public Command Build() => Session.Command("threads", "One thread against several, on each scenario's largest base.", Report);

    private static string Report(Session session) => Markdown.Table(
        ["Scenario", "Size", "Threads", "Limit, s", "Times as fast", "Open hours", "Cost", "Million moves/s", "Median as good as one thread's"],
        session.Scenarios.SelectMany(spec => Rows(session, spec with { LargestBaseOnly = true })));

    private static IEnumerable<string[]> Rows(Session session, RunSpec spec)
    {
        var one = session.Try(spec with { Threads = 1 });
        string[] Row(Trial trial) =>
        [
            $"`{spec.Name}`", trial.Runs[0].Size, $"{trial.Spec.Threads}", $"{trial.Spec.Seconds:0.##}", $"{spec.Seconds / trial.Spec.Seconds:0.0}",
            trial.OpenHours, trial.Cost, trial.Median(run => run.MovesPerSecond / 1e6, "0.00"),
            trial == one ? "" : one.MedianRun.Score!.Value.IsBetterThan(trial.MedianRun.Score!.Value) ? "no" : "yes",
        ];
        return SpeedUps.Select(factor => session.Try(spec with { Seconds = spec.Seconds / factor })).Prepend(one).Select(Row);
    }
}

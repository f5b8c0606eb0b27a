using System.CommandLine;
using Crewloom.Benchmarks.Runs;

namespace Crewloom.Benchmarks;

/// <summary>The time to read a scenario and check a roster, from a cold start.</summary>
internal sealed class ReadBenchmark : IBenchmark
{
    public Command Build() => Session.Command("read", "Reads each scenario and checks its reference-roster.csv, or else its pinned work.", Report);

    private static string Report(Session session) => Markdown.Table(
        ["Scenario", "Size", "Assignments", "Read, s", "Read and check, s", "Peak MB"],
        from spec in session.Scenarios
        let trial = session.Try(spec with { Contender = Contender.Checker })
        select new[]
        {
            $"`{spec.Name}`", trial.Runs[0].Size, trial.Endings,
            trial.Median(run => run.ReadSeconds, "0.00"), trial.Median(run => run.Seconds, "0.00"), trial.Median(run => run.PeakMegabytes, "N0"),
        });
}

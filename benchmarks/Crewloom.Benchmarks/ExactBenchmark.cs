using System.CommandLine;
using Crewloom.Benchmarks.Runs;

namespace Crewloom.Benchmarks;

/// <summary>CP-SAT proves the least open hours of small scenarios, and the default algorithm must match them.</summary>
internal sealed class ExactBenchmark : IBenchmark
{
    private const double SameHours = 0.001;

    /// <summary>With fewer workers, CP-SAT leaves out the strategies that prove bounds.</summary>
    private const int ProofWorkers = 8;

    private readonly Option<int> _synthetic = new("--synthetic")
    {
        Description = "How many small synthetic scenarios that are short of crew to add.",
        DefaultValueFactory = _ => 6,
    };

    private readonly Option<double> _proofSeconds = new("--proof-seconds") { Description = "CP-SAT's time limit.", DefaultValueFactory = _ => 60 };

    public Command Build() => Session.Command("exact", "The least open hours, proved by CP-SAT, beside ours.", Report, _synthetic, _proofSeconds);

    private static string[] Row(RunResult proof, Trial ours)
    {
        var isProved = proof.Score?.OpenHours <= proof.LeastOpenHours + SameHours;
        var matches = ours.Runs.Count(run => run.Score?.OpenHours <= proof.LeastOpenHours + SameHours);
        var found = proof.Score?.OpenHours.ToString("0.##", null) ?? "no roster";
        return
        [
            $"`{ours.Spec.Name}`", ours.Runs[0].Size,
            isProved ? $"{proof.LeastOpenHours:0.##}" : $"not proved: {proof.LeastOpenHours:0.##} to {found}",
            $"{proof.Seconds:0.0}", ours.OpenHours, $"{ours.Spec.Seconds}", $"{matches} of {ours.Runs.Count}", $"{ours.Runs[0].LeastOpenHours:0.##}",
        ];
    }

    private string Report(Session session)
    {
        var synthetic = Enumerable.Range(1, session.Parsed.GetValue(_synthetic)).Select(seed =>
            new RunSpec($"{RunSpec.Demo}:{12 + (4 * (seed % 3))}:3:{4 - (seed % 3)}:{seed}", Contender.Default, 2, 1, Environment.ProcessorCount));
        RunResult Prove(RunSpec spec) => session.Runner.Run(spec with
        {
            Contender = Contender.CpSatCover,
            Seconds = session.Parsed.GetValue(_proofSeconds),
            Threads = Math.Max(ProofWorkers, spec.Threads),
        });
        return Markdown.Table(
            ["Scenario", "Size", "Least open hours", "CP-SAT, s", "Ours: median (worst)", "Our limit, s", "Seeds at the least", "Our lower bound"],
            session.Scenarios.Concat(synthetic).Select(spec => Row(Prove(spec), session.Try(spec))));
    }
}

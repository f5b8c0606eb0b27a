using System.CommandLine;
using Crewloom.Benchmarks.Runs;
using Crewloom.Model;
using Crewloom.Regulations;

namespace Crewloom.Benchmarks;

/// <summary>What a regulation pack costs in speed.</summary>
internal sealed class RegulationBenchmark : IBenchmark
{
    private readonly Option<string[]> _packs = new Option<string[]>("--packs")
    {
        Description = "The packs to switch on, one at a time.",
        AllowMultipleArgumentsPerToken = true,
        DefaultValueFactory = _ => ["ccar-121"],
    }.AcceptOnlyFromAmong([.. RegulationPacks.Names]);

    public Command Build() =>
        Session.Command("regulation", "Moves a second with a regulation on and off. Pinned work is left out of both.", Report, _packs);

    private static double Speed(Trial trial) => trial.Runs.Select(run => run.MovesPerSecond ?? 0).Median();

    private string Report(Session session) => Markdown.Table(
        ["Scenario", "Regulation", "Million moves/s", "Of the speed without", "Open hours", "Cost"],
        from spec in session.Scenarios
        let off = session.Try(spec with { Regulation = RegulationSettings.NoPack })
        from pack in session.Parsed.GetRequiredValue(_packs).Prepend(RegulationSettings.NoPack)
        let trial = session.Try(spec with { Regulation = pack })
        select new[] { $"`{spec.Name}`", pack, $"{Speed(trial) / 1e6:0.00}", $"{Speed(trial) / Speed(off):0%}", trial.OpenHours, trial.Cost });
}

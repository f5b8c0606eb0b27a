using System.CommandLine;
using Crewloom.Benchmarks.Runs;
using Crewloom.Model;

namespace Crewloom.Benchmarks;

/// <summary>The default algorithm beside the paper's and CP-SAT.</summary>
internal sealed class CompareBenchmark : IBenchmark
{
    private static readonly Contender[] All = [Contender.Default, Contender.Paper, Contender.PaperEqualTime, Contender.CpSat];
    private static readonly string[] Spreads = ["block", "daily_block", "layovers"];

    private readonly Option<string[]> _algorithms = new Option<string[]>("--algorithms")
    {
        Description = "By default, all.",
        AllowMultipleArgumentsPerToken = true,
    }.AcceptOnlyFromAmong([.. All.Select(each => each.Keyword())]);

    private readonly Option<int?> _peerSeeds = new("--peer-seeds") { Description = "Fewer seeds for all but the default algorithm." };

    public Command Build() => Session.Command("compare", "The default algorithm beside the paper's and CP-SAT.", Report, _algorithms, _peerSeeds);

    private static string[] Row(Trial trial) =>
    [
        $"`{trial.Spec.Name}`", $"{trial.Spec.Seconds} s", trial.Spec.Contender.Keyword(), $"{trial.Runs.Count}", trial.OpenHours, trial.Cost,
        trial.Median(run => run.SecondsToFullCover, "0.00"), trial.Median(run => run.Seconds, "0.0"),
        trial.Median(run => run.MovesPerSecond / 1e6, "0.00"), trial.Median(run => run.PeakMegabytes, "N0"),
        .. Spreads.Select(measure => trial.Median(run => run.Spreads.TryGetValue(measure, out var spread) ? spread : null, "0.####")), trial.Endings,
    ];

    private string Report(Session session)
    {
        var chosen = session.Parsed.GetValue(_algorithms) is { Length: > 0 } names ? All.Where(each => names.Contains(each.Keyword())) : All;
        var (rows, charts, peerSeeds) = (new List<string[]>(), new List<string>(), session.Parsed.GetValue(_peerSeeds));
        foreach (var spec in session.Scenarios)
        {
            var trials = chosen.Select(each => session.Try(spec with { Contender = each }, each == Contender.Default ? null : peerSeeds)).ToList();
            rows.AddRange(trials.Select(Row));
            var chart = $"{spec.Name.Replace(':', '-')}-{spec.Seconds}s.svg";
            CostChart.Save(Path.Combine(session.Runner.Folder, chart), spec.Name, trials.Select(trial => trial.MedianRun));
            charts.Add($"![Cost against time on {spec.Name}]({chart})\n");
        }

        string[] headings =
        [
            "Scenario", "Limit", "Algorithm", "Seeds", "Open hours", "Cost", "Full cover, s", "Time, s", "Million moves/s", "Peak MB",
            .. Spreads, "Ended by",
        ];
        var table = Markdown.Table(headings, rows);
        return $"Medians over the seeds, with the worst in brackets. Spreads are pooled.\n\n{table}\n{string.Concat(charts)}";
    }
}

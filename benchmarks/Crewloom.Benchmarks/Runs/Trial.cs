namespace Crewloom.Benchmarks.Runs;

/// <summary>The same run on several seeds, as table cells. A run with no roster counts as worse than any other.</summary>
internal sealed class Trial(IEnumerable<RunResult> runs)
{
    public IReadOnlyList<RunResult> Runs { get; } = [.. runs];

    public RunSpec Spec => Runs[0].Spec;

    /// <summary>The run in the middle, by open hours and then cost.</summary>
    public RunResult MedianRun => Runs.OrderBy(run => Math.Round(OpenHoursOf(run), 6)).ThenBy(CostOf).ElementAt(Runs.Count / 2);

    public string OpenHours => MedianAndWorst(OpenHoursOf, "#,0.##");

    public string Cost => MedianAndWorst(CostOf, "G4");

    public string Endings => string.Join(", ", Runs.Select(run => run.Ending).Distinct());

    /// <summary>A dash where the median run has no such figure.</summary>
    public string Median(Func<RunResult, double?> figure, string format) =>
        Format(Runs.Select(run => figure(run) ?? double.PositiveInfinity).Median(), format, "–");

    private static double OpenHoursOf(RunResult run) => run.Score?.OpenHours ?? double.PositiveInfinity;

    private static double CostOf(RunResult run) => run.Score?.Cost ?? double.PositiveInfinity;

    private static string Format(double value, string format, string none) => double.IsFinite(value) ? value.ToString(format, null) : none;

    private string MedianAndWorst(Func<RunResult, double> figure, string format) => Runs.All(run => run.Score is null)
        ? "no roster"
        : $"{Format(Runs.Select(figure).Median(), format, "no roster")} ({Format(Runs.Max(figure), format, "no roster")})";
}

using Crewloom.Benchmarks.Runs;
using Crewloom.Model;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace Crewloom.Benchmarks;

/// <summary>The best cost so far against time, both on logarithmic axes.</summary>
internal static class CostChart
{
    public static void Save(string path, string title, IEnumerable<RunResult> runs)
    {
        using var plot = new Plot();
        foreach (var run in runs.Where(run => run.Score is not null))
        {
            var points = run.Trace.Where(point => point.Score.Cost > 0)
                .Select(point => new Coordinates(Math.Log10(run.ReadSeconds + point.Seconds), Math.Log10(point.Score.Cost)));
            var line = plot.Add.Scatter(points.ToList());
            line.Color = plot.Add.Palette.GetColor((int)run.Spec.Contender);
            (line.ConnectStyle, line.LineWidth, line.MarkerSize) = (ConnectStyle.StepHorizontal, 2, run.Trace.Count > 2 ? 0 : 7);

            // A roster with seats open may be cheap for no merit of its own, so the legend gives both figures.
            line.LegendText = $"{run.Spec.Contender.Keyword()}: {run.Score!.Value.OpenHours:#,0.#} open hours, cost {run.Score.Value.Cost:G4}";
        }

        plot.Axes.AutoScale();
        (plot.Axes.Bottom.TickGenerator, plot.Axes.Left.TickGenerator) = (LogTicks(), LogTicks());
        plot.Title(title);
        plot.XLabel("Seconds");
        plot.YLabel("Cost");
        plot.ShowLegend(Edge.Bottom);
        plot.SaveSvg(path, 720, 440);
    }

    private static NumericManual LogTicks() => new(
    [
        .. from power in Enumerable.Range(-4, 10)
           from digit in (int[])[1, 2, 3, 5, 7]
           let value = digit * Math.Pow(10, power)
           select Tick.Major(Math.Log10(value), $"{value:0.####}"),
    ]);
}

using System.Globalization;
using System.Net;
using System.Text;
using Microsoft.AspNetCore.Components;

namespace Crewloom.Web.Report.Charts;

/// <summary>An axis whose ends and ticks are round numbers.</summary>
internal sealed record Axis(double Least, double Most, double Step)
{
    public IEnumerable<double> Ticks => Enumerable.Range(0, (int)(((Most - Least) / Step) + 1e-6) + 1).Select(index => Least + (index * Step));

    public static Axis Over(double least, double most, int ticks, double smallestStep)
    {
        var rough = Math.Max(smallestStep, (most - least) / ticks);
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * ((rough / power) switch { <= 1.001 => 1, <= 2.001 => 2, <= 5.001 => 5, _ => 10 });
        var first = Math.Floor((least / step) + 1e-9) * step;
        return new Axis(first, Math.Max(first + step, Math.Ceiling((most / step) - 1e-9) * step), step);
    }

    public double Share(double value) => (Math.Clamp(value, Least, Most) - Least) / (Most - Least);
}

/// <summary>The frame that every chart draws in: it maps values to the view box and draws the axes.</summary>
internal sealed record Plot(int Width, int Height, Axis Across, Axis Up)
{
    private const int Left = 40;
    private const int Right = 12;
    private const int Top = 8;
    private const int Bottom = 20;

    public string ViewBox => string.Create(CultureInfo.InvariantCulture, $"0 0 {Width} {Height}");

    public static string Short(double value) => Math.Abs(value) switch
    {
        >= 1e9 => Write(value / 1e9, "0.##") + "G",
        >= 1e6 => Write(value / 1e6, "0.##") + "M",
        >= 1e4 => Write(value / 1e3, "0.#") + "k",
        _ => Write(Math.Round(value, 3) + 0.0, "0.###"),
    };

    public string X(double value) => Write(PixelX(value));

    public string Y(double value) => Write(PixelY(value));

    /// <summary>The outline of a bar, narrowed a little so that neighbours stand apart.</summary>
    public string Bar(double left, double right, double bottom, double top)
    {
        var gap = Math.Min(3, (PixelX(right) - PixelX(left)) * 0.1);
        return $"M{Write(PixelX(left) + gap)} {Y(bottom)}V{Y(top)}H{Write(PixelX(right) - gap)}V{Y(bottom)}Z";
    }

    /// <summary>A line that holds each value until the next.</summary>
    public string Steps(IEnumerable<(double X, double Y)> points) =>
        string.Concat(points.Select((point, index) => index == 0 ? $"M{X(point.X)} {Y(point.Y)}" : $"H{X(point.X)}V{Y(point.Y)}"));

    // Razor keeps the <text> tag for itself, so the axes are written as markup.
    public MarkupString Axes(IEnumerable<(double At, string Label)>? labels = null)
    {
        var svg = new StringBuilder();
        foreach (var tick in Up.Ticks)
        {
            svg.Append(CultureInfo.InvariantCulture, $"""<path class="rule" d="M{Left} {Y(tick)}H{Width - Right}"/>""");
            svg.Append(CultureInfo.InvariantCulture, $"""<text x="{Left - 6}" y="{Y(tick)}" dy="4" text-anchor="end">{Short(tick)}</text>""");
        }

        foreach (var (at, label) in labels ?? Across.Ticks.Select(tick => (tick, Short(tick))))
        {
            var text = WebUtility.HtmlEncode(label);
            svg.Append(CultureInfo.InvariantCulture, $"""<text x="{X(at)}" y="{Height - 4}" text-anchor="middle">{text}</text>""");
        }

        return new MarkupString(svg.ToString());
    }

    private static string Write(double value, string format = "0.#") => value.ToString(format, CultureInfo.InvariantCulture);

    private double PixelX(double value) => Left + (Across.Share(value) * (Width - Left - Right));

    private double PixelY(double value) => Height - Bottom - (Up.Share(value) * (Height - Top - Bottom));
}

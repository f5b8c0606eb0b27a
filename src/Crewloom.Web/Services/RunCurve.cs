using System.ComponentModel;
using Crewloom.Scoring;

namespace Crewloom.Web.Services;

/// <summary>The best roster's figures at one moment of a run.</summary>
internal sealed record CurvePoint(
    double Seconds,
    double OpenHours,
    double Cost,
    [property: Description("Known only at the moments when a roster was checked and saved.")] IReadOnlyDictionary<string, double>? Spreads);

/// <summary>A run's progress in a bounded number of points, however long it goes on.</summary>
internal sealed class RunCurve
{
    private const int MostPoints = 300;

    private readonly Lock _adding = new();
    private TimeSpan _spacing = TimeSpan.FromMilliseconds(100);

    public IReadOnlyList<CurvePoint> Points { get; private set; } = [];

    public void Add(TimeSpan elapsed, Score score, IReadOnlyDictionary<string, double>? spreads = null)
    {
        lock (_adding)
        {
            if (spreads is null && Points is [.., var last] && elapsed.TotalSeconds - last.Seconds < _spacing.TotalSeconds)
            {
                return;
            }

            if (Points.Count >= MostPoints)
            {
                Points = [.. Points.GroupBy(point => point.Spreads is null).SelectMany(alike => alike.Where((_, place) => place % 2 == 0))];
                _spacing *= 2;
            }

            Points = [.. Points.Append(new(elapsed.TotalSeconds, score.OpenHours, score.Cost, spreads)).OrderBy(point => point.Seconds)];
        }
    }
}

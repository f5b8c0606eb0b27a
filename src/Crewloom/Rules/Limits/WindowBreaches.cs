using Crewloom.Model;

namespace Crewloom.Rules.Limits;

/// <summary>A limit's figure in one window.</summary>
internal readonly record struct WindowFigure(DayRange Days, double Value);

internal static class WindowBreaches
{
    /// <summary>One heavy week breaks several rolling windows; this keeps the worst of each overlapping run.</summary>
    public static IEnumerable<WindowFigure> WorstOfEachRun(this IEnumerable<WindowFigure> breaches, Func<double, double> severity)
    {
        WindowFigure? worst = null;
        foreach (var breach in breaches)
        {
            if (worst is { } earlier && !earlier.Days.Overlaps(breach.Days))
            {
                yield return earlier;
                worst = breach;
            }
            else if (worst is null || severity(breach.Value) > severity(worst.Value.Value))
            {
                worst = breach;
            }
        }

        if (worst is { } last)
        {
            yield return last;
        }
    }
}

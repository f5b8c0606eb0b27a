using Crewloom.Model;

namespace Crewloom.Formats.Output;

internal static class ShownDays
{
    // A pairing whose year was mistyped must not stretch a chart over that year.
    private const int MostSpill = 31;

    /// <summary>The days that a grid or a chart shows: the period, and the days by which pairings spill over its ends.</summary>
    public static DayRange Of(Scenario scenario)
    {
        var (first, last) = scenario.Period;
        foreach (var pairing in scenario.Pairings)
        {
            (first, last) = (Math.Min(first, pairing.Days.First), Math.Max(last, pairing.Days.Last));
        }

        return new DayRange(Math.Max(first, scenario.Period.First - MostSpill), Math.Min(last, scenario.Period.Last + MostSpill));
    }
}

namespace Crewloom.Benchmarks;

internal static class Statistics
{
    /// <summary>Of an even number of values, the higher of the middle two, so that it is always a figure that was measured.</summary>
    public static double Median(this IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted[sorted.Count / 2];
    }
}

namespace Crewloom.Cli;

internal static class TimeBudget
{
    // A limit too short even to read and write is overrun anyway, and an empty roster would be no use to anybody.
    private const double LeastShare = 0.3;

    /// <summary>What is left of a limit on the whole run for its search, and at least a fair share of it.</summary>
    public static TimeSpan? ForSearch(TimeSpan? limit, TimeSpan spent, TimeSpan toWrite) =>
        limit is { } whole ? TimeSpan.FromTicks(Math.Max((whole - spent - toWrite).Ticks, (whole * LeastShare).Ticks)) : null;
}

using Crewloom.Model;

namespace Crewloom.Rules.Limits;

/// <summary>Some hours on a line, and the assigned pairing that brings them; null where they were fixed already.</summary>
internal readonly record struct HourShare(Pairing? Pairing, Stretch Stretch);

/// <summary>A window that holds too many minutes, and the pairings that add some.</summary>
internal sealed record HourBreach(TimeRange Window, double Total, IReadOnlyList<Pairing> Pairings)
{
    public Message Describe(Message what, int limit, string window)
    {
        var (total, most) = (Clock.FormatDuration(Total), Clock.FormatDuration(limit));
        return new($"{what.English} {total}, at most {most}, in {window}", $"{window} {what.Chinese} {total}，上限 {most}");
    }
}

/// <summary>Windows that may start at any minute.</summary>
internal static class HourWindows
{
    public static int Minutes(this Window window) => window.Number * Clock.MinutesPerHour;

    public static string Format(TimeRange window, ZoneCalendar calendar) => $"{calendar.Format(window.Start)} – {calendar.Format(window.End)}";

    public static IEnumerable<TimeRange> StartingAt(this Window window, IEnumerable<int> starts) =>
        starts.Distinct().Order().Select(start => new TimeRange(start, start + window.Minutes()));

    /// <summary>
    /// The windows among which the fullest is, in order. The total changes evenly until an edge of the window meets an edge of
    /// some hours, so it peaks at such a meeting, or where the window holds just one minute of a pairing.
    /// </summary>
    public static IEnumerable<TimeRange> Peaks(IEnumerable<HourShare> hours, Window window) => window.StartingAt(
        from share in hours
        let time = share.Stretch.Time
        from edge in new[] { time.Start, time.Start + 1, time.End - 1, time.End }
        from start in new[] { edge, edge - window.Minutes() }
        select start);

    /// <summary>Of windows in order, those over a limit to which a pairing adds: the worst of each overlapping run.</summary>
    public static IEnumerable<HourBreach> Breaches(IReadOnlyList<HourShare> hours, IEnumerable<TimeRange> windows, int limit) => WorstOfEachRun(
        from window in windows
        let total = hours.Sum(share => share.Stretch.Within(window))
        where total > limit + MaxHoursRule.Tolerance
        let pairings = hours.Where(share => share.Stretch.Within(window) > 0).Select(share => share.Pairing).OfType<Pairing>().Distinct().ToList()
        where pairings.Count > 0
        select new HourBreach(window, total, pairings));

    /// <summary>The fullest of some windows to which a pairing adds; null where there is none.</summary>
    public static WindowFigure? Fullest(IReadOnlyList<HourShare> hours, IEnumerable<TimeRange> windows, ZoneCalendar calendar) =>
        Breaches(hours, windows, limit: 0).MaxBy(each => each.Total) is { } fullest ? new(calendar.DaysTouched(fullest.Window), fullest.Total) : null;

    public static IEnumerable<HourBreach> WorstOfEachRun(IEnumerable<HourBreach> breaches)
    {
        var worst = new List<HourBreach>();
        foreach (var breach in breaches)
        {
            if (worst.Count == 0 || !worst[^1].Window.Overlaps(breach.Window))
            {
                worst.Add(breach);
            }
            else if (breach.Total > worst[^1].Total)
            {
                worst[^1] = breach;
            }
        }

        return worst;
    }
}

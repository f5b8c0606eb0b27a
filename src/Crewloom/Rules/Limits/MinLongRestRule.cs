using Crewloom.Model;

namespace Crewloom.Rules.Limits;

/// <summary>Each window holds one unbroken stretch free of duty. A layover counts.</summary>
internal sealed record MinLongRestRule(int Minutes, Window Window) : ILineRule
{
    public IEnumerable<WindowFigure> Figures(Line line)
    {
        TimeRange[] duties =
            [.. line.Work.SelectMany(work => work.Timing.Stretches(HourKind.Duty)).Select(duty => duty.Time).OrderBy(duty => duty.Start)];
        return line.WindowsOf(Window).Select(days => new WindowFigure(days, LongestRest(duties, line.Scenario.Calendar.TimeOf(days))));
    }

    public IEnumerable<Violation> Check(Line line) =>
        from breach in Figures(line).Where(figure => figure.Value < Minutes).WorstOfEachRun(rest => -rest)
        let days = Clock.FormatDays(breach.Days)
        select new Violation("min_long_rest", new(
            $"longest rest {Clock.FormatDuration(breach.Value)}, needs {Clock.FormatDuration(Minutes)}, in {days}",
            $"{days} 最长连续休息 {Clock.FormatDuration(breach.Value)}，至少需要 {Clock.FormatDuration(Minutes)}"),
            line.Person, line.PairingsIn(breach.Days));

    /// <summary>The longest free stretch in a window, given duties in order of start.</summary>
    public static int LongestRest(ReadOnlySpan<TimeRange> duties, TimeRange window)
    {
        var (longest, freeFrom) = (0, window.Start);
        foreach (var duty in duties)
        {
            if (duty.Overlaps(window))
            {
                longest = Math.Max(longest, duty.Start - freeFrom);
                freeFrom = Math.Max(freeFrom, duty.End);
            }
        }

        return Math.Max(longest, window.End - freeFrom);
    }
}

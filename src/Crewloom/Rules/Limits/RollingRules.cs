using Crewloom.Model;

namespace Crewloom.Rules.Limits;

/// <summary><c>max_block</c>, <c>max_duty</c> or <c>max_credit</c> in any so many consecutive hours.</summary>
internal sealed record RollingHoursRule(HourKind Kind, int Minutes, Window Window) : ILineRule
{
    public IEnumerable<Violation> Check(Line line)
    {
        var hours = Shares(line);
        return from breach in HourWindows.Breaches(hours, HourWindows.Peaks(hours, Window), Minutes)
               let text = breach.Describe(Wording.Of(Kind), Minutes, HourWindows.Format(breach.Window, line.Scenario.Calendar))
               select new Violation($"max_{Kind.Keyword()}", text, line.Person, breach.Pairings);
    }

    public WindowFigure? Fullest(Line line) =>
        Shares(line) is var hours ? HourWindows.Fullest(hours, HourWindows.Peaks(hours, Window), line.Scenario.Calendar) : null;

    private HourShare[] Shares(Line line) =>
    [
        .. line.Pairings.SelectMany(pairing => pairing.Timing.Stretches(Kind), (pairing, stretch) => new HourShare(pairing, stretch)),
        .. line.Activities.SelectMany(activity => activity.Timing.Stretches(Kind), (_, stretch) => new HourShare(null, stretch)),
    ];
}

/// <summary><c>max_pairings</c> in any so many consecutive hours.</summary>
internal sealed record RollingPairingsRule(int Count, Window Window) : ILineRule
{
    // The fullest window can always be moved on until it holds only the last minute of its first pairing.
    public IEnumerable<Violation> Check(Line line) =>
        from breach in HourWindows.WorstOfEachRun(
            from window in Window.StartingAt(line.Pairings.Select(pairing => pairing.Time.End - 1))
            let touching = line.Pairings.Where(pairing => pairing.Time.Overlaps(window)).ToList()
            where touching.Count > Count
            select new HourBreach(window, touching.Count, touching))
        let time = HourWindows.Format(breach.Window, line.Scenario.Calendar)
        select new Violation("max_pairings", Describe(breach.Pairings.Count, time), line.Person, breach.Pairings);

    private Message Describe(int count, string time) =>
        new($"{count} pairings, at most {Count}, in {time}", $"{time} 有 {count} 个任务环，上限 {Count} 个");
}

/// <summary><c>min_long_rest</c> in any so many consecutive hours that a pairing touches.</summary>
internal sealed record RollingLongRestRule(int Minutes, Window Window) : ILineRule
{
    public IEnumerable<Violation> Check(Line line)
    {
        TimeRange[] duties =
            [.. line.Work.SelectMany(work => work.Timing.Stretches(HourKind.Duty)).Select(duty => duty.Time).OrderBy(duty => duty.Start)];

        // The first window to fail has just lost a minute of the last long rest, or has just reached a pairing.
        var starts = duties.Select(duty => duty.Start - Minutes + 1)
            .Concat(line.Pairings.Select(pairing => pairing.Time.Start - Window.Minutes() + 1));
        return from breach in HourWindows.WorstOfEachRun(
                   from window in Window.StartingAt(starts)
                   let touching = line.Pairings.Where(pairing => pairing.Time.Overlaps(window)).ToList()
                   let lacking = Minutes - MinLongRestRule.LongestRest(duties, window)
                   where touching.Count > 0 && lacking > 0
                   select new HourBreach(window, lacking, touching))
               let time = HourWindows.Format(breach.Window, line.Scenario.Calendar)
               let longest = Clock.FormatDuration(Minutes - breach.Total)
               select new Violation("min_long_rest", new(
                   $"longest rest {longest}, needs {Clock.FormatDuration(Minutes)}, in {time}",
                   $"{time} 最长连续休息 {longest}，至少需要 {Clock.FormatDuration(Minutes)}"), line.Person, breach.Pairings);
    }
}

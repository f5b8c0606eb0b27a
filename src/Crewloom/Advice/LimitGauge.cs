using Crewloom.Model;
using Crewloom.Regulations.Lines;
using Crewloom.Rules;
using Crewloom.Rules.Limits;

namespace Crewloom.Advice;

/// <summary>Reads a line against a limit, from the same figures by which the checker judges it.</summary>
internal static class LimitGauge
{
    /// <summary>Where several rows of <c>limits</c> bound the same figure, only the tightest is given.</summary>
    public static IReadOnlyList<LimitUsage> ReadAll(Rulebook rules, Line line) =>
    [
        .. rules.LineRules(line.Person).Select(rule => Read(rule, line)).OfType<LimitUsage>()
            .GroupBy(usage => (usage.Rule, usage.Label), (_, alike) => alike.MinBy(usage => usage.Room)!),
        .. rules.LineRules(line.Person).OfType<RegulationRule>().SelectMany(pack => ReadPack(pack, line)),
    ];

    /// <summary>Null for a rule that is not a limit, or that has nothing to measure on this line.</summary>
    public static LimitUsage? Read(ILineRule rule, Line line) => rule switch
    {
        MaxHoursRule hours => Most($"max_{hours.Kind.Keyword()}", Label(Wording.Of(hours.Kind), hours.Window), hours.Minutes, isHours: true,
            hours.Figures(line).DefaultIfEmpty(FixedHours(hours, line))),
        RollingHoursRule hours => Most($"max_{hours.Kind.Keyword()}", Label(Wording.Of(hours.Kind), hours.Window), hours.Minutes, isHours: true,
            [hours.Fullest(line) ?? new(line.Scenario.Period, 0)]),
        MaxPairingsRule count => Most("max_pairings", Label(new("pairings", "任务环数"), count.Window), count.Count, isHours: false,
            count.Figures(line).DefaultIfEmpty(new(line.Scenario.Period, 0))),
        MaxConsecutiveDaysRule run => Most("max_consecutive_days", new("working days in a row", "连续工作天数"), run.Days, isHours: false,
            MaxConsecutiveDaysRule.Figures(line).DefaultIfEmpty(new(line.Scenario.Period, 0))),
        MinDaysOffRule off => Least("min_days_off", Label(new("days off", "休息天数"), off.Window), off.Days, isHours: false, off.Figures(line)),
        MinLongRestRule rest => Least("min_long_rest", Label(new("longest rest", "最长连续休息"), rest.Window), rest.Minutes, isHours: true,
            rest.Figures(line)),
        MinRestRule rest => Least("min_rest", new("shortest rest", "最短休息"), rest.Minutes, isHours: true, Rests(line)),
        _ => null,
    };

    private static IEnumerable<LimitUsage> ReadPack(RegulationRule pack, Line line)
    {
        var timeline = pack.TimelineOf(line);
        foreach (var cap in pack.Rules.OfType<CumulativeRule>())
        {
            if (cap.Fullest(timeline) is { } fullest)
            {
                var label = Label(CumulativeRule.Name(cap.Workload), cap.Window);
                yield return Most(cap.Provision.Id, label, cap.Provision.Value, isHours: true, [fullest]) with { Source = cap.Provision.Source };
            }
        }
    }

    private static Message Label(Message what, Window window) =>
        new($"{what.English} {Phrases.Of(window).English}", $"{Phrases.Of(window).Chinese}{what.Chinese}");

    // A person with no pairing still has the year so far behind them.
    private static WindowFigure FixedHours(MaxHoursRule rule, Line line)
    {
        var period = line.Scenario.Period;
        var days = rule.Window.Around([period.First], period).Last();
        var time = line.Scenario.Calendar.TimeOf(days);
        return new WindowFigure(days, line.Activities.Sum(activity => activity.Timing.Within(rule.Kind, time)));
    }

    private static IEnumerable<WindowFigure> Rests(Line line) =>
        from pair in line.Work.Zip(line.Work.Skip(1))
        where pair.First.Pairing is not null || pair.Second.Pairing is not null
        let rest = Math.Max(0, pair.Second.Time.Start - pair.First.Time.End)
        select new WindowFigure(new(Math.Min(pair.First.Timing.Days.Last, pair.Second.Timing.Days.First), pair.Second.Timing.Days.First), rest);

    private static LimitUsage Most(string rule, Message label, int limit, bool isHours, IEnumerable<WindowFigure> figures) =>
        Usage(rule, label, limit, isMinimum: false, isHours, figures.MaxBy(figure => figure.Value));

    private static LimitUsage? Least(string rule, Message label, int limit, bool isHours, IEnumerable<WindowFigure> figures) =>
        figures.ToList() is [_, ..] all ? Usage(rule, label, limit, isMinimum: true, isHours, all.MinBy(figure => figure.Value)) : null;

    private static LimitUsage Usage(string rule, Message label, int limit, bool isMinimum, bool isHours, WindowFigure figure)
    {
        var unit = isHours ? 60.0 : 1;
        return new(
            rule, label, figure.Value / unit, limit / unit, isMinimum, isHours, Clock.ToDate(figure.Days.First), Clock.ToDate(figure.Days.Last));
    }
}

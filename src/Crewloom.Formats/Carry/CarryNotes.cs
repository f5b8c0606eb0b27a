using Crewloom.Advice;
using Crewloom.Advice.Carry;
using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Formats.Carry;

/// <summary>Tells the planner where a carry may not do what they expect.</summary>
internal static class CarryNotes
{
    /// <param name="view">The roster that was carried.</param>
    /// <param name="next">The next period with only its own rows.</param>
    /// <param name="carried">The next period after the carry.</param>
    /// <param name="activities">The rows added.</param>
    public static IEnumerable<Message> Of(RosterView view, Scenario next, Scenario carried, IEnumerable<CarriedActivity> activities) =>
        [.. OnTheRoster(view, next), .. OnPeople(view.Scenario, next, activities), .. OnRules(carried)];

    private static IEnumerable<Message> OnTheRoster(RosterView view, Scenario next)
    {
        if (Evaluation.Of(view.Scenario, view.Roster).Violations.Count is > 0 and var count)
        {
            yield return new(
                $"The roster has {Phrases.Count(count, "violation", "violations")}, and was carried as it is.", $"排班表有 {count} 项违规，已按原样结转。");
        }

        if (new DayRange(view.Scenario.Period.Last + 1, next.Period.First - 1) is { Count: > 0 } gap)
        {
            yield return new(
                $"Neither scenario covers {Clock.FormatDays(gap)}, so those days count as free.", $"两个场景都不包含 {Clock.FormatDays(gap)}，这些日子按休息计。");
        }
    }

    private static IEnumerable<Message> OnPeople(Scenario scenario, Scenario next, IEnumerable<CarriedActivity> activities)
    {
        if (Missing(scenario, next) is [_, ..] gone)
        {
            yield return new($"Not in the next scenario, so not carried: {gone}.", $"以下人员不在下一场景中，未予结转：{gone}。");
        }

        if (Missing(next, scenario) is [_, ..] joined)
        {
            yield return new(
                $"New in the next scenario, so their empty prior_ cells take their group's mean: {joined}.",
                $"以下人员是下一场景新增的，其空白的 prior_ 列取所在组的平均值：{joined}。");
        }

        var doubled = activities.Select(each => each.Activity).Where(activity => HasHours(activity)
            && next.ActivitiesOf(next.FindCrew(activity.CrewId)!)
                .Any(own => own.Kind is ActivityKind.Hours or ActivityKind.Flown && own.Time.Overlaps(activity.Time)));
        if (Phrases.Some(doubled.Select(activity => activity.CrewId)) is [_, ..] people)
        {
            yield return new(
                $"The next scenario has history of its own for the same days, which was kept: {people}. "
                + "If it is the same work, delete it, or it counts twice.",
                $"下一场景中已有同一时段的历史记录，已予保留：{people}。如属同一任务，请将其删除，否则会重复计算。");
        }
    }

    private static IEnumerable<Message> OnRules(Scenario next)
    {
        if (!next.Parts.Objectives.Spreads.Any(term => term.Measure is { IsHours: true, Kind: not MeasureKind.DailyBlock } && term.Weight > 0))
        {
            yield return new(
                "No objective of the next scenario reads prior_block. Add spread:block to even out hours over the year.",
                "下一场景的目标都不使用 prior_block。如需全年飞时均衡，请加入 spread:block。");
        }

        if (next.Parts.Limits.Any(limit => limit.Kind == LimitKind.MaxPairings && limit.Value > 1 && SpansBoundary(limit.Window, next)))
        {
            yield return new(
                "max_pairings does not count history, so a window across the boundary is kept only where this period fills it alone.",
                "max_pairings 不统计历史记录，跨周期的窗口仅在本期任务已将其占满时才受限制。");
        }

        var pins = next.Parts.Pinned.Count == 0 ? [] : Evaluation.Of(next, new Roster(next.Parts.Pinned)).Violations;
        foreach (var violation in pins)
        {
            yield return new($"Pinned work of the next scenario breaks a rule: {violation}", $"下一场景的锁定任务违反规则：{violation.Describe(Language.Chinese)}");
        }
    }

    private static string Missing(Scenario from, Scenario other) =>
        Phrases.Some(from.Crew.Select(person => person.Id).Where(id => other.FindCrew(id) is null));

    private static bool HasHours(Activity activity) => activity.Timing.Total(HourKind.Block) + activity.Timing.Total(HourKind.Duty) > 0;

    private static bool SpansBoundary(Window window, Scenario next) =>
        window.Kind == WindowKind.Hours || window.Around([next.Period.First], next.Period).First().First < next.Period.First;
}

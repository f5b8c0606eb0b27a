using Crewloom.Model;
using static System.FormattableString;

namespace Crewloom.Rules;

/// <summary>A rule as a planner reads it.</summary>
/// <param name="Rule">Its name in violations.</param>
/// <param name="Text">What it demands, with the figure in force.</param>
/// <param name="Source">The article of the regulation, or the table that sets it.</param>
internal sealed record RuleInForce(string Rule, Message Text, string Source)
{
    /// <summary>The rules that hold in every scenario, and those of its own tables.</summary>
    public static IEnumerable<RuleInForce> OfCompany(ScenarioParts parts) =>
    [
        new("base", new("crew take only pairings of their own base", "机组人员只执行本基地的任务环"), "pairings"),
        new("qualification", new("crew hold every qualification that a pairing requires", "机组人员须具备任务环要求的全部资质"), "pairings"),
        new("overlap", new("a pairing overlaps neither another nor a fixed activity", "任务环不得与其他任务环或既定活动重叠"), "activities"),
        new("combination", new("each team fits an option of its complement", "每套机组须符合一种搭配方案"), "combinations"),
        .. parts.Pinned.Count == 0 ? [] : new[] { new RuleInForce("pinned", new("pinned assignments are kept", "保留已锁定的安排"), "pinned") },
        .. parts.Limits.Select(limit => new RuleInForce(limit.Kind.Keyword(), For(Describe(limit), limit.Who, new("for", "适用人员")), "limits")),
        .. parts.TeamRules.Select(rule => new RuleInForce(rule.Id, For(Describe(rule), rule.Pairings, new("on pairings", "适用任务环")), "team_rules")),
    ];

    private static Message For(Message text, Selector scope, Message lead) => scope.Conditions.Count == 0
        ? text
        : new($"{text.English}, {lead.English} '{scope}'", $"{text.Chinese}（{lead.Chinese}：{scope}）");

    private static Message Describe(Limit limit)
    {
        var value = Limit.IsDuration(limit.Kind) ? Clock.FormatDuration(limit.Value) : Invariant($"{limit.Value}");
        var during = Describe(limit.Window);
        Message Hours(HourKind kind) =>
            new($"at most {value} of {Wording.Of(kind).English} {during.English}", $"{during.Chinese}{Wording.Of(kind).Chinese}不超过 {value}");

        return limit.Kind switch
        {
            LimitKind.MinRest => new($"{value} of rest between one piece of work and the next", $"两次任务之间至少休息 {value}"),
            LimitKind.MaxBlock => Hours(HourKind.Block),
            LimitKind.MaxDuty => Hours(HourKind.Duty),
            LimitKind.MaxCredit => Hours(HourKind.Credit),
            LimitKind.MaxPairings =>
                new($"at most {value} {(limit.Value == 1 ? "pairing" : "pairings")} {during.English}", $"{during.Chinese}最多 {value} 个任务环"),
            LimitKind.MaxConsecutiveDays => new($"at most {value} working days in a row", $"最多连续工作 {value} 天"),
            LimitKind.MinDaysOff => new($"at least {value} days off {during.English}", $"{during.Chinese}至少休息 {value} 天"),
            LimitKind.MinLongRest => new($"one unbroken rest of {value} {during.English}", $"{during.Chinese}须有一次连续 {value} 的休息"),
            _ => new($"at most {value} people on a pairing {during.English}", $"{during.Chinese}最多 {value} 人执行任务"),
        };
    }

    private static Message Describe(Window window) => window.Kind switch
    {
        WindowKind.Period => new("in the period", "排班期内"),
        WindowKind.Month => new("in a calendar month", "任一日历月内"),
        WindowKind.Year => new("in a calendar year", "任一日历年内"),
        WindowKind.Days when window.Number > 1 => new($"in any {window.Number} consecutive days", $"任何连续 {window.Number} 天内"),
        WindowKind.Hours => new($"in any {window.Number} consecutive hours", $"任何连续 {window.Number} 小时内"),
        WindowKind.Date => new($"on {window}", $"{window} 当天"),
        _ => new("on any one day", "每天"),
    };

    private static Message Describe(TeamRule rule)
    {
        var (value, who) = (Invariant($"{rule.Value}"), rule.Who.Conditions.Count == 0 ? new Message("of the team", "成员") : Matching(rule.Who));
        return rule.Kind switch
        {
            TeamRuleKind.AtMost => new($"at most {value} {who.English}", $"{who.Chinese}最多 {value} 人"),
            TeamRuleKind.AtLeast => new($"at least {value} {who.English}", $"{who.Chinese}至少 {value} 人"),
            TeamRuleKind.Needs => new(
                $"each {who.English} flies with {value} {Matching(rule.With).English}", $"{who.Chinese}须与 {value} 名{Matching(rule.With).Chinese}同组"),
            TeamRuleKind.MaxSum =>
                new($"{rule.SumColumn} {who.English} adds up to at most {value}", $"{who.Chinese}的 {rule.SumColumn} 合计不超过 {value}"),
            _ => new($"{rule.SumColumn} {who.English} adds up to at least {value}", $"{who.Chinese}的 {rule.SumColumn} 合计不少于 {value}"),
        };
    }

    private static Message Matching(Selector who) => new($"of those matching '{who}'", $"符合“{who}”的成员");
}

using Crewloom.Model;
using Crewloom.Regulations.Lines;
using Crewloom.Rules;
using Crewloom.Rules.Limits;

namespace Crewloom.Advice;

/// <summary>Puts refusals into plain words, and measures how narrow they are.</summary>
internal static class Causes
{
    public static IReadOnlyList<RefusalCause> Group(Draft draft, Pairing pairing, IEnumerable<(CrewMember Person, Objection Objection)> refused) =>
    [
        .. from each in refused
           group new Refusal(each.Person, [each.Objection.Violation])
               by (each.Objection.Violation.Rule, Reason: ReasonFor(each.Objection, draft.LineOf(each.Person), pairing)) into people
           let count = people.Count()
           orderby count descending
           select new RefusalCause(people.Key.Rule, people.Key.Reason.For(count), [.. people]),
    ];

    /// <summary>By how much a person misses, as time. A rule with no such measure counts as a day, and what no swap can mend as far more.</summary>
    public static double MinutesShort(Objection objection, Line line, Pairing pairing) => objection.Rule switch
    {
        QualificationRule => 7 * Clock.MinutesPerDay,
        OverlapRule => Clock.MinutesPerDay + line.Pairings.Select(own => own.Time)
            .Concat(line.Activities.Where(activity => activity.BlocksPairings).Select(activity => activity.Time)).Sum(pairing.Time.MinutesShared),
        MinRestRule rule => rule.Minutes - line.Work.Min(work => Math.Max(work.Time.Start - pairing.Time.End, pairing.Time.Start - work.Time.End)),
        { } rule when LimitGauge.Read(rule, line.With(pairing)) is { } usage => -usage.Room * (usage.IsHours ? 60 : Clock.MinutesPerDay),
        _ => Clock.MinutesPerDay,
    };

    private static Reason ReasonFor(Objection objection, Line line, Pairing pairing) => objection.Rule switch
    {
        QualificationRule => Lacking(string.Join('/', pairing.Requires.Where(name => !line.Person.Holds(name, pairing.Days)))),
        OverlapRule => Occupied(line, pairing),
        MinRestRule rule => new($"lacks {Time(rule.Minutes)} of rest", $"lack {Time(rule.Minutes)} of rest", $"休息不足 {Time(rule.Minutes)}"),
        MaxHoursRule rule => Passing(Wording.Of(rule.Kind), rule.Minutes, rule.Window),
        RollingHoursRule rule => Passing(Wording.Of(rule.Kind), rule.Minutes, rule.Window),
        MaxPairingsRule rule => Reason.Alike(
            $"would pass {Phrases.Count(rule.Count, "pairing", "pairings")} {Phrases.Of(rule.Window)}",
            $"{Phrases.Of(rule.Window).Chinese}任务环将超过 {rule.Count} 个"),
        MaxConsecutiveDaysRule rule => Reason.Alike(
            $"would work more than {Phrases.Count(rule.Days, "day", "days")} in a row", $"连续工作将超过 {rule.Days} 天"),
        MinDaysOffRule rule => Reason.Alike(
            $"would have fewer than {Phrases.Count(rule.Days, "day", "days")} off {Phrases.Of(rule.Window)}",
            $"{Phrases.Of(rule.Window).Chinese}休息将少于 {rule.Days} 天"),
        MinLongRestRule rule => Reason.Alike(
            $"would lose the {Time(rule.Minutes)} rest {Phrases.Of(rule.Window)}",
            $"{Phrases.Of(rule.Window).Chinese}内将没有 {Time(rule.Minutes)} 的连续休息"),
        RegulationRule pack when ReasonIn(pack, objection.Violation) is { } reason => reason.Citing(objection.Violation.Source),
        _ => Breaking(objection.Violation).Citing(objection.Violation.Source),
    };

    // A pack is one line rule, whose provisions go by name.
    private static Reason? ReasonIn(RegulationRule pack, Violation violation) =>
        pack.Rules.FirstOrDefault(rule => rule.Provision.Id == violation.Rule) switch
        {
            CumulativeRule cap => Passing(CumulativeRule.Name(cap.Workload), cap.Provision.Value, cap.Window),
            { Provision.Text: var demand } => Reason.Alike($"would break '{demand.English}'", $"将违反“{demand.Chinese}”"),
            null when violation.Rule.Contains("rest", StringComparison.Ordinal) => new("lacks the rest owed", "lack the rest owed", "休息不足"),
            null => null,
        };

    private static Reason Lacking(string names) => new($"lacks the qualification {names}", $"lack the qualification {names}", $"缺少 {names} 资质");

    private static Reason Passing(Message hours, int minutes, Window window) => Reason.Alike(
        $"would pass {Time(minutes)} {hours} {Phrases.Of(window)}",
        $"{Phrases.Of(window).Chinese}{hours.Chinese}将超过 {Time(minutes)}");

    private static Reason Occupied(Line line, Pairing pairing) =>
        line.Activities.FirstOrDefault(activity => activity.BlocksPairings && activity.Time.Overlaps(pairing.Time))?.Kind switch
        {
            null or ActivityKind.Flown => new("is flying", "are flying", "已有飞行任务"),
            ActivityKind.Off => new("has fixed time off", "have fixed time off", "已安排休息"),
            ActivityKind.Training => new("is in training", "are in training", "正在训练"),
            { } kind => new($"is on {Wording.Of(kind)}", $"are on {Wording.Of(kind)}", $"已安排{Wording.Of(kind).Chinese}"),
        };

    private static Reason Breaking(Violation violation) => violation switch
    {
        { Rule: "team_rule" } => Reason.Alike("may not fly with this team", "不符合本机组的搭配规则"),
        { Rule: "max_crew_at_work" } => Reason.Alike("would be one too many at work that day", "将使当天执行任务的人数超限"),
        _ => Reason.Alike($"would break {violation.Rule}", $"将违反 {violation.Rule}"),
    };

    private static string Time(int minutes) => Clock.FormatDuration(minutes);

    private sealed record Reason(string One, string Many, string Chinese)
    {
        public static Reason Alike(string english, string chinese) => new(english, english, chinese);

        public Reason Citing(string? source) => source is null ? this : new($"{One} [{source}]", $"{Many} [{source}]", $"{Chinese} [{source}]");

        public Message For(int count) => new(Phrases.Count(count, One, Many), $"{count} 人{Chinese}");
    }
}

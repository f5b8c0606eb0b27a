using Crewloom.Model;
using static System.FormattableString;

namespace Crewloom.Rules;

/// <summary>A team rule that a team does not meet as it stands.</summary>
/// <param name="Violation">What to report if no open seats excuse it.</param>
/// <param name="Lacking">How many more people could meet it; null where more people cannot help.</param>
internal sealed record TeamRuleFinding(Violation Violation, int? Lacking)
{
    /// <summary>Decimal cells do not add up exactly in binary.</summary>
    public const double SumTolerance = 1e-9;

    /// <summary>Null where the team meets the rule.</summary>
    public static TeamRuleFinding? Of(TeamRule rule, Pairing pairing, IReadOnlyList<CrewMember> team)
    {
        var (day, total) = (pairing.Days.First, 0.0);
        IReadOnlyList<CrewMember> who = [];
        for (var member = 0; member < team.Count; member++)
        {
            if (rule.Who.Selects(team[member], day))
            {
                who = [.. who, team[member]];
                total += rule.IsSum ? team[member].Number(rule.SumColumn, day) ?? 0 : 1;
            }
        }

        return rule.Kind switch
        {
            TeamRuleKind.AtMost or TeamRuleKind.MaxSum when total > rule.Value + SumTolerance =>
                Found(rule, pairing, who, total, new("at most", "最多"), null),
            TeamRuleKind.AtLeast when total < rule.Value =>
                Found(rule, pairing, who, total, new("needs", "至少需要"), (int)Math.Ceiling(rule.Value - total)),
            TeamRuleKind.MinSum when total < rule.Value - SumTolerance =>
                Found(rule, pairing, who, total, new("needs", "至少需要"), 1),
            TeamRuleKind.Needs when who.Count > 0 => Unaccompanied(rule, pairing, who, team),
            _ => null,
        };
    }

    private static TeamRuleFinding Found(TeamRule rule, Pairing pairing, IReadOnlyList<CrewMember> who, double total, Message bound, int? lacking)
    {
        var names = who.Count == 0 ? "" : $" ({string.Join(", ", who)})";
        Message text = rule.IsSum
            ? new(Invariant($"{rule.SumColumn} adds up to {total:0.##}{names}, {bound.English} {rule.Value}"),
                Invariant($"{rule.SumColumn} 合计 {total:0.##}{names}，{bound.Chinese} {rule.Value}"))
            : new(Invariant($"{total} match '{rule.Who}'{names}, {bound.English} {rule.Value}"),
                Invariant($"{total} 人符合“{rule.Who}”{names}，{bound.Chinese} {rule.Value} 人"));
        return new TeamRuleFinding(Breach(rule, pairing, text), lacking);
    }

    private static TeamRuleFinding? Unaccompanied(TeamRule rule, Pairing pairing, IReadOnlyList<CrewMember> who, IReadOnlyList<CrewMember> team)
    {
        var (person, company) = who
            .Select(person => (person, company: team.Count(other => other != person && rule.With.Selects(other, pairing.Days.First))))
            .MinBy(each => each.company);
        return company >= rule.Value ? null : new TeamRuleFinding(
            Breach(rule, pairing, new(
                Invariant($"{person} flies with {company} matching '{rule.With}', needs {rule.Value}"),
                Invariant($"与 {person} 同组且符合“{rule.With}”的有 {company} 人，至少需要 {rule.Value} 人"))),
            (int)Math.Ceiling(rule.Value - company));
    }

    private static Violation Breach(TeamRule rule, Pairing pairing, Message text) =>
        new("team_rule", new($"{rule.Id} on {pairing}: {text.English}", $"{pairing} 违反 {rule.Id}：{text.Chinese}"), null, pairing)
        {
            Source = rule.Source,
        };
}

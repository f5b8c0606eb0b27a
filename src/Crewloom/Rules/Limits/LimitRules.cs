using Crewloom.Model;

namespace Crewloom.Rules.Limits;

/// <summary>Turns a row of <c>limits</c> into the rule that judges it.</summary>
internal static class LimitRules
{
    public static ILineRule For(Limit limit) => limit.Kind switch
    {
        LimitKind.MinRest => new MinRestRule(limit.Value),
        LimitKind.MaxBlock => new MaxHoursRule(HourKind.Block, limit.Value, limit.Window),
        LimitKind.MaxDuty => new MaxHoursRule(HourKind.Duty, limit.Value, limit.Window),
        LimitKind.MaxCredit => new MaxHoursRule(HourKind.Credit, limit.Value, limit.Window),
        LimitKind.MaxPairings => new MaxPairingsRule(limit.Value, limit.Window),
        LimitKind.MaxConsecutiveDays => new MaxConsecutiveDaysRule(limit.Value),
        LimitKind.MinDaysOff => new MinDaysOffRule(limit.Value, limit.Window),
        LimitKind.MinLongRest => new MinLongRestRule(limit.Value, limit.Window),
        _ => throw new ArgumentException($"{limit.Kind.Keyword()} is not a limit on one line.", nameof(limit)),
    };
}

using Crewloom.Model;

namespace Crewloom.Rules.Limits;

/// <summary>Turns a row of <c>limits</c> into the rule that judges it.</summary>
internal static class LimitRules
{
    public static ILineRule For(Limit limit) => limit.Kind switch
    {
        LimitKind.MinRest => new MinRestRule(limit.Value),
        LimitKind.MaxBlock => MaxHours(HourKind.Block, limit),
        LimitKind.MaxDuty => MaxHours(HourKind.Duty, limit),
        LimitKind.MaxCredit => MaxHours(HourKind.Credit, limit),
        LimitKind.MaxPairings when IsRolling(limit) => new RollingPairingsRule(limit.Value, limit.Window),
        LimitKind.MaxPairings => new MaxPairingsRule(limit.Value, limit.Window),
        LimitKind.MaxConsecutiveDays => new MaxConsecutiveDaysRule(limit.Value),
        LimitKind.MinDaysOff => new MinDaysOffRule(limit.Value, limit.Window),
        LimitKind.MinLongRest when IsRolling(limit) => new RollingLongRestRule(limit.Value, limit.Window),
        LimitKind.MinLongRest => new MinLongRestRule(limit.Value, limit.Window),
        _ => throw new ArgumentException($"{limit.Kind.Keyword()} is not a limit on one line.", nameof(limit)),
    };

    private static bool IsRolling(Limit limit) => limit.Window.Kind == WindowKind.Hours;

    private static ILineRule MaxHours(HourKind kind, Limit limit) =>
        IsRolling(limit) ? new RollingHoursRule(kind, limit.Value, limit.Window) : new MaxHoursRule(kind, limit.Value, limit.Window);
}

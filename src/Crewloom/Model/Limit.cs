namespace Crewloom.Model;

internal enum LimitKind
{
    MinRest,
    MaxBlock,
    MaxDuty,
    MaxCredit,
    MaxPairings,
    MaxConsecutiveDays,
    MinDaysOff,
    MinLongRest,
    MaxCrewAtWork,
}

/// <summary>A row of <c>limits</c>. <see cref="Value"/> is minutes where <see cref="IsDuration"/>, and otherwise a count.</summary>
internal sealed record Limit(LimitKind Kind, Selector Who, int Value, Window Window = default)
{
    public static bool IsDuration(LimitKind kind) =>
        kind is LimitKind.MinRest or LimitKind.MaxBlock or LimitKind.MaxDuty or LimitKind.MaxCredit or LimitKind.MinLongRest;
}

namespace Crewloom.Model;

internal enum TeamRuleKind
{
    AtMost,
    AtLeast,
    Needs,
    MaxSum,
    MinSum,
}

/// <summary>A rule on who flies together, on every pairing that <see cref="Pairings"/> selects.</summary>
internal sealed record TeamRule(string Id, Selector Pairings, TeamRuleKind Kind, Selector Who, double Value)
{
    /// <summary>For <see cref="TeamRuleKind.Needs"/>: who must come along.</summary>
    public Selector With { get; init; } = Selector.Everything;

    /// <summary>For the sums: the crew column that is added up.</summary>
    public string SumColumn { get; init; } = "";

    /// <summary>The article that demands it; null for a company's own rule.</summary>
    public string? Source { get; init; }

    public bool IsSum => Kind is TeamRuleKind.MaxSum or TeamRuleKind.MinSum;
}

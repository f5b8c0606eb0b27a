namespace Crewloom.Model;

internal enum MeasureKind
{
    Block,
    Duty,
    Credit,
    DailyBlock,
    Layovers,
    DaysOff,
    Tag,
}

/// <summary>Something that should be shared fairly.</summary>
internal readonly record struct Measure(MeasureKind Kind, string? Tag = null)
{
    public static Measure Block => new(MeasureKind.Block);

    public static Measure DailyBlock => new(MeasureKind.DailyBlock);

    public static Measure Layovers => new(MeasureKind.Layovers);

    public bool IsHours => Kind is MeasureKind.Block or MeasureKind.Duty or MeasureKind.Credit or MeasureKind.DailyBlock;

    /// <summary>The name in the format, such as <c>daily_block</c> or <c>tag:redeye</c>.</summary>
    public override string ToString() => Kind == MeasureKind.Tag ? $"tag:{Tag}" : Kind.Keyword();
}

internal readonly record struct SpreadTerm(Measure Measure, double Weight);

/// <summary>The weights of a roster's cost. None is negative, and no measure comes twice.</summary>
internal sealed record Objectives(IReadOnlyList<SpreadTerm> Spreads, double Downgrades = 0, double DeniedRequests = 0, double CrewHours = 0)
{
    public static Objectives Default { get; } =
        new([new(Measure.Block, 1), new(Measure.Layovers, 1)], Downgrades: 10, DeniedRequests: 1, CrewHours: 0.001);
}

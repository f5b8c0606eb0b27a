namespace Crewloom.Model;

/// <summary>A half-open interval, in whole minutes since 1970 UTC.</summary>
internal readonly record struct TimeRange(int Start, int End)
{
    public int Length => End - Start;

    public bool Overlaps(TimeRange other) => Start < other.End && other.Start < End;

    public int MinutesShared(TimeRange other) => Math.Max(0, Math.Min(End, other.End) - Math.Max(Start, other.Start));
}

using Crewloom.Scoring;

namespace Crewloom.Advice.Repair;

/// <summary>What a repair minimises, in this order.</summary>
internal readonly record struct Upset(double OpenHours, int People, double Cost)
{
    public bool CoversMoreThan(Upset other) => OpenHours < other.OpenHours - Score.Tolerance;

    /// <summary>Better whatever the cost.</summary>
    public bool Outranks(Upset other) => CoversMoreThan(other) || (!other.CoversMoreThan(this) && People < other.People);

    public bool IsBetterThan(Upset other) => Outranks(other) || (!other.Outranks(this) && Cost < other.Cost - Score.Tolerance);
}

namespace Crewloom.Scoring;

/// <summary>What is minimised: open hours first, then cost.</summary>
/// <param name="OpenHours">Over all pairings, priority × open seats × block hours (duty hours where block is 0).</param>
/// <param name="Cost">The weighted sum of the scenario's objectives.</param>
public readonly record struct Score(double OpenHours, double Cost)
{
    /// <summary>Differences below this are floating-point noise.</summary>
    internal const double Tolerance = 1e-7;

    /// <summary>Whether this has fewer open hours, or as many and a lower cost.</summary>
    public bool IsBetterThan(Score other) =>
        Math.Abs(OpenHours - other.OpenHours) > Tolerance ? OpenHours < other.OpenHours : Cost < other.Cost - Tolerance;
}

namespace Crewloom.Model;

/// <summary>Which built-in rule pack applies, and how the points that its text leaves open are read.</summary>
internal sealed record RegulationSettings
{
    public const string NoPack = "none";

    public string Pack { get; init; } = NoPack;
}

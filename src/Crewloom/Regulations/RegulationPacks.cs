using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Regulations;

/// <summary>The built-in rule packs, by the name that the <c>regulation</c> setting gives.</summary>
internal static class RegulationPacks
{
    public static IReadOnlyList<string> Names { get; } = [RegulationSettings.NoPack];

    public static IRegulation? For(Scenario scenario) => scenario.Settings.Regulation.Pack switch
    {
        RegulationSettings.NoPack => null,
        var unknown => throw new ArgumentException($"There is no regulation pack '{unknown}'.", nameof(scenario)),
    };
}

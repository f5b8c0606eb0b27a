using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Packs;
using Crewloom.Rules;

namespace Crewloom.Regulations;

/// <summary>The built-in rule packs, by the name that the <c>regulation</c> setting gives.</summary>
internal static class RegulationPacks
{
    public const string Ccar = "ccar-121";
    public const string CcarCabin = "ccar-121-cabin";
    public const string Faa = "faa-117";
    public const string Easa = "easa-ftl";

    public static IReadOnlyList<string> Names { get; } = [RegulationSettings.NoPack, Ccar, CcarCabin, Faa, Easa];

    public static IRegulation? For(Scenario scenario) =>
        Create(scenario.Settings, scenario.Parts.Airports) is { } pack ? new Regulation(scenario, pack) : null;

    /// <summary>The rules of the pack that some settings name, which buffers and deviations refer to.</summary>
    public static IReadOnlyList<Provision> ProvisionsOf(Settings settings) => Create(settings, [])?.Provisions ?? [];

    private static RulePack? Create(Settings settings, IReadOnlyList<Airport> airports) => settings.Regulation.Pack switch
    {
        RegulationSettings.NoPack => null,
        Ccar => new CcarPilotPack(settings, new Places(settings, airports)),
        CcarCabin => new CcarCabinPack(settings, new Places(settings, airports)),
        Faa => new FaaPack(settings, new Places(settings, airports)),
        Easa => new EasaPack(settings, new Places(settings, airports)),
        var unknown => throw new ArgumentException($"There is no regulation pack '{unknown}'.", nameof(settings)),
    };
}

using Crewloom.Formats.Schema;
using Crewloom.Model;
using Crewloom.Regulations;

namespace Crewloom.Formats.Building;

/// <summary>The settings and tables of the regulation packs. What is listed here is recognised, cleaned and put in the template.</summary>
internal static class RegulationInput
{
    public static IReadOnlyList<ColumnSpec> Settings { get; } =
    [
        new("regulation", "规章", CellKind.Keyword, new("A built-in rule pack, applied on top of the limits.", "内置的规章规则包，与限制表同时生效。"))
        {
            Aliases = "法规|适用规章",
            Choices = [.. RegulationPacks.Names.Select(name => new Term(name, name == RegulationSettings.NoPack ? "无" : name))],
        },
    ];

    public static IReadOnlyList<TableSpec> Tables { get; } = [];

    public static RegulationSettings Read(SettingsReader settings, Reading reading) =>
        reading.Settings.Regulation with { Pack = settings["regulation"].OneOf(RegulationPacks.Names) ?? RegulationSettings.NoPack };
}

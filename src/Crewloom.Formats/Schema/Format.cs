using Crewloom.Formats.Building;

namespace Crewloom.Formats.Schema;

/// <summary>Every table and setting of the scenario format. Reading, the template and the workbook's notes all follow this list.</summary>
internal static class Format
{
    /// <summary>In the order of a workbook's sheets.</summary>
    public static IReadOnlyList<TableSpec> Tables { get; } =
    [
        SettingSpecs.Table, CrewSpecs.Grades, CrewSpecs.Crew, WorkSpecs.Pairings, WorkSpecs.Legs, RuleSpecs.Combinations, RuleSpecs.TeamRules,
        RuleSpecs.Limits, CrewSpecs.Activities, CrewSpecs.Pinned, CrewSpecs.Requests, RuleSpecs.Objectives, CrewSpecs.Qualifications,
        WorkSpecs.Airports, .. RegulationInput.Tables, WorkSpecs.Flights, SettingSpecs.Columns,
    ];

    public static IReadOnlyList<ColumnSpec> Settings { get; } =
        [.. SettingSpecs.General, .. SettingSpecs.Conventions, .. RegulationInput.Settings, .. SettingSpecs.PairingLimits];

    public static TableSpec? Table(string name) => Tables.FirstOrDefault(table => table.Name == name);
}

using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Building;

/// <summary>What the reader of each table needs: the clean tables, the settings, and where to report.</summary>
internal sealed class Reading(TableSet tables, Settings settings, DayRange? period, ProblemList problems)
{
    public TableSet Tables => tables;

    public Settings Settings => settings;

    /// <summary>Null where the settings' own is at fault, so that nothing is judged against it.</summary>
    public DayRange? Period => period;

    public ProblemList Problems => problems;

    public ScenarioNames Names { get; } = new(tables);

    public IEnumerable<Entry> Rows(string table) => tables[table].Read(problems);

    public string? CrewId(Field field) => Reference(field, "crew", "id", Names.Crew);

    public string? PairingId(Field field) => Reference(field, "pairings", "id", Names.Pairings);

    /// <summary>Where the defining column is missing, that one error stands for all the references to it.</summary>
    public string? Reference(Field field, string table, string column, Vocabulary known) =>
        field.Required().IsEmpty || (problems.HasErrors && !tables[table].Has(column)) ? null : field.OneOf(known);
}

/// <summary>Turns clean tables into a scenario, checking every cell and every reference on the way.</summary>
internal static class ScenarioBuilder
{
    /// <summary>Null where there are errors.</summary>
    public static Scenario? Build(TableSet tables, ProblemList problems)
    {
        RequireTables(tables, problems);
        var settings = new SettingsReader(tables["settings"], problems);
        var reading = new Reading(tables, settings.Read(), settings.Period, problems);
        var selectors = new SelectorReader(reading);
        selectors.CheckCrewColumns(settings["fairness_groups"]);

        var grades = GradeReader.Grades(reading);
        var complements = GradeReader.Complements(reading);
        var pairings = new PairingReader(reading, complements);
        var regulation = RegulationInput.Read(settings, reading);
        var parts = new ScenarioParts(reading.Settings with { Regulation = regulation }, CrewReader.Read(reading, grades), pairings.Pairings())
        {
            Grades = grades,
            Complements = complements,
            Flights = pairings.Flights(),
            Airports = pairings.Airports(),
            Activities = CalendarReader.Activities(reading),
            Pinned = CalendarReader.Pinned(reading),
            Requests = CalendarReader.Requests(reading, selectors),
            TeamRules = RuleReader.TeamRules(reading, selectors),
            Limits = RuleReader.Limits(reading, selectors),
            Objectives = ObjectiveReader.Read(reading),
        };
        return problems.HasErrors ? null : new Scenario(parts);
    }

    private static void RequireTables(TableSet tables, ProblemList problems)
    {
        string[] required =
            ["settings", "crew", tables["flights"].Rows.Count > 0 || problems.IsBroken("flights") ? "flights" : "pairings", "combinations"];
        foreach (var name in required.Where(name => !problems.IsBroken(name)))
        {
            if (tables.Find(name) is not { } table)
            {
                problems.Add(Severity.Error, tables[name], new(
                    $"The scenario has no {name} table. Add {name}.csv, or a sheet of that name.",
                    $"场景中缺少 {name} 表。请添加 {name}.csv 或同名工作表。"));
            }
            else if (table.Rows.Count == 0)
            {
                var severity = name is "crew" or "pairings" && table.Columns.Count > 0 ? Severity.Warning : Severity.Error;
                problems.Add(severity, table, new($"The {name} table has no rows. Fill it in.", $"{name} 表中没有数据行。请填写。"));
            }
        }
    }
}

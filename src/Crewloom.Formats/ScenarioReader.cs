using Crewloom.Formats.Building;
using Crewloom.Formats.Cleaning;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Ssim;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats;

/// <summary>Reads a scenario from a folder of CSV files, a workbook, or a folder that mixes both.</summary>
public static class ScenarioReader
{
    /// <summary>The scenario at a path. Use <see cref="Load(string)"/> to see its warnings too.</summary>
    /// <exception cref="InputException">The input has errors.</exception>
    public static Scenario Read(string path) => Load(path).Require();

    /// <summary>The scenario in some CSV texts, keyed by the name of their table.</summary>
    /// <exception cref="InputException">The input has errors.</exception>
    public static Scenario FromCsv(IReadOnlyDictionary<string, string> tables)
    {
        ArgumentNullException.ThrowIfNull(tables);
        return Load(TableSet.FromCsv(tables)).Require();
    }

    /// <summary>Reads the scenario at a path, and reports bad input in the result rather than by throwing.</summary>
    public static ScenarioInput Load(string path) => Load(path, checkPins: true);

    internal static ScenarioInput Load(string path, bool checkPins)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Load(TableSet.Load(path), checkPins);
    }

    /// <summary>Without <paramref name="checkPins"/>, pinned work that breaks a rule is left for the caller to deal with.</summary>
    internal static ScenarioInput Load(TableSet tables, bool checkPins = true)
    {
        var problems = new ProblemList(tables.Problems);
        if (problems.HasErrors && tables.All.All(table => Format.Table(table.Name) is null))
        {
            return new ScenarioInput(null, tables, problems.ToList());
        }

        var clean = Cleaner.Clean(SsimFlights.Expand(tables, problems), problems);
        var scenario = ScenarioBuilder.Build(clean, problems);
        if (checkPins)
        {
            PinnedWork.Check(scenario, clean, problems);
        }

        return new ScenarioInput(problems.HasErrors ? null : scenario, clean, problems.ToList());
    }
}

using Crewloom.Formats.Building;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Sources;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats;

/// <summary>Reads a roster from a CSV file or a workbook that has the columns <c>pairing</c> and <c>crew</c>.</summary>
public static class RosterReader
{
    /// <summary>The roster in a file. Rows with no crew are open seats, and are skipped.</summary>
    /// <param name="path">The file.</param>
    /// <param name="scenario">The scenario whose ids the roster must use; null to take any ids, as after a change to the scenario.</param>
    /// <exception cref="InputException">The file cannot be read, or names a pairing or a person that the scenario lacks.</exception>
    public static Roster Read(string path, Scenario? scenario)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Read(Path.GetFileName(path), SourceFile.ReadBytes(path), scenario);
    }

    internal static Roster Read(string name, byte[] bytes, Scenario? scenario)
    {
        var problems = new ProblemList();
        var table = TableFinder.Roster(new SourceFile(name, bytes), problems);
        var pairings = scenario is null ? null : Vocabulary.OfPairings(scenario.Pairings.Select(pairing => pairing.Id));
        var crew = scenario is null ? null : Vocabulary.OfCrew(scenario.Crew.Select(person => person.Id));
        var roster = new Roster(
            from row in table.Read(problems)
            where !row["crew"].IsEmpty
            select new Assignment(Id(row["pairing"].Required(), pairings), Id(row["crew"], crew)));
        return problems.HasErrors ? throw new InputException(problems.ToList()) : roster;
    }

    private static string Id(Field field, Vocabulary? known) => known is null ? field.Text : field.OneOf(known) ?? "";
}

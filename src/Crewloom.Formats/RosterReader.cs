using Crewloom.Formats.Building;
using Crewloom.Formats.Cleaning;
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
        var file = SourceFile.Read(path);
        return Read(file.Name, file.Bytes, scenario);
    }

    internal static Roster Read(string name, byte[] bytes, Scenario? scenario)
    {
        var problems = new ProblemList();
        var table = TableIn(new SourceFile(name, bytes), problems);
        var pairings = scenario is null ? null : Vocabulary.OfPairings(scenario.Pairings.Select(pairing => pairing.Id));
        var crew = scenario is null ? null : Vocabulary.OfCrew(scenario.Crew.Select(person => person.Id));
        var roster = new Roster(
            from row in table.Read(problems)
            where !row["crew"].IsEmpty
            select new Assignment(Id(row["pairing"].Required(), pairings), Id(row["crew"], crew)));
        return problems.HasErrors ? throw new InputException(problems.ToList()) : roster;
    }

    /// <summary>In a workbook, the sheet named as the roster, or else the first with both columns.</summary>
    private static Table TableIn(SourceFile file, ProblemList problems)
    {
        var spec = CrewSpecs.Roster;
        var headings = new Headings(spec, ColumnMap.None);
        bool HasBoth(Sheet sheet) => TableFinder.Score(sheet, headings) == spec.Columns.Count;
        var sheets = TableLoader.SheetsOf(file, problems, wanted: name => spec.Keys.Contains(Spelling.NameKey(name)));
        sheets = sheets.Exists(HasBoth) ? sheets : TableLoader.SheetsOf(file, problems, wanted: _ => true);
        var sheet = sheets.Find(HasBoth) ?? sheets.FirstOrDefault() ?? new Sheet(new Origin(file.Name));
        var table = HeadingCleaner.Rename(TableFinder.Find(sheet, headings, problems), headings, problems);
        SpreadsheetDamage.Report(table, spec, problems);
        HeadingCleaner.ReportUnknown(table, spec, new HashSet<string>(), problems);
        if (table.Columns.Count == 0)
        {
            problems.Add(Severity.Error, table, new(
                "The file is empty. A roster has the columns pairing and crew.", "文件为空。排班表应有“任务环号”和“工号”两列。"));
        }

        return table;
    }

    private static string Id(Field field, Vocabulary? known) => known is null ? Spelling.Plain(field.Text) : field.OneOf(known) ?? "";
}

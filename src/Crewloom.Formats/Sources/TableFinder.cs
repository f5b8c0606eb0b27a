using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Sources;

/// <summary>Finds the table in a sheet.</summary>
internal static class TableFinder
{
    public static Table Of(SourceFile file)
    {
        var sheet = CsvSource.Read(file.Name, file.Bytes);
        var table = Table.Of(file.Stem, sheet.Rows.Count == 0 ? [] : sheet.Rows[0].Cells, sheet.Rows.Skip(1).Select(row => row.Cells));
        return new Table(table.Name, table.Columns, [.. table.Rows.Select((row, index) => sheet.Rows[index + 1].With([.. row.Cells]))], sheet.Origin);
    }

    public static Table Roster(SourceFile file, ProblemList problems)
    {
        var table = Of(file).Named("roster");
        if (!table.Has("crew"))
        {
            problems.AddAtHeading(Severity.Error, table, "crew", Building.Faults.MissingColumn(table, "crew"));
        }

        return table;
    }
}

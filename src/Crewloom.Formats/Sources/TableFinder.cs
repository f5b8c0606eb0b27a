using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Sources;

/// <summary>Finds the table in a sheet: below any titles, and without its empty columns, repeated headers and row of totals.</summary>
internal static class TableFinder
{
    private const int RowsSearched = 30;

    private static readonly string[] Totals = ["TOTAL", "TOTALS", "合计", "总计"];

    /// <summary>How many of a table's columns the sheet's header names.</summary>
    public static int Score(Sheet sheet, Headings headings) => FindHeader(sheet, headings).Score;

    /// <summary>A sheet that is none of the format's tables, kept as it stands.</summary>
    public static Table AsItStands(Sheet sheet, string name) =>
        new(name, Fit(sheet.Rows[0], sheet.Width), [.. sheet.Rows.Skip(1).Select(row => row.With(Fit(row, sheet.Width)))], sheet.Origin);

    public static Table Find(Sheet sheet, Headings headings, ProblemList problems)
    {
        var name = headings.Spec.Name;
        if (sheet.Rows.Count == 0)
        {
            return new Table(name, [], [], sheet.Origin);
        }

        var header = FindHeader(sheet, headings);
        var origin = sheet.Origin with { HeaderRow = sheet.Rows[Math.Max(header.Index, 0)].Number };
        var body = sheet.Rows.Skip(header.Index + 1).Where((row, index) => !RepeatsHeader(row, index, header, headings)).ToList();
        if (body is [.., var last] && Totals.Contains(Spelling.NameKey(last.Cells.First(cell => cell.Length > 0))))
        {
            body.RemoveAt(body.Count - 1);
        }

        int[] places = [.. Enumerable.Range(0, sheet.Width).Where(place => header.Cells[place].Length > 0 || body.Exists(row => row[place] != ""))];
        var table = new Table(
            name, Array.ConvertAll(places, place => header.Cells[place]), body.ConvertAll(row => Pick(row, places, origin)), origin);
        var written = header.Index < 0 ? sheet.Width : sheet.Rows[header.Index].Cells.Count;
        foreach (var row in body.Where(row => row.Cells.Count > written && row.Cells.Skip(written).Any(cell => cell.Length > 0)))
        {
            problems.Add(Severity.Error, table, row, null, row.Cells.Skip(written).First(cell => cell.Length > 0), new(
                $"The row has more cells than the header's {written}. Put quotes around a cell that holds the delimiter, or add the heading.",
                $"此行的单元格多于表头的 {written} 列。如果单元格内含有分隔符，请给它加上引号；否则请补上列名。"));
        }

        return table;
    }

    private static Header FindHeader(Sheet sheet, Headings headings)
    {
        var top = sheet.Rows.Take(RowsSearched).Select(row => Fit(row, sheet.Width)).ToList();
        var best = new Header(-1, [], 0);
        for (var index = 0; index < top.Count && best.Score < Math.Min(sheet.Width, headings.Spec.Columns.Count); index++)
        {
            best = Better(best, index, top[index], headings);
            if (index > 0 && best.Index >= index - 1 && top[index - 1].Distinct().Count() > 2)
            {
                // A header of two tiers, such as 开始 merged over 日期 and 时间.
                best = Better(best, index, [.. top[index - 1].Zip(top[index], (upper, lower) => upper == lower ? upper : upper + lower)], headings);
            }
        }

        return best.Score > 0 || top.Count == 0 ? best : Unnamed(top, headings);
    }

    private static Header Better(Header best, int index, string[] cells, Headings headings)
    {
        // A title of one word may happen to be a heading too; the header proper is wider.
        var score = headings.Score(cells);
        var isWider = score > 0 && score == best.Score && Filled(best.Cells) == 1 && Filled(cells) > 1;
        return score > best.Score || isWider ? new Header(index, cells, score) : best;
    }

    /// <summary>Where no heading is known: settings may come with no header, and otherwise it is the first row that is not a title.</summary>
    private static Header Unnamed(List<string[]> top, Headings headings)
    {
        var firstSetting = headings.Spec.Name == "settings" && top[0].Length > 1
            ? top.FindIndex(cells => Format.Settings.Find(cells[0]) is not null)
            : -1;
        if (firstSetting == 0)
        {
            return new Header(-1, ["setting", "value", .. top[0][2..].Select(_ => "")], 0);
        }

        var index = Math.Max(0, top.FindIndex(cells => Filled(cells) > 1));
        return new Header(index, top[index], 0);
    }

    private static int Filled(string[] cells) => cells.Where(cell => cell.Length > 0).Distinct().Count();

    // Each printed page repeats the header, and a bilingual table has it twice.
    private static bool RepeatsHeader(Row row, int index, Header header, Headings headings) =>
        header.Score > 1 && (index == 0 || (row[0] == header.Cells[0] && row[1] == header.Cells[1])) && headings.Score(row.Cells) == header.Score;

    private static Row Pick(Row row, int[] places, Origin origin) =>
        (row.Cells.Count == places.Length && places[^1] == places.Length - 1 ? row : row.Taking(places)).With(origin);

    private static string[] Fit(Row row, int width) => [.. Enumerable.Range(0, width).Select(place => row[place])];

    /// <summary><see cref="Index"/> is its last row among the sheet's, or -1 where the sheet has none.</summary>
    private sealed record Header(int Index, string[] Cells, int Score);
}

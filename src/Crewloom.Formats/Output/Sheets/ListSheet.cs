using Crewloom.Model;

namespace Crewloom.Formats.Output.Sheets;

/// <summary>A sheet of one heading row and one row for each item, with filters and with columns as wide as their text.</summary>
internal static class ListSheet
{
    private const int RowsMeasured = 200;
    private const int WidestColumn = 90;
    private const int WidestHeading = 16;

    public static void Add<T>(
        XlsxWriter book, Language language, Message name, IReadOnlyList<Column<T>> columns, IReadOnlyList<T> rows, Func<T, int, Look>? lookOf = null)
    {
        var headings = columns.Select(column => column.Heading.In(language)).ToList();
        var widths = columns.Select(column => WidthOf(column, language, rows)).ToList();
        var headingLines = headings.Select((heading, index) => Math.Ceiling(SheetWriter.WidthOf(heading) / (widths[index] - 4))).Max();
        var yes = new Message("yes", "是").In(language);
        book.AddSheet(new SheetLayout(name.In(language), widths), sheet =>
        {
            sheet.StartRow(10 + (14 * headingLines));
            headings.ForEach(heading => sheet.Cell(heading, Look.Heading));
            foreach (var row in rows)
            {
                sheet.StartRow();
                for (var index = 0; index < columns.Count; index++)
                {
                    var datum = columns[index].Read(row);
                    sheet.Cell(datum.Kind != DatumKind.Flag ? datum : datum.Number > 0 ? yes : "", lookOf?.Invoke(row, index) ?? Look.Body);
                }
            }
        });
    }

    /// <summary>Room for the heading with its filter button, and for the values of an even sample of the rows.</summary>
    public static double WidthOf<T>(Column<T> column, Language language, IReadOnlyList<T> rows)
    {
        var width = Math.Min(WidestHeading, SheetWriter.WidthOf(column.Heading.In(language))) + 5;
        for (var index = 0; index < rows.Count; index += 1 + (rows.Count / RowsMeasured))
        {
            width = Math.Max(width, SheetWriter.WidthOf(column.Read(rows[index]).ToString()) + 3.5);
        }

        return Math.Min(WidestColumn, width);
    }
}

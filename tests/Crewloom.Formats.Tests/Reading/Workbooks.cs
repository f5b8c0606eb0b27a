using ClosedXML.Excel;

namespace Crewloom.Formats.Tests.Reading;

/// <summary>Makes workbooks with typed cells, as a planner's would have.</summary>
internal static class Workbooks
{
    public static byte[] Book(string sheetName, Action<IXLWorksheet> fill)
    {
        using var book = new XLWorkbook();
        using var stream = new MemoryStream();
        fill(book.AddWorksheet(sheetName));
        book.SaveAs(stream);
        return stream.ToArray();
    }

    public static void Put(IXLWorksheet sheet, params XLCellValue[][] rows)
    {
        foreach (var (row, cells) in rows.Index())
        {
            cells.Index().ToList().ForEach(cell => sheet.Cell(row + 1, cell.Index + 1).Value = cell.Item);
        }
    }
}

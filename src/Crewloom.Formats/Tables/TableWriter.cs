using ClosedXML.Excel;
using Crewloom.Model;

namespace Crewloom.Formats.Tables;

/// <summary>Writes tables as a folder of CSV files or as one workbook.</summary>
internal static class TableWriter
{
    public static bool IsWorkbook(string path) => Path.GetExtension(path).Equals(".xlsx", StringComparison.OrdinalIgnoreCase);

    /// <summary>A path that ends in .xlsx gets a workbook, and any other a folder.</summary>
    public static void Write(TableSet tables, string path, Language language = Language.English)
    {
        if (IsWorkbook(path))
        {
            AtomicFile.Write(path, Workbook(tables, language));
            return;
        }

        foreach (var (name, bytes) in CsvFiles(tables))
        {
            AtomicFile.Write(Path.Combine(path, name), bytes);
        }
    }

    public static IReadOnlyList<(string Name, byte[] Bytes)> CsvFiles(TableSet tables) =>
        [.. tables.All.Select(table => (FileName(table), Csv.ToBytes(table.Columns, table.Rows.Select(row => row.Cells))))];

    public static byte[] Workbook(TableSet tables, Language language = Language.English)
    {
        using var workbook = new XLWorkbook();
        foreach (var table in tables.All)
        {
            workbook.AddWorksheet(table.Name).Cell(1, 1).InsertData(table.Rows.Select(row => row.Cells).Prepend(table.Columns));
        }

        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }

    // A sheet may have any name, and must not decide a path.
    public static string FileName(Table table) =>
        $"{string.Concat(table.Name.Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or ' ' ? letter : '_'))}.csv";
}

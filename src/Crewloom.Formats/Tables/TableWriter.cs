using Crewloom.Formats.Output;
using Crewloom.Formats.Output.Sheets;
using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Formats.Tables;

/// <summary>Writes clean tables as a folder of CSV files or as one workbook.</summary>
internal static class TableWriter
{
    private const int LongestSheetName = 31;
    private const int RowsInSheet = 1_048_575;

    public static bool IsWorkbook(string path) => Path.GetExtension(path).Equals(".xlsx", StringComparison.OrdinalIgnoreCase);

    /// <summary>A path that ends in .xlsx gets a workbook in the language; any other gets a folder, always in the clean form.</summary>
    public static void Write(TableSet tables, string path, Language language = Language.English) =>
        Files(tables, path, language).ForEach(file => AtomicFile.Write(file.Path, file.Bytes));

    /// <summary>What <see cref="Write"/> would write.</summary>
    public static List<(string Path, byte[] Bytes)> Files(TableSet tables, string path, Language language) =>
        IsWorkbook(path) ? [(path, Workbook(tables, language))] : [.. CsvFiles(tables).Select(file => (Path.Combine(path, file.Name), file.Bytes))];

    public static IReadOnlyList<(string Name, byte[] Bytes)> CsvFiles(TableSet tables) =>
        [.. SafelyNamed(tables.All).Select(table => (FileName(table), Csv.ToBytes(table.Columns, table.Rows.Select(row => row.Cells))))];

    /// <summary>Every cell is text, so that Excel leaves ids, lists and long durations as they are.</summary>
    /// <exception cref="InputException">A table has more rows than a sheet holds.</exception>
    public static byte[] Workbook(TableSet tables, Language language = Language.English)
    {
        using var stream = new MemoryStream();
        using (var book = new XlsxWriter(stream, FontFor(language)))
        {
            foreach (var table in SafelyNamed(tables.All.Where(table => table.Columns.Count > 0).Select(table => Translation.Of(table, language))))
            {
                Column<Row>[] columns =
                    [.. table.Columns.Select((heading, place) => new Column<Row>(heading, new(heading, heading), row => row[place]))];
                ListSheet.Add(
                    book, language, new(table.Name, table.Name), columns, table.Rows.Count <= RowsInSheet ? table.Rows : throw TooLong(table));
            }

            book.Finish();
        }

        return stream.ToArray();
    }

    public static string FontFor(Language language) => language == Language.Chinese ? "Microsoft YaHei" : "Calibri";

    public static string FileName(Table table) => $"{SafeName(table.Name, int.MaxValue)}.csv";

    // A table that the format does not know may have any name, which must not decide a path.
    private static string SafeName(string name, int longest) =>
        string.Concat(name.Take(longest).Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or ' ' ? letter : '_'));

    private static IEnumerable<Table> SafelyNamed(IEnumerable<Table> tables)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return tables.Select((table, index) => table.Named(
            SafeName(table.Name, LongestSheetName) is var name && taken.Add(name) ? name : $"{SafeName(name, LongestSheetName - 5)} {index}"));
    }

    private static InputException TooLong(Table table) => new(new Message(
        $"The {table.Name} table has more rows than the {RowsInSheet} that a sheet holds. Keep the scenario as a folder.",
        $"{table.Name} 表的行数超过了工作表的上限 {RowsInSheet}。请以文件夹形式保存场景。"));
}

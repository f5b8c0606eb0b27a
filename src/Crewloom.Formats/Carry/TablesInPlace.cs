using System.Text;
using ClosedXML.Excel;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Carry;

/// <summary>
/// Writes a scenario's changed tables back where they were read, in the language of their headings.
/// Other files and sheets are left alone, a copy of each old file is kept, and either every file changes or none.
/// </summary>
internal sealed class TablesInPlace(string path, TableSet original)
{
    public (IReadOnlyList<string> Written, IReadOnlyList<string> Backups) Replace(TableSet tables)
    {
        var files = tables.All.Where(table => Differs(table, original[table.Name])).GroupBy(FileOf)
            .Select(file => (Path: file.Key, Bytes: Content(file.Key, [.. file]))).ToList();
        var backups = files.Select(file => file.Path).Where(File.Exists).ToDictionary(file => file, BackUp);
        var written = new List<string>();
        try
        {
            foreach (var (file, bytes) in files)
            {
                AtomicFile.Write(file, bytes);
                written.Add(file);
            }

            return written.Count == 0 || ReadsBackAs(tables) ? (written, [.. backups.Values]) : throw CannotRewrite(path);
        }
        catch
        {
            Undo(written, backups);
            throw;
        }
    }

    private static bool Differs(Table one, Table other) =>
        !one.Columns.SequenceEqual(other.Columns) || !one.Rows.SelectMany(row => row.Cells).SequenceEqual(other.Rows.SelectMany(row => row.Cells));

    private static string BackUp(string file)
    {
        var copy = Enumerable.Range(1, int.MaxValue).Select(number => $"{file}.{number}.bak").First(name => !File.Exists(name));
        File.Copy(file, copy);
        return copy;
    }

    private static void Undo(List<string> written, Dictionary<string, string> backups)
    {
        foreach (var file in written)
        {
            File.Delete(file);
        }

        foreach (var (file, copy) in backups)
        {
            if (written.Contains(file))
            {
                File.Move(copy, file);
            }

            File.Delete(copy);
        }
    }

    private static InputException CannotRewrite(string file) => new(
        new Message(
            "This cannot be rewritten in place, and is unchanged. Carry into the clean copy that 'crewloom convert' makes.",
            "无法就地改写，文件保持不变。请先用“crewloom convert”生成规范格式的副本，再结转到副本。"),
        file);

    // How one table is read can depend on another, as with the order of day and month.
    private bool ReadsBackAs(TableSet tables) =>
        ScenarioReader.Load(path, checkPins: false) is { Scenario: not null } read && tables.All.All(table =>
            Differs(table, original[table.Name]) ? read.Tables[table.Name].Rows.Count == table.Rows.Count : !Differs(table, read.Tables[table.Name]));

    private string FileOf(Table table)
    {
        var old = original[table.Name];
        return old.Rows.Any(row => (row.Origin.File, row.Origin.Sheet) != (old.Origin.File, old.Origin.Sheet)) ? throw CannotRewrite(path)
            : Directory.Exists(path) ? Path.Combine(path, old.Origin.File ?? TableWriter.FileName(table))
            : path;
    }

    private Table AsWritten(Table table) =>
        Translation.Of(table, original["crew"].Origin.Headings.Values.All(heading => Ascii.IsValid(heading)) ? Language.English : Language.Chinese);

    private byte[] Content(string file, Table[] tables) =>
        TableWriter.IsWorkbook(file) ? Workbook(file, tables)
        : Path.GetExtension(file).Equals(".csv", StringComparison.OrdinalIgnoreCase) && tables is [var only] && AsWritten(only) is var table
            ? Csv.ToBytes(table.Columns, table.Rows.Select(row => row.Cells))
            : throw CannotRewrite(file);

    private byte[] Workbook(string file, Table[] tables)
    {
        using var workbook = new XLWorkbook(new MemoryStream(File.ReadAllBytes(file)));
        foreach (var (origin, table) in tables.Select(table => (original[table.Name].Origin, AsWritten(table))))
        {
            var sheet = origin.Sheet is { } name ? workbook.Worksheet(name) : workbook.AddWorksheet(table.Name);
            if (sheet.LastCellUsed() is not null)
            {
                var cells = sheet.Range(origin.HeaderRow, 1, sheet.LastRowUsed()!.RowNumber(), sheet.LastColumnUsed()!.ColumnNumber());
                cells.Unmerge().Clear(XLClearOptions.Contents);
            }

            sheet.Cell(origin.HeaderRow, 1).InsertData(table.Rows.Select(row => row.Cells).Prepend(table.Columns));
        }

        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }
}

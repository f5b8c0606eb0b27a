using ClosedXML.Excel;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Carry;

/// <summary>Writes some tables of a scenario back where they were read. Other files and sheets are left alone, and a copy of each file is kept.</summary>
internal sealed class TablesInPlace(string path, TableSet original)
{
    public (IReadOnlyList<string> Written, IReadOnlyList<string> Backups) Replace(IReadOnlyList<Table> tables)
    {
        // Every file is prepared before any is touched.
        var files = tables.GroupBy(FileOf).Select(file => (Path: file.Key, Bytes: Content(file.Key, [.. file]))).ToList();
        List<string> backups = [.. files.Select(file => file.Path).Where(File.Exists).Select(BackUp)];
        files.ForEach(file => AtomicFile.Write(file.Path, file.Bytes));
        return ([.. files.Select(file => file.Path)], backups);
    }

    private static string BackUp(string file)
    {
        var copy = Enumerable.Range(1, int.MaxValue).Select(number => $"{file}.{number}.bak").First(name => !File.Exists(name));
        File.Copy(file, copy);
        return copy;
    }

    private static InputException CannotRewrite(string file) => new(
        new Message(
            "Only a table that has one .csv file or one sheet of an .xlsx workbook to itself can be rewritten. Use 'crewloom convert' first.",
            "只能改写单独存放在一个 .csv 文件或 .xlsx 工作簿的一个工作表中的表。请先使用“crewloom convert”转换。"),
        file);

    private string FileOf(Table table)
    {
        var origins = original[table.Name].Rows.Select(row => (row.Origin.File, row.Origin.Sheet)).Distinct().ToList();
        if (origins.Count > 1)
        {
            throw CannotRewrite(origins[1].File ?? path);
        }

        return Directory.Exists(path) ? Path.Combine(path, original[table.Name].Origin.File ?? TableWriter.FileName(table)) : path;
    }

    private byte[] Content(string file, Table[] tables) =>
        TableWriter.IsWorkbook(file) ? Workbook(file, tables)
        : Path.GetExtension(file).Equals(".csv", StringComparison.OrdinalIgnoreCase) && tables is [var table]
            ? Csv.ToBytes(table.Columns, table.Rows.Select(row => row.Cells))
            : throw CannotRewrite(file);

    private byte[] Workbook(string file, Table[] tables)
    {
        using var workbook = new XLWorkbook(new MemoryStream(File.ReadAllBytes(file)));
        foreach (var table in tables)
        {
            var origin = original[table.Name].Origin;
            var sheet = origin.Sheet is { } name ? workbook.Worksheet(name) : workbook.AddWorksheet(table.Name);
            sheet.RangeUsed()?.Unmerge().Clear(XLClearOptions.Contents);
            var headings = table.Columns.Select(column => origin.Headings.GetValueOrDefault(column, column)).ToList();
            sheet.Cell(1, 1).InsertData(table.Rows.Select(row => row.Cells).Prepend(headings));
        }

        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }
}

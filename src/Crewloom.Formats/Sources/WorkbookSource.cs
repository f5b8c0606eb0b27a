using System.Globalization;
using System.Text;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Crewloom.Formats.Sources;

/// <summary>Reads the sheets of an .xlsx or .xls workbook as text: saved values, with merged cells filled in.</summary>
internal static class WorkbookSource
{
    static WorkbookSource() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>By content, since exports often carry the wrong extension.</summary>
    public static bool Recognises(SourceFile file) => Archive.IsZip(file) || file.Bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <exception cref="InputException">The workbook is damaged, locked or too large.</exception>
    public static List<Sheet> Read(SourceFile file, Func<string, bool> wanted)
    {
        try
        {
            var unsaved = UnsavedFormulas.In(file, wanted);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file.Bytes));
            var sheets = new List<Sheet>();
            for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                if (wanted(reader.Name))
                {
                    sheets.Add(ReadSheet(reader, file.Name, unsaved.GetValueOrDefault(reader.Name) ?? []));
                }
            }

            return sheets;
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(new Message("The workbook has a password. Save a copy without one.", "工作簿设有密码。请另存一份不带密码的副本。"), file.Name);
        }
        catch (Exception failure) when (failure is not (InputException or OutOfMemoryException))
        {
            // A damaged file makes the library throw nearly anything.
            throw new InputException(Unreadable, file.Name);
        }
    }

    public static Message Unreadable => new(
        "This is not an Excel workbook, or it is damaged. Open it in a spreadsheet and save it as .xlsx.",
        "该文件不是 Excel 工作簿，或已损坏。请用表格软件打开后另存为 .xlsx。");

    private static Sheet ReadSheet(IExcelDataReader reader, string fileName, Dictionary<(int Row, int Column), string> unsaved)
    {
        var sheet = new Sheet(new Origin(fileName, reader.Name) { UnsavedFormulas = unsaved.Values.ToHashSet() });
        var width = Math.Max(reader.FieldCount, unsaved.Keys.Select(cell => cell.Column + 1).DefaultIfEmpty().Max());
        sheet.CheckSize(reader.RowCount, width);
        var startingIn = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        var merged = new List<(CellRange Range, string Value)>();
        for (var row = 0; reader.Read(); row++)
        {
            var cells = new string[width];
            for (var column = 0; column < width; column++)
            {
                cells[column] = unsaved.GetValueOrDefault((row, column)) ?? (column < reader.FieldCount ? TextOf(reader, column) : "");
            }

            merged.RemoveAll(each => each.Range.ToRow < row);
            merged.AddRange(startingIn[row].Where(range => range.FromColumn < width).Select(range => (range, cells[range.FromColumn])));
            foreach (var (range, value) in merged)
            {
                cells.AsSpan(range.FromColumn..Math.Min(range.ToColumn + 1, width)).Fill(value);
            }

            sheet.Add(cells, row + 1);
        }

        return sheet;
    }

    private static string TextOf(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) switch
        {
            null => "",
            CellError.NA => "#N/A",
            CellError.DIV0 => "#DIV/0!",
            CellError.NAME => "#NAME?",
            CellError.REF => "#REF!",
            _ => "#VALUE!",
        },
        string text => text.Trim(),
        bool truth => truth ? "TRUE" : "FALSE",
        TimeSpan span => TextOf(span),
        DateTime time => TextOf(time, FormatOf(reader, column)),
        var number => TextOf(Convert.ToDouble(number, CultureInfo.InvariantCulture), FormatOf(reader, column)),
    };

    private static string FormatOf(IExcelDataReader reader, int column) => reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "";

    // The format 00000 is how a planner keeps an id's zeros. Fifteen digits are all that Excel shows; the rest is binary noise.
    private static string TextOf(double number, string format)
    {
        var isPadded = double.IsInteger(number) && format.Length > 1 && !format.AsSpan().ContainsAnyExcept('0');
        return number.ToString(isPadded ? format : "G15", CultureInfo.InvariantCulture);
    }

    private static string TextOf(TimeSpan span) => Clock.FormatDuration(Math.Round(span.TotalMinutes));

    private static string TextOf(DateTime time, string format)
    {
        // A time or a duration is a date just after the workbook's epoch: 1900, with its false leap day, or 1904.
        if (time.Year <= 1905)
        {
            var epoch = time.Year >= 1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, time < new DateTime(1900, 3, 1) ? 31 : 30);
            return TextOf(time - epoch);
        }

        var rounded = time.AddMilliseconds(500);
        var isDateAlone = rounded is { Hour: 0, Minute: 0 } && !format.Contains('h', StringComparison.OrdinalIgnoreCase);
        return rounded.ToString(isDateAlone ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
    }
}

using System.Globalization;
using static System.FormattableString;

namespace Crewloom.Formats.Output.Sheets;

/// <summary>A sheet's name, its columns' widths in characters, and its headings, which filter, stay in view and print on every page.</summary>
internal sealed record SheetLayout(string Name, IReadOnlyList<double> Widths, int HeadingRows = 1, int HeadingColumns = 1)
{
    public int PagesAcross { get; init; } = 1;
}

/// <summary>Writes one sheet's rows, top to bottom. It never writes a formula.</summary>
internal sealed class SheetWriter
{
    public const double LineHeight = 18;

    private const double DaysFrom1900To1970 = 25_569;
    private const int PaperA3 = 8;
    private const int PaperA4 = 9;
    private const int WidestOnA4 = 170;

    private readonly StreamWriter _xml;
    private readonly SheetLayout _layout;
    private readonly Dictionary<string, int> _strings;
    private readonly string[] _letters;
    private readonly char[] _buffer = new char[128];
    private readonly List<string> _merged = [];
    private int _row;
    private int _column;

    public SheetWriter(StreamWriter xml, SheetLayout layout, Dictionary<string, int> strings)
    {
        (_xml, _layout, _strings) = (xml, layout, strings);
        _letters = [.. Enumerable.Range(0, layout.Widths.Count).Select(Letters)];
        var pane = layout.HeadingRows == 0 ? "" : $"""<pane xSplit="{layout.HeadingColumns}" ySplit="{layout.HeadingRows}" """
            + $"""topLeftCell="{Letters(layout.HeadingColumns)}{layout.HeadingRows + 1}" activePane="bottomRight" state="frozen"/>""";
        var columns = layout.Widths.Select((width, index) =>
            Invariant($"""<col min="{index + 1}" max="{index + 1}" width="{width:0.#}" customWidth="1"/>"""));
        xml.Write($"""<worksheet xmlns="{XlsxWriter.Main}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""");
        xml.Write($"""<sheetViews><sheetView showGridLines="0" workbookViewId="0">{pane}</sheetView></sheetViews>""");
        xml.Write($"<cols>{string.Concat(columns)}</cols><sheetData>");
    }

    /// <summary>The name of a column, counted from 0: A to Z, then AA.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>The room that a text takes, in the width of a digit.</summary>
    public static double WidthOf(string text) => text.Sum(letter => letter > '\u2e7f' ? 2 : char.IsUpper(letter) ? 1.25 : 1);

    public void StartRow(double height = LineHeight)
    {
        EndRow();
        (_row, _column) = (_row + 1, 0);
        _buffer.AsSpan().TryWrite(
            CultureInfo.InvariantCulture, $"""<row r="{_row}" ht="{Math.Min(height, 409)}" customHeight="1">""", out var length);
        _xml.Write(_buffer, 0, length);
    }

    public void Cell(Datum datum, Look look = Look.Body)
    {
        var (letters, style, length) = (_letters[_column++], Styles.IndexOf(look, datum.Kind), 0);
        var invariant = CultureInfo.InvariantCulture;
        var span = _buffer.AsSpan();
        _ = datum switch
        {
            { Kind: DatumKind.Text, Text: null or "" } => span.TryWrite(invariant, $"""<c r="{letters}{_row}" s="{style}"/>""", out length),
            { Kind: DatumKind.Text } =>
                span.TryWrite(invariant, $"""<c r="{letters}{_row}" s="{style}" t="s"><v>{IndexOf(datum.Text)}</v></c>""", out length),
            _ => span.TryWrite(invariant, $"""<c r="{letters}{_row}" s="{style}"><v>{Serial(datum)}</v></c>""", out length),
        };
        _xml.Write(_buffer, 0, length);
    }

    /// <summary>One cell over several columns.</summary>
    public void Span(Datum datum, int columns, Look look)
    {
        if (columns > 1)
        {
            _merged.Add($"""<mergeCell ref="{_letters[_column]}{_row}:{_letters[_column + columns - 1]}{_row}"/>""");
        }

        for (var column = 0; column < columns; column++)
        {
            Cell(column == 0 ? datum : default, look);
        }
    }

    public void Finish()
    {
        EndRow();
        _xml.Write("</sheetData>");
        if (_layout.HeadingRows > 0)
        {
            _xml.Write($"""<autoFilter ref="A{_layout.HeadingRows}:{_letters[^1]}{_row}"/>""");
        }

        if (_merged.Count > 0)
        {
            _xml.Write($"<mergeCells>{string.Concat(_merged)}</mergeCells>");
        }

        var paper = _layout.Widths.Sum() > WidestOnA4 ? PaperA3 : PaperA4;
        var orientation = _layout.HeadingRows == 0 ? "portrait" : "landscape";
        _xml.Write("""<pageMargins left="0.4" right="0.4" top="0.5" bottom="0.6" header="0.25" footer="0.25"/>""");
        _xml.Write($"""<pageSetup paperSize="{paper}" orientation="{orientation}" fitToWidth="{_layout.PagesAcross}" fitToHeight="0"/>""");
        _xml.Write("<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>");
        _xml.Write($"""<ignoredErrors><ignoredError sqref="A1:{_letters[^1]}{_row}" numberStoredAsText="1"/></ignoredErrors></worksheet>""");
    }

    /// <summary>The ranges that Excel keeps in the workbook and not in the sheet: the filter's, and the headings to print on every page.</summary>
    public IEnumerable<(string Name, string Range)> DefinedNames()
    {
        var (sheet, rows) = ($"'{_layout.Name}'!", _layout.HeadingRows);
        if (rows > 0)
        {
            yield return ("_xlnm._FilterDatabase", $"{sheet}$A${rows}:${_letters[^1]}${_row}");
            yield return ("_xlnm.Print_Titles", $"{sheet}$A:${_letters[_layout.HeadingColumns - 1]},{sheet}$1:${rows}");
        }
    }

    // Excel counts times and durations in days.
    private static double Serial(Datum datum) => datum.Kind switch
    {
        DatumKind.Duration => datum.Number / Model.Clock.MinutesPerDay,
        DatumKind.Time => DaysFrom1900To1970 + (datum.Number / Model.Clock.MinutesPerDay),
        _ => datum.Number,
    };

    private int IndexOf(string text) => _strings.TryGetValue(text, out var index) ? index : _strings[text] = _strings.Count;

    private void EndRow()
    {
        if (_row > 0)
        {
            _xml.Write("</row>");
        }
    }
}

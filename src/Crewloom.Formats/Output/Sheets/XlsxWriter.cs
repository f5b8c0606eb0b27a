using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Crewloom.Formats.Output.Sheets;

/// <summary>
/// Streams a workbook (ECMA-376) sheet by sheet. The libraries first build it in memory, which for a large airline takes longer
/// than the search and more memory, and they stamp it with the time, so that equal rosters would give unequal files.
/// </summary>
internal sealed partial class XlsxWriter(Stream stream, string fontName) : IDisposable
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const int LongestText = 32_767;

    private static readonly DateTimeOffset FixedTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly ZipArchive _zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly Dictionary<string, int> _strings = [];
    private readonly List<(string Name, (string Name, string Range)[] DefinedNames)> _sheets = [];

    public static string Escape(string text) => NeedsEscape().Replace(text, match => match.Value switch
    {
        "&" => "&amp;",
        "<" => "&lt;",
        ">" => "&gt;",
        "\"" => "&quot;",
        var other => $"_x{(int)other[0]:X4}_",
    });

    public void AddSheet(SheetLayout layout, Action<SheetWriter> writeRows)
    {
        using var part = Open($"xl/worksheets/sheet{_sheets.Count + 1}.xml");
        var sheet = new SheetWriter(part, layout, _strings);
        writeRows(sheet);
        sheet.Finish();
        _sheets.Add((layout.Name, [.. sheet.DefinedNames()]));
    }

    /// <summary>Writes the parts that tie the sheets together.</summary>
    public void Finish()
    {
        var numbers = Enumerable.Range(1, _sheets.Count).ToList();
        List<(string Kind, string Path)> parts =
        [
            .. numbers.Select(number => ("worksheet", $"worksheets/sheet{number}.xml")),
            ("styles", "styles.xml"),
            ("sharedStrings", "sharedStrings.xml"),
        ];
        var sheets = numbers.Select(number => $"""<sheet name="{Escape(_sheets[number - 1].Name)}" sheetId="{number}" r:id="rId{number}"/>""");
        var names = _sheets.SelectMany((sheet, index) => sheet.DefinedNames.Select(name =>
            $"""<definedName name="{name.Name}" localSheetId="{index}">{Escape(name.Range)}</definedName>"""));
        Write("xl/workbook.xml", $"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><bookViews><workbookView/></bookViews>"""
            + $"<sheets>{string.Concat(sheets)}</sheets><definedNames>{string.Concat(names)}</definedNames></workbook>");
        Write("xl/styles.xml", Styles.Xml(fontName));
        WriteStrings();
        WriteRelations("xl/_rels/workbook.xml.rels", parts);
        WriteRelations("_rels/.rels", [("officeDocument", "xl/workbook.xml")]);
        var types = parts.Append((Kind: "sheet.main", Path: "workbook.xml")).Select(part =>
            $"""<Override PartName="/xl/{part.Path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{part.Kind}+xml"/>""");
        Write("[Content_Types].xml", $"""<Types xmlns="{Package}/content-types"><Default Extension="xml" ContentType="application/xml"/>"""
            + """<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>"""
            + $"{string.Concat(types)}</Types>");
    }

    public void Dispose() => _zip.Dispose();

    // Markup, what XML cannot hold, and an underscore that would be read as the start of such an escape.
    [GeneratedRegex("""[&<>"\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)""")]
    private static partial Regex NeedsEscape();

    private void WriteStrings()
    {
        using var part = Open("xl/sharedStrings.xml");
        part.Write($"""<sst xmlns="{Main}">""");
        var texts = new string[_strings.Count];
        foreach (var (text, index) in _strings)
        {
            texts[index] = text.Length > LongestText ? text[..LongestText] : text;
        }

        foreach (var text in texts)
        {
            part.Write("""<si><t xml:space="preserve">""");
            part.Write(Escape(text));
            part.Write("</t></si>");
        }

        part.Write("</sst>");
    }

    private void WriteRelations(string name, List<(string Kind, string Path)> parts)
    {
        var relations = parts.Select((part, index) => $"""<Relationship Id="rId{index + 1}" Type="{Relations}/{part.Kind}" Target="{part.Path}"/>""");
        Write(name, $"""<Relationships xmlns="{Package}/relationships">{string.Concat(relations)}</Relationships>""");
    }

    private void Write(string name, string xml)
    {
        using var part = Open(name);
        part.Write(xml);
    }

    private StreamWriter Open(string name)
    {
        var entry = _zip.CreateEntry(name, CompressionLevel.Fastest);
        entry.LastWriteTime = FixedTime;
        var part = new StreamWriter(entry.Open(), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), bufferSize: 1 << 15);
        part.Write("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""");
        return part;
    }
}

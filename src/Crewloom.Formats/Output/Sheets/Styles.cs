using System.Globalization;
using System.Text;

namespace Crewloom.Formats.Output.Sheets;

/// <summary>How a cell looks, apart from its number format.</summary>
internal enum Look
{
    Body,
    Plain,
    Title,
    Subheading,
    Heading,
    WeekendHeading,
    Prose,
    Good,
    Warning,
    Bad,
    Limit,
    Day,
    Weekend,
    Flight,
    Layover,
    Standby,
    Training,
    Leave,
    Off,
    Fixed,
    Violating,
}

/// <summary>The workbook's style sheet: every look with every kind of datum, so that a cell's style is a sum and needs no search.</summary>
internal static class Styles
{
    private const string Ink = "14213A";
    private const string Top = """horizontal="left" vertical="top" indent="1" wrapText="1" """;
    private const string Left = """horizontal="left" vertical="center" indent="1" """;
    private const string Right = """horizontal="right" vertical="center" """;
    private const string Centred = """horizontal="center" vertical="center" wrapText="1" """;

    private static readonly DatumKind[] Kinds = Enum.GetValues<DatumKind>();

    public static int IndexOf(Look look, DatumKind kind) => 1 + ((int)look * Kinds.Length) + (int)kind;

    public static string Xml(string fontName)
    {
        var looks = Enum.GetValues<Look>().Select(Describe).ToList();
        var xml = new StringBuilder($"""<styleSheet xmlns="{XlsxWriter.Main}"><numFmts count="3">""");
        xml.Append("""<numFmt numFmtId="164" formatCode="0.0000"/><numFmt numFmtId="165" formatCode="[h]:mm"/>""");
        xml.Append("""<numFmt numFmtId="166" formatCode="yyyy\-mm\-dd\ hh:mm"/></numFmts>""");
        AppendList(xml, "fonts", looks.Select(look =>
            $"""<font>{(look.IsBold ? "<b/>" : "")}<sz val="{look.Size}"/><color rgb="FF{look.Colour}"/><name val="{fontName}"/></font>"""));
        AppendList(xml, "fills", looks
            .Select(look => $"""<fill><patternFill patternType="solid"><fgColor rgb="FF{look.Fill ?? "FFFFFF"}"/></patternFill></fill>""")
            .Prepend("""<fill><patternFill patternType="gray125"/></fill>""").Prepend("""<fill><patternFill patternType="none"/></fill>"""));
        AppendList(xml, "borders", ["<border/>", Border("left", "right", "top", "bottom")]);
        AppendList(xml, "cellStyleXfs", ["""<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>"""]);
        AppendList(xml, "cellXfs", looks.SelectMany((look, index) => Kinds.Select(kind => Format(look, index, kind)))
            .Prepend("""<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>"""));
        AppendList(xml, "cellStyles", ["""<cellStyle name="Normal" xfId="0" builtinId="0"/>"""]);
        return xml.Append("</styleSheet>").ToString();
    }

    private static Appearance Describe(Look look) => look switch
    {
        Look.Body => new(),
        Look.Plain => new(HasBorder: false),
        Look.Title => new(Size: 16, IsBold: true, HasBorder: false),
        Look.Subheading => new(Size: 11, IsBold: true, HasBorder: false),
        Look.Heading => new("0F2547", "FFFFFF", IsBold: true, Alignment: Centred),
        Look.WeekendHeading => new("4A6591", "FFFFFF", IsBold: true, Alignment: Centred),
        Look.Prose => new(Alignment: Top, HasBorder: false),
        Look.Good => new("E0F3EC", "13795B", IsBold: true),
        Look.Warning => new("FDF1D8", "925A00"),
        Look.Bad => new("FDEAEC", "C22F3B", IsBold: true),
        Look.Limit => new("F7F9FC", "6B7890"),
        Look.Day => InGrid(null),
        Look.Weekend => InGrid("F3F5F9"),
        Look.Flight => InGrid("DCEAFD"),
        Look.Layover => InGrid("B3CDF3"),
        Look.Standby => InGrid("FBE3B4"),
        Look.Training => InGrid("E3D8F7"),
        Look.Leave => InGrid("CDEADB"),
        Look.Off => InGrid("E6E9EF"),
        Look.Fixed => InGrid("CFD8E6"),
        _ => InGrid("F6B8BE") with { IsBold = true },
    };

    private static Appearance InGrid(string? fill) => new(fill, Size: 8, Alignment: Centred);

    private static string Format(Appearance look, int index, DatumKind kind)
    {
        var alignment = look.Alignment ?? (kind is DatumKind.Text or DatumKind.Flag or DatumKind.Time ? Left : Right);
        var (numbers, fill) = (look.IsProse ? 0 : NumberFormat(kind), look.Fill is null ? 0 : index + 2);
        return $"""<xf numFmtId="{numbers}" fontId="{index}" fillId="{fill}" borderId="{(look.HasBorder ? 1 : 0)}" xfId="0" """
            + $"""applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment {alignment}/></xf>""";
    }

    // Text has the text format, so that an id such as 00123 or =1+1 stays text when a planner edits it.
    private static int NumberFormat(DatumKind kind) => kind switch
    {
        DatumKind.Count => 0,
        DatumKind.Decimal => 4,
        DatumKind.Fine => 164,
        DatumKind.Duration => 165,
        DatumKind.Time => 166,
        _ => 49,
    };

    private static string Border(params string[] sides) =>
        $"<border>{string.Concat(sides.Select(side => $"""<{side} style="thin"><color rgb="FFD5DCE8"/></{side}>"""))}</border>";

    private static void AppendList(StringBuilder xml, string name, IEnumerable<string> items)
    {
        var all = items.ToList();
        xml.Append(CultureInfo.InvariantCulture, $"""<{name} count="{all.Count}">""").AppendJoin("", all).Append("</").Append(name).Append('>');
    }

    private sealed record Appearance(
        string? Fill = null, string Colour = Ink, int Size = 10, bool IsBold = false, string? Alignment = null, bool HasBorder = true)
    {
        /// <summary>Older Excel shows a long text in the text format as ###.</summary>
        public bool IsProse => Alignment == Top;
    }
}

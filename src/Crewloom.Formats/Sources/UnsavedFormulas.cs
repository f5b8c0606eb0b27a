using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Crewloom.Formats.Sources;

/// <summary>
/// Finds formulas that have no saved value, as a program that does not calculate leaves them.
/// The workbook library reads them as empty cells, which would silently take their defaults.
/// </summary>
internal static class UnsavedFormulas
{
    /// <summary>By sheet, then by row and column from 0: the formula's text.</summary>
    public static Dictionary<string, Dictionary<(int Row, int Column), string>> In(SourceFile file, Func<string, bool> wanted)
    {
        if (!Archive.IsZip(file))
        {
            return [];
        }

        using var archive = Archive.Open(file);
        var parts = Elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
            .ToDictionary(each => Value(each, "Id"), each => Value(each, "Target"));
        return (from sheet in Elements(archive, "xl/workbook.xml", "sheet")
                let target = parts.GetValueOrDefault(Value(sheet, "id"), "")
                let entry = archive.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}")
                where entry is not null && wanted(Value(sheet, "name"))
                select (Value(sheet, "name"), In(entry))).ToDictionary();
    }

    private static Dictionary<(int Row, int Column), string> In(ZipArchiveEntry sheet)
    {
        var found = new Dictionary<(int, int), string>();
        using var stream = sheet.Open();
        using var xml = XmlReader.Create(stream, new XmlReaderSettings { IgnoreWhitespace = true });
        var (address, isText) = (default(string), false);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                (address, isText) = (xml.GetAttribute("r"), xml.GetAttribute("t") is "str" or "inlineStr");
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" } && address is not null)
            {
                var formula = xml.ReadElementContentAsString();
                var hasValue = xml.LocalName is "is" || (xml.LocalName is "v" && (xml.ReadElementContentAsString().Length > 0 || isText));
                if (!hasValue)
                {
                    found[PlaceOf(address)] = $"={formula}";
                }
            }
        }

        return found;
    }

    private static (int Row, int Column) PlaceOf(string address)
    {
        var digits = address.AsSpan().IndexOfAnyInRange('0', '9');
        return (XmlConvert.ToInt32(address[digits..]) - 1, address[..digits].Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1) - 1);
    }

    private static List<XElement> Elements(ZipArchive archive, string part, string name)
    {
        using var stream = archive.GetEntry(part)?.Open();
        using var xml = stream is null ? null : XmlReader.Create(stream);
        return xml is null ? [] : [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private static string Value(XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(each => each.Name.LocalName == attribute)?.Value ?? "";
}

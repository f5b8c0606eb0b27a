using System.Buffers;
using System.Text;

namespace Crewloom.Formats;

/// <summary>Writes CSV that Excel opens correctly in any language, and in which no cell can run as a formula.</summary>
internal static class Csv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");
    private static readonly SearchValues<char> NumberLetters = SearchValues.Create("0123456789.:");

    public static byte[] ToBytes(IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        using var stream = new MemoryStream();
        Write(stream, header, rows);
        return stream.ToArray();
    }

    public static void Write(Stream stream, IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        // Without the byte-order mark, Chinese Excel takes the file for GBK.
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true);
        foreach (var row in rows.Prepend(header))
        {
            writer.Write(string.Join(',', row.Select(cell => Quote(LooksLikeFormula(cell) ? $"'{cell}" : cell))));
            writer.Write('\n');
        }
    }

    /// <summary>Takes off the apostrophe that <see cref="Write"/> put before a cell.</summary>
    public static string Unguard(string cell) => cell.StartsWith('\'') && LooksLikeFormula(cell) ? cell[1..] : cell;

    // Apostrophes are looked past, so that a cell which really starts with one gains another and comes back whole.
    private static bool LooksLikeFormula(string cell) => cell.AsSpan().TrimStart('\'').TrimStart() switch
    {
        ['-', _, ..] number when !number[1..].ContainsAnyExcept(NumberLetters) => false,
        ['=' or '+' or '-' or '@', ..] => true,
        _ => false,
    };

    private static string Quote(string cell) => cell.AsSpan().ContainsAny(NeedQuotes) ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
}

using System.Text;
using Crewloom.Formats.Tables;
using CsvHelper;

namespace Crewloom.Formats.Sources;

/// <summary>Reads delimited text, whichever of the usual delimiters it has.</summary>
internal static class CsvSource
{
    private const int BytesSampled = 1 << 14;
    private const int LinesSampled = 50;
    private const int BufferLength = 256;

    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    /// <exception cref="InputException">The text is not a table, or passes a size limit.</exception>
    public static Sheet Read(string fileName, ReadOnlyMemory<byte> utf8)
    {
        var delimiter = DelimiterOf(Encoding.UTF8.GetString(utf8.Span[..Math.Min(utf8.Length, BytesSampled)]));
        var sheet = new Sheet(new Origin(fileName) { UsesSemicolons = delimiter == ';' });
        var options = new CsvReaderOptions
        {
            Separator = delimiter,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
        };
        using var reader = CsvReader.Create(utf8, options);
        var (known, buffer) = (new Dictionary<string, string>().GetAlternateLookup<ReadOnlySpan<char>>(), new char[BufferLength]);
        for (var number = 1; reader.Read(); number++)
        {
            if (reader.RawRecord.Contains((byte)'"')
                && Enumerable.Range(0, reader.FieldCount).Any(place => LeavesQuoteOpen(reader.GetRawSpan(place))))
            {
                throw sheet.Refusal(number, new(
                    "A quotation mark opens a cell and is not closed. Close it, or delete it.", "单元格以引号开头但没有闭合。请补上或删除引号。"));
            }

            var cells = new string[reader.FieldCount];
            for (var place = 0; place < cells.Length; place++)
            {
                // Equal cells share one string: a month of legs has few distinct ones, and the collector's work falls with them.
                var bytes = reader.GetSpan(place);
                var text = bytes.Length <= buffer.Length ? buffer.AsSpan(0, Encoding.UTF8.GetChars(bytes, buffer)) : reader.GetString(place).AsSpan();
                cells[place] = known.TryGetValue(text, out var cell) ? cell : Remember(text.ToString(), known.Dictionary);
            }

            sheet.Add(cells, number);
        }

        return sheet;
    }

    private static string Remember(string written, Dictionary<string, string> known) => known[written] = Unwrap(written.Trim());

    // Exports write ="00123" to stop Excel from taking an id for a number.
    private static string Unwrap(string cell) =>
        cell is ['=', '"', .. var inner, '"'] && inner.All(char.IsAsciiLetterOrDigit) ? inner : Csv.Unguard(cell);

    // A quotation mark inside a plain cell is harmless, but one that opens a cell and never closes swallows the rows after it.
    private static bool LeavesQuoteOpen(ReadOnlySpan<byte> raw) =>
        raw.Trim(" \t"u8) is [(byte)'"', ..] cell
            && (cell.Count((byte)'"') % 2 == 1 || (cell[^1] != '"' && cell.ContainsAny((byte)'\r', (byte)'\n')));

    /// <summary>The delimiter that the most lines hold equally often. Decimal commas, lists and titles do not come so evenly.</summary>
    private static char DelimiterOf(string sample)
    {
        var unquoted = string.Concat(sample.Split('"').Where((_, index) => index % 2 == 0));
        var lines = unquoted.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Take(LinesSampled).ToArray();
        if (lines is [['s', 'e', 'p', '=', var stated], ..] && Delimiters.Contains(stated))
        {
            return stated;
        }

        return Delimiters.MaxBy(delimiter => Evenness(lines, delimiter));
    }

    private static int Evenness(string[] lines, char delimiter)
    {
        var counts = Array.ConvertAll(lines, line => line.AsSpan().Count(delimiter));
        var best = 0;
        foreach (var count in counts)
        {
            // Of two delimiters that are equally even, the one that gives more columns wins.
            best = count == 0 ? best : Math.Max(best, (counts.AsSpan().Count(count) * BytesSampled) + count);
        }

        return best;
    }
}

using System.Text;
using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Ssim;

/// <summary>
/// Takes an IATA SSIM chapter 7 file apart into its records. They become flights once the period is known: see <see cref="SsimFlights"/>.
/// </summary>
internal static class SsimFile
{
    public const string TableName = "ssim";
    public const int RecordLength = 200;

    private static readonly string[] Extensions = [".ssim", ".sim"];

    public static bool Recognises(string name, ReadOnlySpan<byte> bytes) =>
        Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase)
        || WithoutMark(bytes).StartsWith("1AIRLINE STANDARD SCHEDULE DATA SET"u8);

    /// <summary>One row for each record that is not padding, numbered by its line.</summary>
    public static Table Read(string name, ReadOnlySpan<byte> bytes)
    {
        // Fields stand at fixed bytes, so each byte must stay one character. DOS ends a file with Ctrl-Z.
        var text = Encoding.Latin1.GetString(WithoutMark(bytes)).TrimEnd('\r', '\n', '\x1A');
        var lines = text.AsSpan().ContainsAny('\r', '\n')
            ? text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None)
            : text.Chunk(RecordLength).Select(record => new string(record));
        var origin = new Origin(name);
        var records = lines.Select((line, index) => new Row([line], origin, index + 1)).Where(row => row[0].AsSpan().ContainsAnyExcept('0', ' '));
        return new Table(TableName, ["record"], [.. records], origin);
    }

    private static ReadOnlySpan<byte> WithoutMark(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
}

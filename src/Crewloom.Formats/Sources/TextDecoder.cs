using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Crewloom.Model;

namespace Crewloom.Formats.Sources;

/// <summary>Works out a text file's encoding: UTF-8, UTF-16 or UTF-32, GBK/GB18030, or Windows-1252.</summary>
internal static class TextDecoder
{
    private const int Gb18030 = 54936;
    private const int Western = 1252;
    private const int BytesSampled = 4096;

    // No name holds these letters, but Japanese and rare Chinese read as Windows-1252 are full of them.
    private static readonly SearchValues<char> Garbled = SearchValues.Create("ƒ†‡‰\u0081\u008D\u008F\u0090\u009D");

    // UTF-32's little-endian mark starts like UTF-16's, so it comes first.
    private static readonly Encoding[] Marked = [Encoding.UTF32, new UTF32Encoding(true, true), Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>The text in UTF-8 without a byte-order mark, and a warning where the encoding is in doubt.</summary>
    /// <exception cref="InputException">The file is not text, or mixes encodings.</exception>
    public static (ReadOnlyMemory<byte> Utf8, Message? Doubt) Decode(SourceFile file)
    {
        var bytes = file.Bytes;
        var (utf8, doubt) = (WideEncoding(bytes) is { } wide ? Encoding.Convert(wide, Encoding.UTF8, bytes) : bytes, default(Message?));
        if (!Utf8.IsValid(utf8))
        {
            RefuseBrokenUtf8(file);
            (utf8, doubt) = FromCodePage(bytes);
        }

        var text = utf8.AsMemory().TrimEnd("\0\u001A"u8);
        while (text.Span.StartsWith(Encoding.UTF8.Preamble))
        {
            text = text[Encoding.UTF8.Preamble.Length..];
        }

        return text.Span.Contains((byte)0)
            ? throw new InputException(new Message(
                "This is neither text nor an Excel workbook. Save it as CSV or .xlsx.", "该文件既不是文本，也不是 Excel 工作簿。请另存为 CSV 或 .xlsx。"), file.Name)
            : (text, doubt);
    }

    private static Encoding? WideEncoding(byte[] bytes)
    {
        if (Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) is { } marked)
        {
            return marked;
        }

        // Without a mark, UTF-16 shows in the zero half of its digits and delimiters.
        var sample = bytes.AsSpan(0, Math.Min(bytes.Length, BytesSampled));
        Span<int> zeros = [0, 0];
        for (var at = 0; at < sample.Length; at++)
        {
            zeros[at % 2] += sample[at] == 0 ? 1 : 0;
        }

        return zeros[1] > (4 * zeros[0]) + (sample.Length / 20) ? Encoding.Unicode
            : zeros[0] > (4 * zeros[1]) + (sample.Length / 20) ? Encoding.BigEndianUnicode
            : null;
    }

    private static void RefuseBrokenUtf8(SourceFile file)
    {
        var (sound, broken, firstBroken) = (0, 0, 0);
        for (int at = 0, length; at < file.Bytes.Length; at += length)
        {
            if (Rune.DecodeFromUtf8(file.Bytes.AsSpan(at), out _, out length) == OperationStatus.Done)
            {
                // Two bytes of GBK are often sound by chance, so of the pairs only those of Latin-1's letters count.
                sound += length > 2 || (length == 2 && file.Bytes[at] == 0xC3) ? 1 : 0;
            }
            else if (broken++ == 0)
            {
                firstBroken = at;
            }
        }

        if (file.Bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) || sound > 2 * broken)
        {
            var text = new Message(
                "The file is UTF-8, but this line is in another encoding. Retype it, and save the file as CSV UTF-8.",
                "文件是 UTF-8 编码，但此行使用了其他编码。请重新输入此行，并另存为 CSV UTF-8。");
            throw new InputException([new(Severity.Error, text) { File = file.Name, Row = file.Bytes.AsSpan(0, firstBroken).Count((byte)'\n') + 1 }]);
        }
    }

    private static (byte[] Utf8, Message? Doubt) FromCodePage(byte[] bytes)
    {
        var (chinese, western, neither) = Votes(bytes);
        var asChinese = CodePage(Gb18030).GetString(bytes);
        var isChinese = chinese > western && !asChinese.Contains('\uFFFD');
        var name = isChinese ? "GBK" : "Windows-1252";
        var doubt = new Message(
            $"The encoding is in doubt, and was read as {name}. If names look wrong, save the file as CSV UTF-8.",
            $"无法确定文件的编码，已按 {name} 读取。如果文字显示有误，请另存为 CSV UTF-8。");
        var text = isChinese ? asChinese : CodePage(Western).GetString(bytes);
        var against = neither + (isChinese ? western : chinese);
        var isInDoubt = against * 5 > chinese + western + neither || text.AsSpan().ContainsAny(Garbled);
        return (Encoding.UTF8.GetBytes(text), isInDoubt ? doubt : null);
    }

    /// <summary>Each run of high bytes votes. Accents come alone or in twos inside Latin words; Chinese comes in pairs outside them.</summary>
    private static (int Chinese, int Western, int Neither) Votes(ReadOnlySpan<byte> bytes)
    {
        var (chinese, western, neither) = (0, 0, 0);
        while (bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var start)
        {
            var length = bytes[start..].IndexOfAnyInRange((byte)0, (byte)0x7F) is >= 0 and var end ? end : bytes.Length - start;
            var (before, after) = ((char)(start > 0 ? bytes[start - 1] : 0), (char)(start + length < bytes.Length ? bytes[start + length] : 0));
            var inWord = char.IsAsciiLetterLower(before) || char.IsAsciiLetterLower(after)
                || (char.IsAsciiLetter(before) && char.IsAsciiLetter(after));
            _ = length == 1 || (length == 2 && inWord) ? western++
                : length % 2 == 0 || after >= '0' ? chinese++
                : neither++;
            bytes = bytes[(start + length)..];
        }

        return (chinese, western, neither);
    }

    private static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!;
}

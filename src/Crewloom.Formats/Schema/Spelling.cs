using System.Text;

namespace Crewloom.Formats.Schema;

/// <summary>Compares names as people type them.</summary>
internal static class Spelling
{
    private const int LongestCompared = 100;
    private const int FullWidthShift = '！' - '!';

    /// <summary>The text with full-width letters, odd spaces and odd dashes made plain.</summary>
    public static string Plain(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        return string.Concat(text.Where(letter => !IsInvisible(letter)).Select(letter => letter switch
        {
            >= '！' and <= '～' => (char)(letter - FullWidthShift),
            (>= '\u2010' and <= '\u2015') or '\u2212' => '-',
            not '\n' when char.IsWhiteSpace(letter) => ' ',
            _ => letter,
        })).Trim().Normalize();
    }

    /// <summary>Equal for values that differ only in case, width or spaces.</summary>
    public static string ValueKey(string text) => string.Concat(Plain(text).Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();

    /// <summary>Equal for names of tables, columns and keywords that differ in punctuation too.</summary>
    public static string NameKey(string text) => string.Concat(Plain(text).Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>A name without the number at its end: C for C12.</summary>
    public static string Stem(string name) => name.AsSpan().TrimEnd("0123456789").ToString();

    /// <summary>The candidate that the text is most likely a slip for, or null where none is near.</summary>
    public static string? Nearest(string text, IEnumerable<string> candidates)
    {
        var key = NameKey(text);
        return Nearest(key, candidates, key.Length <= 4 ? 1 : key.Length <= 8 ? 2 : 3);
    }

    /// <summary>As <see cref="Nearest(string, IEnumerable{string})"/>, but only so near that the text can hardly be a word of its own.</summary>
    public static string? Misspelt(string text, IEnumerable<string> candidates)
    {
        var key = NameKey(text);
        return key.Length < 4
            ? candidates.FirstOrDefault(candidate => key.Length == 3 && NameKey(candidate) is var other && IsShortSlip(key, other))
            : Nearest(key, candidates, key.Length < 8 ? 1 : 2);
    }

    private static bool IsInvisible(char letter) => letter is (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF' or '\u00AD';

    // One letter changed in three makes another word; one left out, or two that changed places, does not.
    private static bool IsShortSlip(string key, string other) =>
        Distance(key, other) == 1 && (other.Length == 4 || key.Order().SequenceEqual(other.Order()));

    private static string? Nearest(string key, IEnumerable<string> candidates, int mostEdits) =>
        (from candidate in key.Length > LongestCompared ? [] : candidates
         let other = NameKey(candidate)
         where Math.Abs(other.Length - key.Length) <= mostEdits
         let edits = Distance(key, other)
         where edits <= mostEdits && edits < Math.Max(key.Length, other.Length)
         orderby edits, key.AsSpan().CommonPrefixLength(other) descending
         select candidate).FirstOrDefault();

    // Edit distance in which two neighbours changing places is one edit.
    private static int Distance(string first, string second)
    {
        var edits = new int[first.Length + 1, second.Length + 1];
        for (var i = 0; i <= first.Length; i++)
        {
            for (var j = 0; j <= second.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[first.Length, second.Length];
    }
}

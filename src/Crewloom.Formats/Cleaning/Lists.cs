using Crewloom.Formats.Schema;

namespace Crewloom.Formats.Cleaning;

/// <summary>Lists as people write them.</summary>
internal static class Lists
{
    private static readonly char[] Separators = ['/', '、', ',', ';', '|', '\n', '\r'];

    public static string[] Split(string text) =>
        Spelling.Plain(text).Split(Separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public static string Clean(string text, Func<string, string> item) => string.Join('/', Split(text).Select(item).Distinct());
}

using Crewloom.Model;
using Spectre.Console;

namespace Crewloom.Cli;

internal static class Tables
{
    /// <summary>Prints plain columns that line up in Chinese too. The first column reads left; figures read right.</summary>
    public static void Table(this Terminal terminal, IReadOnlyList<Message> headings, IEnumerable<IReadOnlyList<string>> rows)
    {
        List<string[]> lines = [.. rows.Select(row => row.Select(Terminal.Printable).ToArray())];
        var columns = Enumerable.Range(0, headings.Count).ToArray();
        var isFigure = Array.ConvertAll(columns, column => column > 0 && lines.TrueForAll(line => !line[column].Any(char.IsLetter)));
        lines.Insert(0, [.. headings.Select(terminal.Text)]);
        var widths = Array.ConvertAll(columns, column => lines.Max(line => Width(line[column])));
        foreach (var line in lines)
        {
            terminal.Say(("  " + string.Join("   ", columns.Select(column => Pad(line[column], widths[column], isFigure[column])))).TrimEnd());
        }
    }

    private static int Width(string text) => System.Text.Ascii.IsValid(text) ? text.Length : text.GetCellWidth();

    private static string Pad(string text, int width, bool toRight)
    {
        var padding = new string(' ', width - Width(text));
        return toRight ? padding + text : text + padding;
    }
}

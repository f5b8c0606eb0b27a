using Crewloom.Model;

namespace Crewloom.Formats;

/// <summary>How much a problem in the input matters.</summary>
public enum Severity
{
    /// <summary>The input can be used, but may not say what was meant.</summary>
    Warning,

    /// <summary>The input cannot be used.</summary>
    Error,
}

/// <summary>Something wrong in the input: where it is, and what to do about it.</summary>
/// <param name="Severity">Whether the input can still be used.</param>
/// <param name="Text">What is wrong and what to do.</param>
public sealed record InputProblem(Severity Severity, Message Text)
{
    private const int LongestValueShown = 60;

    /// <summary>The file's name; null for a table that came from no file.</summary>
    public string? File { get; init; }

    /// <summary>The sheet, in a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>The table's name in the format, such as <c>crew</c>.</summary>
    public string? Table { get; init; }

    /// <summary>The row as a spreadsheet numbers it, from 1.</summary>
    public int? Row { get; init; }

    /// <summary>The column's heading, as the file spells it.</summary>
    public string? Column { get; init; }

    /// <summary>The text of the cell.</summary>
    public string? Value { get; init; }

    /// <summary>The place, the value and the text on one line.</summary>
    public string Describe(Language language)
    {
        var chinese = language == Language.Chinese;
        string?[] parts =
        [
            File ?? Table,
            Sheet is null ? null : chinese ? $"工作表 {Sheet}" : $"sheet {Sheet}",
            Row is null ? null : chinese ? $"第 {Row} 行" : $"row {Row}",
            Column is null ? null : chinese ? $"{Column} 列" : $"column {Column}",
            string.IsNullOrEmpty(Value) ? null : chinese ? $"值“{Shorten(Value)}”" : $"value \"{Shorten(Value)}\"",
        ];
        var place = string.Join(chinese ? "，" : ", ", parts.OfType<string>());
        var line = place.Length == 0 ? Text.In(language) : $"{place}{(chinese ? "：" : ": ")}{Text.In(language)}";
        return string.Concat(line.Select(letter => char.IsControl(letter) ? ' ' : letter));
    }

    /// <summary>The description in English.</summary>
    public override string ToString() => Describe(Language.English);

    internal static string Shorten(string value) => value.Length <= LongestValueShown ? value : $"{value[..LongestValueShown]}…";
}

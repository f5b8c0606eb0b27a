using System.Globalization;
using System.Text.RegularExpressions;
using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Formats.Cleaning;

/// <summary>Cleans numbers and durations. Whether a comma or a point marks the decimals comes from the whole column.</summary>
internal static partial class NumberColumns
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    public static void Clean(Column column, CellKind kind, Conventions conventions)
    {
        column.Map(Spelling.Plain);
        var unclean = column.Filled.Where(row => !IsClean(column[row], kind)).ToList();
        if (unclean.Count == 0)
        {
            return;
        }

        var shown = unclean.Select(row => MarkShownBy(column[row])).Where(mark => mark is not null).Distinct().ToArray() is [var only] ? only : null;
        var unclear = new List<int>();
        foreach (var row in unclean)
        {
            var text = column[row];
            if (kind == CellKind.Duration && Spelled(text) is { } minutes)
            {
                column[row] = Clock.FormatDuration(minutes);
            }
            else if ((MarkShownBy(text) ?? MarkOf(text, column.Draft[row].Origin, shown ?? conventions.DecimalMark, kind)) is not { } mark)
            {
                unclear.Add(row);
            }
            else if (Number(text, mark) is { } number)
            {
                Rewrite(column, row, number, kind);
            }
        }

        if (unclear is [var first, ..])
        {
            column.RefuseTogether(first, unclear, new(
                "This number is ambiguous: its separator may mark decimals or thousands. Add the setting decimal_mark with point or comma.",
                "无法确定该数字中的分隔符是小数点还是千位分隔符。请添加设置项“小数点”（decimal_mark：point 或 comma）。"));
        }
    }

    /// <summary>One number on its own, such as a selector's bound; left as it is where it could be read in two ways.</summary>
    public static string Clean(string text) =>
        CleanText.Number(text) is null && MarkShownBy(text) is { } mark && Number(text, mark) is { } number ? Cell.Of(number)[0] : text;

    private static bool IsClean(string text, CellKind kind) =>
        kind == CellKind.Duration ? CleanText.Duration(text) is not null : !text.AsSpan().ContainsAnyExceptInRange('0', '9');

    private static void Rewrite(Column column, int row, double number, CellKind kind)
    {
        var minutes = Headings.IsMinutes(column.Remark(row)) ? number : number * Clock.MinutesPerHour;
        if (kind != CellKind.Duration)
        {
            column[row] = CleanText.Number(column[row]) == number && kind != CellKind.Count ? column[row] : Cell.Of(number)[0];
        }
        else if (column[row].Length > 7 && !IsWhole(minutes) && IsWhole(number * Clock.MinutesPerDay))
        {
            var asTime = Clock.FormatDuration(Math.Round(number * Clock.MinutesPerDay));
            column.Report(Severity.Error, row, new(
                $"This looks like the Excel time {asTime} with its format lost, but a bare number is hours. Format the cell as [h]:mm.",
                $"该值像是丢失了格式的 Excel 时间 {asTime}，而单独的数字按小时计。请将单元格格式设为 [h]:mm。"));
        }
        else if (Math.Abs(minutes) <= InputLimits.Hours * Clock.MinutesPerHour)
        {
            column[row] = Clock.FormatDuration(Math.Round(minutes));
        }
    }

    private static bool IsWhole(double number) => Math.Abs(number - Math.Round(number)) < 0.005;

    /// <summary>The decimal mark that a number proves, as 0,5 and 1,234.5 do and 1,234 does not.</summary>
    private static DecimalMark? MarkShownBy(string text)
    {
        var last = text.AsSpan().LastIndexOfAny(',', '.');
        if (last < 0 || OneGroup().IsMatch(text) || text.Contains(':'))
        {
            return null;
        }

        var repeats = text.IndexOf(text[last]) != last;
        return (text[last] == ',') != repeats ? DecimalMark.Comma : DecimalMark.Point;
    }

    private static DecimalMark? MarkOf(string text, Tables.Origin origin, DecimalMark? known, CellKind kind)
    {
        // A workbook's numbers reach here with a point, whatever the planner's Excel shows.
        var hasComma = text.Contains(',');
        if (!OneGroup().IsMatch(text) || (!hasComma && (origin.Sheet is not null || (known is null && !origin.UsesSemicolons))))
        {
            return DecimalMark.Point;
        }

        return known ?? (kind != CellKind.Count ? null : hasComma ? DecimalMark.Point : DecimalMark.Comma);
    }

    private static double? Number(string text, DecimalMark mark)
    {
        var (point, group) = mark == DecimalMark.Comma ? (',', '.') : ('.', ',');
        var digits = text.TrimEnd('%', ' ');
        var whole = digits.Split(point)[0];
        if (whole.AsSpan().ContainsAny(group, ' ', '\'') && !Grouped().IsMatch(whole))
        {
            return null;
        }

        var number = CleanText.Number(string.Concat(whole.Split(group, ' ', '\'')) + digits[whole.Length..].Replace(point, '.'));
        return text.EndsWith('%') ? number / 100 : number;
    }

    /// <summary>The minutes in a duration that shows its units, such as 96:30:00, 96h30 or 40分钟.</summary>
    private static double? Spelled(string text)
    {
        var match = WithUnits().Match(text);
        double Part(string name) =>
            match.Groups[name] is { Success: true } part ? double.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
        var minutes = Math.Round((Part("d") * Clock.MinutesPerDay) + (Part("h") * Clock.MinutesPerHour) + Part("m") + (Part("s") / 60));
        return match.Success && text.Any(char.IsAsciiDigit) ? text.StartsWith('-') ? -minutes : minutes : null;
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$", Options)]
    private static partial Regex OneGroup();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([., '][0-9]{3})+$", Options)]
    private static partial Regex Grouped();

    [GeneratedRegex(
        @"^[-+]?(PT)?((?<d>[0-9]{1,4}) ?(days?|d|天),? ?)?((?<h>[0-9]{1,6}):(?<m>[0-5][0-9])(:(?<s>[0-5][0-9])(\.0+)?)?( ?h)?"
        + @"|(?<h>[0-9]{1,6}([.,][0-9]{1,2})?) ?(hours?|hrs?|h|个?小时|时)( ?(?<m>[0-5]?[0-9]) ?(minutes?|mins?|m|分钟?)?)?"
        + @"|(?<m>[0-9]{1,6}) ?(minutes?|mins?|m|分钟?))?$",
        Options)]
    private static partial Regex WithUnits();
}

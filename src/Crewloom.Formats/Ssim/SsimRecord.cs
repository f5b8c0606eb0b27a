using System.Globalization;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Ssim;

/// <summary>Reads the fields of one record by the standard's byte positions, counted from 1. A bad field is reported, and reads as 0.</summary>
internal sealed class SsimRecord(Table file, Row row, ProblemList problems)
{
    private const string OpenDate = "00XXX00";
    private const int WidestOffset = 14 * Clock.MinutesPerHour;

    // Two-digit years from this one on are of the last century.
    private const int PivotYear = 70;

    private static readonly string[] Months = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

    private readonly string _line = row[0].PadRight(SsimFile.RecordLength);

    public Row Row => row;

    public int Length => row[0].TrimEnd().Length;

    public bool IsFaulty { get; private set; }

    public char this[int position] => _line[position - 1];

    public string Text(int first, int last) => _line[(first - 1)..last];

    public void Report(Severity severity, Message text) => problems.Add(severity, file, row, null, null, text);

    public int Fault(int first, int last, Message text)
    {
        IsFaulty = true;
        problems.Add(Severity.Error, file, row, first == last ? $"{first}" : $"{first}-{last}", Text(first, last), text);
        return 0;
    }

    public string Code(int first, int last, int shortest, Message expected)
    {
        var code = Text(first, last).Trim();
        if (code.Length < shortest || !code.All(char.IsAsciiLetterOrDigit))
        {
            Fault(first, last, expected);
        }

        return code;
    }

    public int Number(int first, int last, Message expected) => Digits(Text(first, last).TrimStart()) ?? Fault(first, last, expected);

    /// <summary>Null for an open end of a period.</summary>
    public int? Date(int first)
    {
        var text = Text(first, first + 6).ToUpperInvariant();
        var day = (Digits(text[..2]), Digits(text[5..])) is ({ } ofMonth, { } year)
            ? CleanText.Day(year + (year < PivotYear ? 2000 : 1900), Array.IndexOf(Months, text[2..5]) + 1, ofMonth)
            : null;
        return text == OpenDate ? null : day ?? Fault(first, first + 6, new(
            $"This is not a date. Write it like 01MAR27, or {OpenDate} for an open end.",
            $"这不是日期。请写成 01MAR27 的形式，不限日期时写 {OpenDate}。"));
    }

    /// <summary>Minutes from midnight; 2400 is the end of the day.</summary>
    public int Time(int first) => HoursAndMinutes(first) is <= Clock.MinutesPerDay and var minutes
        ? minutes
        : Fault(first, first + 3, new("This is not a time. Write it like 0740.", "这不是时刻。请写成 0740 的形式。"));

    public int UtcOffset(int first) => (this[first], HoursAndMinutes(first + 1)) is ('+' or '-', <= WidestOffset and var minutes)
        ? (this[first] == '-' ? -minutes : minutes)
        : Fault(first, first + 4, new("This is not an offset from UTC. Write it like +0800.", "这不是与世界时的时差。请写成 +0800 的形式。"));

    /// <summary>Bit 0 is Monday.</summary>
    public int DaysOfWeek(int first)
    {
        var marks = Text(first, first + 6).Index().Where(mark => mark.Item != ' ').ToList();
        var areDays = marks.Count > 0 && marks.TrueForAll(mark => mark.Item == '1' + mark.Index);
        return areDays ? marks.Sum(mark => 1 << mark.Index) : Fault(first, first + 6, new(
            "These are not days of operation. Write each day's digit in its own place, from 1 for Monday, and leave the others blank.",
            "这不是班期。请在各自的位置填写星期数字（1 为星期一），其余位置留空。"));
    }

    /// <summary>Days after the flight's first departure; null where the field is blank.</summary>
    public int? DateVariation(int position) => this[position] switch
    {
        ' ' => null,
        'A' => -1,
        >= '0' and <= '9' and var digit => digit - '0',
        _ => Fault(position, position,
            new("This is not a date variation. Write a digit, or A for the day before.", "这不是日期差。请填写数字，前一天写 A。")),
    };

    private static int? Digits(string text) =>
        text.All(char.IsAsciiDigit) && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private int? HoursAndMinutes(int first) =>
        Digits(Text(first, first + 3)) is { } digits && digits % 100 < Clock.MinutesPerHour
            ? (digits / 100 * Clock.MinutesPerHour) + (digits % 100)
            : null;
}

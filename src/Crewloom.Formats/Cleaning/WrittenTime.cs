using System.Globalization;
using System.Text.RegularExpressions;
using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Formats.Cleaning;

internal enum DateOrder
{
    Mdy,
    Dmy,
    Ymd,
}

/// <summary>
/// A date, perhaps with a time, as someone wrote it. Its numbers stand in the order written, and <see cref="Order"/> is null
/// where the text does not show what that order is. A year may be short, or missing.
/// </summary>
internal sealed partial record WrittenTime(int First, int Second, int? Third, DateOrder? Order, int? MinuteOfDay = null, int? Offset = null)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string ShortOrLongYear = @"(?<c>(19|2[01])[0-9]{2}|[0-9]{2})(?![0-9:])";
    private const string Weekday = @"\(?((周|星期)[一二三四五六日天]|(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?)\)?,?";

    /// <summary>Excel's count of days, in which a whole number may be a date alone or its midnight.</summary>
    public bool IsSerial { get; private init; }

    public bool HasFullYear => Third is not null && (Order == DateOrder.Ymd ? First : Third) >= 100;

    public static WrittenTime? Parse(string text)
    {
        var plain = Spelling.Plain(text);
        if (SerialPattern().IsMatch(plain))
        {
            return FromSerial(double.Parse(plain.Replace(',', '.'), CultureInfo.InvariantCulture));
        }

        var match = DatePattern().Match(plain);
        var date = match.Success ? DateOf(match) : null;
        var rest = match.Groups["rest"].Value;
        return date is null || rest.Length == 0 ? date
            : TimeOfDay(rest) is var (minute, offset) ? date with { MinuteOfDay = minute, Offset = offset }
            : null;
    }

    /// <summary>Minutes after midnight, up to 24:00, and the offset from UTC where the text gives one.</summary>
    public static (int Minute, int? Offset)? TimeOfDay(string text)
    {
        if (TimePattern().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var (hour, minute, half) = (Number(match, "h")!.Value, Number(match, "m") ?? 0, match.Groups["half"].Value.ToUpperInvariant());
        if (half.Length > 0 && hour <= 12)
        {
            hour = (hour % 12) + (half is ['P', ..] or "下午" or "晚上" ? 12 : 0);
        }

        var ofDay = (hour * Clock.MinutesPerHour) + minute;
        var size = (Number(match, "oh") * Clock.MinutesPerHour) + (Number(match, "om") ?? 0);
        var offset = match.Groups["sign"].Value == "-" ? -size : size ?? (match.Groups["utc"].Success ? 0 : null);
        return minute < Clock.MinutesPerHour && ofDay <= Clock.MinutesPerDay ? (ofDay, offset) : null;
    }

    /// <summary>A cell that holds only a time, which Excel may have left as 740 for 0740, or as a fraction of a day.</summary>
    public static string TimeAlone(string text)
    {
        var plain = Spelling.Plain(text);
        return plain is ['0', '.' or ',', _, ..] && CleanText.Number(plain.Replace(',', '.')) is { } fraction
            ? Clock.FormatDuration(Math.Round(fraction * Clock.MinutesPerDay))
            : plain.Length is > 0 and < 4 && plain.All(char.IsAsciiDigit) ? plain.PadLeft(4, '0') : plain;
    }

    /// <summary>One text from a date cell and a time cell.</summary>
    public static string Join(string date, string time)
    {
        if (date.Length == 0 || time.Length == 0 || Parse(time) is { MinuteOfDay: not null })
        {
            return time.Length == 0 ? date : time;
        }

        var day = Parse(date) is { Order: DateOrder.Ymd, HasFullYear: true, MinuteOfDay: null or 0 } whole
            ? $"{whole.First}-{whole.Second:00}-{whole.Third:00}"
            : MidnightAtEnd().Replace(date, "");
        return $"{day} {TimeAlone(time)}";
    }

    /// <summary>The day under an order. A short or missing year is the one that brings it nearest to <paramref name="near"/>.</summary>
    public int? Day(DateOrder order, int? near)
    {
        var (year, month, day) = (Order ?? order, Third) switch
        {
            (DateOrder.Dmy, _) => (Third, Second, First),
            (DateOrder.Ymd, int last) => (First, Second, last),
            _ => (Third, First, Second),
        };
        if (year >= 100)
        {
            return CleanText.Day(year.Value, month, day);
        }

        var anchor = near ?? CleanText.Day(2030, 1, 1)!.Value;
        var around = Clock.ToDate(anchor).Year;
        int[] years = year is { } tail ? [1900 + tail, 2000 + tail] : near is null ? [] : [around - 1, around, around + 1];
        return years.Select(each => CleanText.Day(each, month, day)).Where(each => each is not null).MinBy(each => Math.Abs(each!.Value - anchor));
    }

    private static WrittenTime FromSerial(double serial)
    {
        var time = DateTime.FromOADate(serial).AddSeconds(30);
        int? minuteOfDay = double.IsInteger(serial) ? null : (int)time.TimeOfDay.TotalMinutes;
        return new(time.Year, time.Month, time.Day, DateOrder.Ymd, minuteOfDay) { IsSerial = true };
    }

    private static WrittenTime? DateOf(Match match)
    {
        if (Number(match, "m") is { } month)
        {
            return Number(match, "y") is { } year
                ? new(year, month, Number(match, "d"), DateOrder.Ymd)
                : new(month, Number(match, "d")!.Value, null, DateOrder.Mdy);
        }

        if (!match.Groups["month"].Success)
        {
            return new(Number(match, "a")!.Value, Number(match, "b")!.Value, Number(match, "c"), null);
        }

        var name = match.Groups["month"].Value;
        var index = Array.FindIndex(DateTimeFormatInfo.InvariantInfo.MonthNames, each => each.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : new(Number(match, "d")!.Value, index + 1, Number(match, "c"), DateOrder.Dmy);
    }

    private static int? Number(Match match, string group) =>
        match.Groups[group] is { Success: true } found ? int.Parse(found.ValueSpan, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"^[1-7][0-9]{4}([.,][0-9]+)?$", Options)]
    private static partial Regex SerialPattern();

    [GeneratedRegex(@"[ T]0?0:00(:00)?$", Options)]
    private static partial Regex MidnightAtEnd();

    [GeneratedRegex(
        $@"^({Weekday} ?)?("
        + @"(?<y>[0-9]{4}) ?[-/.年] ?(?<m>[0-9]{1,2}) ?[-/.月] ?(?<d>[0-9]{1,2})(?![0-9]) ?[日号]?"
        + @"|(?<y>(19|2[01])[0-9]{2})(?<m>[0-9]{2})(?<d>[0-9]{2})"
        + @"|((?<y>[0-9]{2})年)?(?<m>[0-9]{1,2}) ?月 ?(?<d>[0-9]{1,2})(?![0-9]) ?[日号]?"
        + @"|(?<d>[0-9]{1,2})(st|nd|rd|th)?[-/. ]*(?<month>[a-z]{3,9})\.?([-/, ]*" + ShortOrLongYear + ")?"
        + @"|(?<month>[a-z]{3,9})[-. ]*(?<d>[0-9]{1,2})(?![0-9])(st|nd|rd|th)?([-, ]+" + ShortOrLongYear + ")?"
        + @"|(?<a>[0-9]{1,2})[-/.](?<b>[0-9]{1,2})(?![0-9])([-/.]" + ShortOrLongYear + @"|\.(?![0-9]))?"
        + $@")( ?{Weekday})?[T, ]*(?<rest>.*)$",
        Options)]
    private static partial Regex DatePattern();

    // An offset needs two digits or the word UTC, because a timetable's "+1" means the next day.
    [GeneratedRegex(
        @"^(?<half>上午|下午|晚上|凌晨|早上)? ?((?<h>[0-9]{1,2})[:.时点h](?<m>[0-9]{2})分?(:?[0-9]{2}([.,][0-9]+)?秒?)?|(?<h>[0-9]{2})(?<m>[0-9]{2})(00)?"
        + @"|(?<h>[0-9]{1,2})([时点]|(?= ?[ap]\.?m)))( ?(?<half>[ap]\.?m\.?|上午|下午))? ?"
        + @"((?<utc>Z|UTC|GMT)((?<sign>[-+])(?<oh>[0-9]{1,2})(:?(?<om>[0-9]{2}))?)?|(?<sign>[-+])(?<oh>[0-9]{2})(:?(?<om>[0-9]{2}))?)?$",
        Options)]
    private static partial Regex TimePattern();
}

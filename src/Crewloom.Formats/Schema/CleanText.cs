using System.Globalization;
using Crewloom.Model;
using NodaTime;

namespace Crewloom.Formats.Schema;

/// <summary>A time as written: minutes since 1970 on some wall clock, and that clock's offset from UTC where the text gives one.</summary>
internal readonly record struct WallTime(int Minute, int? Offset)
{
    public LocalDateTime Local => Clock.ToInstant(Minute).InUtc().LocalDateTime;
}

/// <summary>Dates, times and numbers in the clean form. Nearly every cell passes through here, so nothing allocates or throws.</summary>
internal static class CleanText
{
    public const int TimeLength = 16;

    private const int DateLength = 10;
    private const int WidestOffset = 18 * Clock.MinutesPerHour;

    private static readonly int Epoch = new DateOnly(1970, 1, 1).DayNumber;

    public static int? Day(int year, int month, int day) =>
        year is >= InputLimits.FirstYear and <= InputLimits.LastYear && month is >= 1 and <= 12 && day >= 1
            && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day).DayNumber - Epoch
            : null;

    public static int? Date(ReadOnlySpan<char> text) =>
        text is [_, _, _, _, '-', _, _, '-', _, _] ? Day(Digits(text[..4]), Digits(text[5..7]), Digits(text[8..])) : null;

    public static WallTime? Time(ReadOnlySpan<char> text)
    {
        if (text.Length < TimeLength || text[DateLength] != ' ' || Date(text[..DateLength]) is not { } day
            || Duration(text[(DateLength + 1)..TimeLength]) is not (>= 0 and < Clock.MinutesPerDay and var ofDay))
        {
            return null;
        }

        var minute = (day * Clock.MinutesPerDay) + ofDay;
        return text[TimeLength..] switch
        {
            [] => new WallTime(minute, null),
            ['Z'] => new WallTime(minute, 0),
            [('+' or '-') and var sign, .. var size] when Duration(size) is >= 0 and <= WidestOffset and var offset =>
                new WallTime(minute, sign == '-' ? -offset : offset),
            _ => null,
        };
    }

    public static int? Duration(ReadOnlySpan<char> text)
    {
        var sign = text is ['-', ..] ? -1 : 1;
        return text[(sign < 0 ? 1 : 0)..] is [.. var hours, ':', _, _] && Digits(hours) is >= 0 and <= InputLimits.Hours and var whole
            && Digits(text[^2..]) is >= 0 and < Clock.MinutesPerHour and var minutes
            ? sign * ((whole * Clock.MinutesPerHour) + minutes)
            : null;
    }

    /// <summary>A bare number of hours, in minutes.</summary>
    public static int? Hours(ReadOnlySpan<char> text) =>
        Number(text) is >= -InputLimits.Hours and <= InputLimits.Hours and var hours ? (int)Math.Round(hours * Clock.MinutesPerHour) : null;

    public static double? Number(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;

    public static string Of(WallTime time)
    {
        var local = DateTime.UnixEpoch.AddMinutes(time.Minute).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
        return time.Offset switch
        {
            null => local,
            0 => $"{local}Z",
            int offset => $"{local}{(offset < 0 ? '-' : '+')}{Clock.FormatDuration(Math.Abs(offset)).PadLeft(5, '0')}",
        };
    }

    /// <summary>A moment on the calendar's clock, with its offset where a clock change makes that time come twice.</summary>
    public static string Of(int minute, ZoneCalendar calendar)
    {
        var zoned = Clock.ToInstant(minute).InZone(calendar.Zone);
        var offset = zoned.Offset.Seconds / 60;
        return Of(new WallTime(minute + offset, calendar.Zone.MapLocal(zoned.LocalDateTime).Count == 1 ? null : offset));
    }

    /// <summary>The value of up to nine digits, or -1.</summary>
    private static int Digits(ReadOnlySpan<char> text)
    {
        var value = 0;
        foreach (var letter in text)
        {
            if (!char.IsAsciiDigit(letter))
            {
                return -1;
            }

            value = (value * 10) + (letter - '0');
        }

        return text.Length is > 0 and <= 9 ? value : -1;
    }
}

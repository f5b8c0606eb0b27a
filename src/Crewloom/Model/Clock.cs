using System.Globalization;
using NodaTime;
using NodaTime.Text;

namespace Crewloom.Model;

/// <summary>Converts the model's whole minutes and day numbers to dates, instants and text.</summary>
internal static class Clock
{
    public const int MinutesPerHour = 60;
    public const int MinutesPerDay = 24 * MinutesPerHour;

    private static readonly int EpochDayNumber = new DateOnly(1970, 1, 1).DayNumber;

    public static int ToDay(LocalDate date) => date.ToDateOnly().DayNumber - EpochDayNumber;

    public static DateOnly ToDateOnly(int day) => DateOnly.FromDayNumber(day + EpochDayNumber);

    public static LocalDate ToDate(int day) => LocalDate.FromDateOnly(ToDateOnly(day));

    public static int ToMinute(Instant instant) => checked((int)Math.Floor(instant.ToUnixTimeSeconds() / 60.0));

    public static Instant ToInstant(int minute) => Instant.FromUnixTimeSeconds(minute * 60L);

    public static string FormatDay(int day) => LocalDatePattern.Iso.Format(ToDate(day));

    public static string FormatDays(DayRange days) =>
        days.Count == 1 ? FormatDay(days.First) : $"{FormatDay(days.First)} – {FormatDay(days.Last)}";

    /// <summary>Minutes as <c>H:MM</c>. A part of a minute rounds up, so that a breach never prints as its limit.</summary>
    public static string FormatDuration(double minutes)
    {
        var whole = (long)Math.Ceiling(Math.Abs(minutes) - 1e-6);
        var sign = minutes < 0 && whole > 0 ? "-" : "";
        return string.Create(CultureInfo.InvariantCulture, $"{sign}{whole / 60}:{whole % 60:00}");
    }
}

using System.Collections.Concurrent;
using NodaTime;
using NodaTime.Text;

namespace Crewloom.Model;

/// <summary>Calendar days in one time zone. A day has 23 or 25 hours where the clocks change.</summary>
internal sealed class ZoneCalendar(DateTimeZone zone)
{
    private static readonly LocalDateTimePattern TimePattern = LocalDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd HH:mm");

    private readonly ConcurrentDictionary<int, int> _midnights = new();

    public DateTimeZone Zone { get; } = zone;

    public int Midnight(int day) => _midnights.GetOrAdd(day, FirstMinuteOf, Zone);

    public int DayOf(int minute)
    {
        var day = (int)Math.Floor(minute / (double)Clock.MinutesPerDay) + 1;
        while (Midnight(day) > minute)
        {
            day--;
        }

        return day;
    }

    public DayRange DaysTouched(TimeRange time) => new(DayOf(time.Start), DayOf(Math.Max(time.Start, time.End - 1)));

    public TimeRange TimeOf(DayRange days) => new(Midnight(days.First), Midnight(days.Last + 1));

    public LocalDateTime LocalTime(int minute) => Clock.ToInstant(minute).InZone(Zone).LocalDateTime;

    public string Format(int minute) => TimePattern.Format(LocalTime(minute));

    // Noon is never skipped, unless a zone drops a whole date, and then the lenient mapping gives the next one.
    private static int FirstMinuteOf(int day, DateTimeZone zone) =>
        Clock.ToMinute(zone.AtStartOfDay(zone.AtLeniently(Clock.ToDate(day).At(NodaTime.LocalTime.Noon)).Date).ToInstant());
}

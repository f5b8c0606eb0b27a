using Crewloom.Model;
using NodaTime;

namespace Crewloom.Regulations.Duties;

/// <summary>The same hours of every day on a local clock, in minutes from midnight. A band that starts the evening before starts below 0.</summary>
internal readonly record struct DailyBand(int From, int To)
{
    /// <summary>From one full hour to another, through midnight if need be.</summary>
    public static DailyBand Hours(int from, int to) => new((from > to ? from - 24 : from) * Clock.MinutesPerHour, to * Clock.MinutesPerHour);

    public static int TimeOfDay(int minute, DateTimeZone zone) => Local(minute, zone) - (DayOf(minute, zone) * Clock.MinutesPerDay);

    public bool Holds(int minute, DateTimeZone zone) => DaysTouched(new TimeRange(minute, minute + 1), zone).Count > 0;

    /// <summary>The days whose band a time reaches into; there may be none.</summary>
    public DayRange DaysTouched(TimeRange time, DateTimeZone zone) =>
        new(DayOfLocal(Local(time.Start, zone) - To) + 1, DayOfLocal(Local(time.End - 1, zone) - From));

    /// <summary>The most minutes that a time spends in the band on one day.</summary>
    public int LongestShare(TimeRange time, DateTimeZone zone)
    {
        var band = this;
        return DaysTouched(time, zone).All.Select(day => band.On(day, zone).MinutesShared(time)).DefaultIfEmpty().Max();
    }

    /// <summary>When a rest that starts at a given minute has held so many nights, each being so many minutes inside the band.</summary>
    public int EndOfNights(int start, DateTimeZone zone, int nights, int minutesEach)
    {
        var end = start;
        for (var day = DayOf(start, zone); nights > 0; day++)
        {
            // A change of the clocks can leave the band shorter than the night that must fit in it.
            var band = On(day, zone);
            end = Math.Max(start, band.Start) + (minutesEach >= To - From ? band.Length : minutesEach);
            nights -= end <= band.End ? 1 : 0;
        }

        return end;
    }

    private static int Local(int minute, DateTimeZone zone) => minute + (zone.GetUtcOffset(Clock.ToInstant(minute)).Seconds / 60);

    private static int DayOf(int minute, DateTimeZone zone) => DayOfLocal(Local(minute, zone));

    private static int DayOfLocal(int local) => (int)Math.Floor(local / (double)Clock.MinutesPerDay);

    private static int At(int day, int minute, DateTimeZone zone) =>
        Clock.ToMinute(zone.AtLeniently(Clock.ToDate(day).AtMidnight().PlusMinutes(minute)).ToInstant());

    private TimeRange On(int day, DateTimeZone zone) => new(At(day, From, zone), At(day, To, zone));
}

using Crewloom.Formats.Cleaning;
using Crewloom.Formats.Schema;
using Crewloom.Model;
using NodaTime;

namespace Crewloom.Formats.Advice;

/// <summary>Reads the time from which a roster is repaired.</summary>
internal static class StartTime
{
    /// <summary>
    /// A time as the tables may write it, or a date for its midnight. Null unless it has its year and leaves no doubt of the month.
    /// </summary>
    public static Instant? Parse(string text, DateTimeZone zone)
    {
        if (WrittenTime.Parse(text) is not { HasFullYear: true, Order: { } order } written || written.Day(order, near: null) is not { } day)
        {
            return null;
        }

        var time = new WallTime((day * Clock.MinutesPerDay) + (written.MinuteOfDay ?? 0), written.Offset);
        return time.Offset is { } offset ? Clock.ToInstant(time.Minute - offset) : zone.AtLeniently(time.Local).ToInstant();
    }
}

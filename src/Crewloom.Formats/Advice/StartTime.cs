using Crewloom.Formats.Schema;
using Crewloom.Model;
using NodaTime;

namespace Crewloom.Formats.Advice;

/// <summary>Reads the time from which a roster is repaired.</summary>
internal static class StartTime
{
    /// <summary>A time of the format, with a space or a <c>T</c> and with or without seconds, or a date for its midnight; null for anything else.</summary>
    public static Instant? Parse(string text, DateTimeZone zone)
    {
        var clean = text.Trim().Replace('T', ' ').Replace('/', '-');
        clean = clean.Length >= 19 && clean[16] == ':' && int.TryParse(clean.AsSpan(17, 2), out _) ? clean.Remove(16, 3) : clean;
        return (CleanText.Time(clean) ?? CleanText.Time($"{clean} 00:00")) switch
        {
            { Offset: { } offset } time => Clock.ToInstant(time.Minute - offset),
            { } time => zone.AtLeniently(time.Local).ToInstant(),
            null => null,
        };
    }
}

using System.Globalization;
using System.Text;
using Crewloom.Model;

namespace Crewloom.Formats.Output;

/// <summary>One person's pairings as an iCalendar file (RFC 5545), streamed, since an airline needs tens of thousands of them.</summary>
internal static class CalendarWriter
{
    private const int MostOctets = 75;

    public static void Write(RosterResult result, CrewMember person, Stream stream)
    {
        var pairings = result.Evaluation.View.LineOf(person).Pairings;
        var text = new StringBuilder("BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Crewloom//Roster//EN\r\nCALSCALE:GREGORIAN\r\n");
        AppendText(text, "X-WR-CALNAME", $"{result.Text(Labels.Title)} {person.Id} {person.Name}".TrimEnd());
        if (pairings.Count == 0)
        {
            // A calendar must hold at least one component.
            text.Append("BEGIN:VTIMEZONE\r\nTZID:UTC\r\nBEGIN:STANDARD\r\nDTSTART:19700101T000000\r\n")
                .Append("TZOFFSETFROM:+0000\r\nTZOFFSETTO:+0000\r\nEND:STANDARD\r\nEND:VTIMEZONE\r\n");
        }

        foreach (var pairing in pairings)
        {
            AppendEvent(text, result, person, pairing);
        }

        stream.Write(Encoding.UTF8.GetBytes(text.Append("END:VCALENDAR\r\n").ToString()));
    }

    private static void AppendEvent(StringBuilder text, RosterResult result, CrewMember person, Pairing pairing)
    {
        var period = result.Scenario.Period;

        // Pairing ids repeat from month to month, and times change within one: so the period is in the id and the times are not.
        var id = CalendarNames.Fingerprint($"{pairing.Id}\0{person.Id}");
        var kind = pairing.Kind switch
        {
            PairingKind.Standby => result.Text(new("Standby", "备份")),
            PairingKind.Training => result.Text(new("Training", "训练")),
            _ => Columns.RouteOf(pairing),
        };
        text.Append("BEGIN:VEVENT\r\n");
        AppendText(text, "UID", $"{Clock.FormatDay(period.First)}-{id}@crewloom");
        AppendTime(text, "DTSTAMP", result.Scenario.Calendar.Midnight(period.First));
        AppendTime(text, "DTSTART", pairing.Time.Start);
        AppendTime(text, "DTEND", pairing.Time.End);
        AppendText(text, "SUMMARY", $"{pairing.Id} {kind}".TrimEnd());
        AppendText(text, "LOCATION", pairing.Base);
        AppendText(text, "DESCRIPTION", string.Join('\n', Describe(result, pairing)));
        text.Append("END:VEVENT\r\n");
    }

    private static IEnumerable<string> Describe(RosterResult result, Pairing pairing)
    {
        var calendar = result.Scenario.Calendar;
        foreach (var seat in result.Seats.Of(pairing))
        {
            yield return $"{seat.Role} {(seat.Person is { } person ? $"{person.Id} {person.Name}" : result.Text(new("open", "空缺")))}".Trim();
        }

        if (pairing.Timing.Duties.Count > 0)
        {
            yield return result.Text(new($"\nTimes in {calendar.Zone.Id}:", $"\n以下为 {calendar.Zone.Id} 时间："));
        }

        foreach (var leg in pairing.Timing.Legs)
        {
            var (from, to) = (Datum.Time(leg.Time.Start, calendar).FormatTime("MM-dd HH:mm"), Datum.Time(leg.Time.End, calendar).FormatTime("HH:mm"));
            yield return $"{from}-{to} {leg.Flight} {leg.From}-{leg.To}{(leg.IsDeadhead ? result.Text(new(" deadhead", " 置位")) : "")}";
        }
    }

    private static void AppendTime(StringBuilder text, string name, int minute) =>
        text.Append(CultureInfo.InvariantCulture, $"{name}:{DateTime.UnixEpoch.AddMinutes(minute):yyyyMMdd'T'HHmmss'Z'}\r\n");

    // Escapes the value, and folds the line between characters so that none of its parts passes the limit.
    private static void AppendText(StringBuilder text, string name, string value)
    {
        var escaped = value.Replace("\\", "\\\\").Replace(";", "\\;").Replace(",", "\\,").ReplaceLineEndings("\\n");
        var octets = name.Length + 1;
        Span<char> letters = stackalloc char[2];
        text.Append(name).Append(':');
        foreach (var rune in escaped.EnumerateRunes())
        {
            if (octets + rune.Utf8SequenceLength > MostOctets)
            {
                text.Append("\r\n ");
                octets = 1;
            }

            text.Append(Rune.IsControl(rune) ? " " : letters[..rune.EncodeToUtf16(letters)]);
            octets += rune.Utf8SequenceLength;
        }

        text.Append("\r\n");
    }
}

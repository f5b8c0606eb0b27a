using Crewloom.Model;

namespace Crewloom.Advice.Carry;

/// <summary>
/// Turns a pairing into fixed activities. An activity spreads its hours evenly and is duty throughout, so a pairing with legs
/// is cut at each duty and each midnight: every day then holds the hours that it held, and a layover stays a rest.
/// </summary>
internal sealed class FlownWork(ZoneCalendar calendar, Reach reach)
{
    public static Activity Whole(Pairing pairing, CrewMember person) => new(person.Id, KindOf(pairing), pairing.Timing);

    public IEnumerable<Activity> Of(Pairing pairing, CrewMember person)
    {
        if (pairing.Timing.Duties is not [_, ..] duties)
        {
            return [Whole(pairing, person)];
        }

        var layovers = duties.Zip(duties.Skip(1), (before, after) => new TimeRange(before.Time.End, after.Time.Start))
            .Where(time => time.Length > 0).ToList();
        var worked = duties.SelectMany(duty => Cut(duty.Time, pairing)).Select(time => Piece(pairing, person, KindOf(pairing), time));

        // A layover matters where it has credit, or where it must keep another pairing out.
        var away = layovers.SelectMany(time => Cut(time, pairing)).Select(time => Piece(pairing, person, ActivityKind.Off, time))
            .Where(piece => piece.Time.End > reach.FirstReport || piece.Timing.Total(HourKind.Credit) > 0);
        return worked.Concat(away).Concat(layovers.SelectMany(time => DaysAway(person, time))).OrderBy(piece => piece.Time.Start);
    }

    private static ActivityKind KindOf(Pairing pairing) => pairing.Kind switch
    {
        PairingKind.Standby => ActivityKind.Standby,
        PairingKind.Training => ActivityKind.Training,
        _ => ActivityKind.Flown,
    };

    // Each running total is rounded, not each piece, so the pieces add up, and no window that opens inside the pairing loses a minute.
    private static int Minutes(Timing timing, HourKind kind, TimeRange time)
    {
        int Until(int minute) => (int)Math.Floor(timing.Within(kind, new(timing.Time.Start, minute)) + 1e-6);
        return Until(time.End) - Until(time.Start);
    }

    private IEnumerable<TimeRange> Cut(TimeRange time, Pairing pairing)
    {
        var legEnds = time.End > reach.ByTheMinuteFrom ? pairing.Timing.Legs.SelectMany(leg => new[] { leg.Time.Start, leg.Time.End }) : [];
        int[] cuts =
        [
            .. calendar.DaysTouched(time).All.Select(calendar.Midnight).Concat(legEnds)
                .Where(minute => minute > time.Start && minute < time.End).Distinct().Order(),
        ];
        return cuts.Prepend(time.Start).Zip(cuts.Append(time.End), (start, end) => new TimeRange(start, end));
    }

    private Activity Piece(Pairing pairing, CrewMember person, ActivityKind kind, TimeRange time) => new(person.Id, kind, Timing.Even(
        time, calendar, Minutes(pairing.Timing, HourKind.Block, time), Minutes(pairing.Timing, HourKind.Duty, time),
        Minutes(pairing.Timing, HourKind.Credit, time)));

    // A whole day spent on a layover is a working day, and only an activity that is work can say so.
    private IEnumerable<Activity> DaysAway(CrewMember person, TimeRange layover) =>
        from day in calendar.DaysTouched(layover).All
        let time = calendar.TimeOf(new(day, day))
        where reach.CountsWorkingDays && layover.Start <= time.Start && time.End <= layover.End
        select new Activity(person.Id, ActivityKind.Ground, Timing.Even(time with { End = time.Start + 1 }, calendar, 0, 0, 0));
}

namespace Crewloom.Model;

internal enum HourKind
{
    Block,
    Duty,
    Credit,
}

/// <summary>So many minutes, spread evenly over a time.</summary>
internal readonly record struct Stretch(TimeRange Time, int Minutes)
{
    public double Within(TimeRange window) =>
        Time.Overlaps(window) ? (double)Minutes * Time.MinutesShared(window) / Time.Length : 0;
}

internal sealed record Leg(string Flight, string From, string To, TimeRange Time, bool IsDeadhead = false, string DutyLabel = "");

/// <summary>Legs worked without a layover. <see cref="Time"/> runs from report to release.</summary>
internal sealed record Duty(TimeRange Time, IReadOnlyList<Leg> Legs);

/// <summary>When a pairing or an activity takes place, and where in that time its hours fall.</summary>
internal sealed class Timing
{
    private readonly Stretch[][] _stretches;

    private Timing(TimeRange time, ZoneCalendar calendar, Stretch[] block, Stretch[] duty, Stretch[] credit)
    {
        Time = time;
        Days = calendar.DaysTouched(time);
        _stretches = [block, duty, credit];
    }

    public TimeRange Time { get; }

    public DayRange Days { get; }

    /// <summary>In time order; empty where the legs are not known.</summary>
    public IReadOnlyList<Duty> Duties { get; private init; } = [];

    public IEnumerable<Leg> Legs => Duties.SelectMany(duty => duty.Legs);

    public int Layovers { get; private set; }

    public static Timing Even(TimeRange time, ZoneCalendar calendar, int block, int duty, int credit, int? layovers = null)
    {
        var timing = new Timing(time, calendar, [new(time, block)], [new(time, duty)], [new(time, credit)]);
        timing.Layovers = layovers ?? timing.Days.Count - 1;
        return timing;
    }

    public static Timing FromLegs(IEnumerable<Leg> legs, Settings settings, int? credit = null)
    {
        var ordered = legs.OrderBy(leg => leg.Time.Start).ToArray();
        var duties = SplitIntoDuties(ordered, settings);
        var time = new TimeRange(duties[0].Time.Start, duties[^1].Time.End);
        Stretch[] block = [.. ordered.Where(leg => !leg.IsDeadhead).Select(leg => new Stretch(leg.Time, leg.Time.Length))];
        Stretch[] duty = [.. duties.Select(each => new Stretch(each.Time, each.Time.Length))];
        return new Timing(time, settings.Calendar, block, duty, credit is { } stated ? [new(time, stated)] : block)
        {
            Duties = duties,
            Layovers = duties.Count - 1,
        };
    }

    /// <summary>In time order.</summary>
    public IReadOnlyList<Stretch> Stretches(HourKind kind) => _stretches[(int)kind];

    public int Total(HourKind kind)
    {
        var total = 0;
        foreach (var stretch in _stretches[(int)kind])
        {
            total += stretch.Minutes;
        }

        return total;
    }

    public double Within(HourKind kind, TimeRange window)
    {
        if (!Time.Overlaps(window))
        {
            return 0;
        }

        var total = 0.0;
        foreach (var stretch in _stretches[(int)kind])
        {
            total += stretch.Within(window);
        }

        return total;
    }

    private static List<Duty> SplitIntoDuties(Leg[] legs, Settings settings)
    {
        var duties = new List<Duty>();
        var first = 0;
        for (var next = 1; next <= legs.Length; next++)
        {
            if (next == legs.Length || StartsNewDuty(legs[next - 1], legs[next], settings))
            {
                var time = new TimeRange(legs[first].Time.Start - settings.ReportTime, legs[next - 1].Time.End + settings.ReleaseTime);
                duties.Add(new Duty(time, legs[first..next]));
                first = next;
            }
        }

        return duties;
    }

    private static bool StartsNewDuty(Leg previous, Leg leg, Settings settings) =>
        leg.DutyLabel.Length > 0 ? leg.DutyLabel != previous.DutyLabel : leg.Time.Start - previous.Time.End >= settings.LayoverGap;
}

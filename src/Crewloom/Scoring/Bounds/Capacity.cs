using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Rules.Limits;

namespace Crewloom.Scoring.Bounds;

/// <summary>The most that one person could do. Every figure errs upward, so a rule that is left out only weakens a bound.</summary>
internal sealed class Capacity
{
    private readonly IReadOnlyList<ILineRule> _rules;
    private readonly Tiling _tiling;
    private readonly double[] _wholeMinutes;
    private readonly double?[] _minutesInPeriod = new double?[3];
    private readonly int _longestRun = int.MaxValue;
    private int? _daysInPeriod;
    private double? _availableDays;

    public Capacity(Line pinned, IReadOnlyList<ILineRule> rules, Tiling tiling)
    {
        (Pinned, _rules, _tiling) = (pinned, rules, tiling);
        _wholeMinutes = [double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity];
        foreach (var rule in rules)
        {
            switch (rule)
            {
                case MinRestRule rest:
                    Rest = Math.Max(Rest, rest.Minutes);
                    break;
                case MaxConsecutiveDaysRule run:
                    _longestRun = Math.Min(_longestRun, run.Days);
                    break;
                case MaxPairingsRule { Window.Kind: WindowKind.Period } count:
                    Pairings = Math.Min(Pairings, count.Count);
                    break;
                case MaxPairingsRule { Count: <= 1, Window.Kind: WindowKind.Days or WindowKind.Month or WindowKind.Year }:
                    FliesOneADay = true;
                    break;
                case MaxHoursRule { Window.Kind: WindowKind.Period } hours:
                    _wholeMinutes[(int)hours.Kind] = Math.Min(WholeMinutes(hours.Kind), MinutesLeft(hours));
                    break;
            }
        }

        Blocked = BlockedTimes();
    }

    /// <summary>The line with only the pinned work.</summary>
    public Line Pinned { get; }

    public CrewMember Person => Pinned.Person;

    /// <summary>The minutes between two pairings.</summary>
    public int Rest { get; }

    /// <summary>Whether no two of the person's pairings may touch the same day.</summary>
    public bool FliesOneADay { get; }

    public double Pairings { get; } = double.PositiveInfinity;

    /// <summary>Times that no pairing may overlap, in order and apart: activities, and the rest around those that are work.</summary>
    public List<TimeRange> Blocked { get; }

    /// <summary>The whole calendar days inside each blocked time that has any.</summary>
    public List<DayRange> BlockedDays => field ??= Blocked.ConvertAll(DaysInside).FindAll(days => days.Count > 0);

    public double AvailableDays => _availableDays ??= Measures.AvailableDays(Pinned.Scenario, Person);

    /// <summary>A cap on the days of the period that pairings touch.</summary>
    public int DaysInPeriod => _daysInPeriod ??= CountDaysInPeriod();

    private DayRange Period => Pinned.Scenario.Period;

    /// <summary>A cap on the minutes of whole pairings; infinite where there is none.</summary>
    public double WholeMinutes(HourKind kind) => _wholeMinutes[(int)kind];

    /// <summary>A cap on the minutes of pairings that fall inside the period; infinite where there is none.</summary>
    public double MinutesInPeriod(HourKind kind) => _minutesInPeriod[(int)kind] ??= CountMinutesInPeriod(kind);

    /// <summary>For each day of the period, whether any of it is free for a pairing.</summary>
    public bool[] FreeDays()
    {
        var free = new bool[Period.Count];
        Array.Fill(free, true);
        foreach (var days in BlockedDays)
        {
            for (var day = Math.Max(days.First, Period.First); day <= Math.Min(days.Last, Period.Last); day++)
            {
                free[day - Period.First] = false;
            }
        }

        return free;
    }

    /// <summary>False only where the person is ruled out whatever else they fly, and whoever with. Their grade is not looked at.</summary>
    public bool CanTake(Job job)
    {
        var pairing = job.Pairing;
        for (var index = 0; index < pairing.Requires.Count; index++)
        {
            if (!Person.Holds(pairing.Requires[index], pairing.Days))
            {
                return false;
            }
        }

        return HasRoomFor(pairing) && !IsBarred(job);
    }

    private bool IsBarred(Job job)
    {
        foreach (var rule in job.Bars)
        {
            if (rule.Who.Selects(Person, job.Pairing.Days.First))
            {
                return true;
            }
        }

        return false;
    }

    private bool HasRoomFor(Pairing pairing)
    {
        foreach (var time in Blocked)
        {
            if (time.Overlaps(pairing.Time))
            {
                return false;
            }
        }

        return pairing.Days.Count <= _longestRun && Fits(HourKind.Block, pairing) && Fits(HourKind.Duty, pairing) && Fits(HourKind.Credit, pairing)
            && (Pinned.Pairings.Count == 0 || !ClashesWithPins(pairing));
    }

    private bool Fits(HourKind kind, Pairing pairing) => pairing.Timing.Total(kind) <= WholeMinutes(kind);

    private bool ClashesWithPins(Pairing pairing) => Pinned.Pairings.Any(pin => pin != pairing && WithRest(pin.Time).Overlaps(pairing.Time));

    private TimeRange WithRest(TimeRange time) => new(time.Start - Rest, time.End + Rest);

    private DayRange DaysInside(TimeRange time) =>
        new(Pinned.Scenario.Calendar.DayOf(time.Start - 1) + 1, Pinned.Scenario.Calendar.DayOf(time.End) - 1);

    private double CountMinutesInPeriod(HourKind kind)
    {
        var most = double.PositiveInfinity;
        foreach (var rule in _rules)
        {
            most = rule is MaxHoursRule hours && hours.Kind == kind ? Math.Min(most, MinutesLeft(hours)) : most;
        }

        return most;
    }

    private double MinutesLeft(MaxHoursRule rule)
    {
        var (total, activities) = (0.0, Pinned.Activities);
        foreach (var tile in _tiling.Of(rule.Window))
        {
            var left = rule.Minutes + MaxHoursRule.Tolerance;
            for (var index = 0; index < activities.Count; index++)
            {
                left -= activities[index].Timing.Within(rule.Kind, tile.Time);
            }

            total += Math.Max(0, left);
        }

        return total;
    }

    private int CountDaysInPeriod()
    {
        var free = FreeDays();
        var most = _longestRun < Period.Count ? DaysLeft(free, 1, Window.Days(_longestRun + 1)) : free.AsSpan().Count(true);
        return _rules.OfType<MinDaysOffRule>().Aggregate(most, (least, rule) => Math.Min(least, DaysLeft(free, rule.Days, rule.Window)));
    }

    private int DaysLeft(bool[] free, int daysOff, Window window)
    {
        var (total, first) = (0, Period.First);
        foreach (var (days, _) in _tiling.Of(window))
        {
            var inside = free.AsSpan()[Math.Max(0, days.First - first)..Math.Min(free.Length, days.Last + 1 - first)];
            total += Math.Clamp(days.Count - daysOff, 0, inside.Count(true));
        }

        return total;
    }

    private List<TimeRange> BlockedTimes()
    {
        var times = new List<TimeRange>();
        foreach (var activity in Pinned.Activities.Where(activity => activity.BlocksPairings))
        {
            var time = activity.IsWork ? WithRest(activity.Time) : activity.Time;
            for (; times.Count > 0 && times[^1].End >= time.Start; times.RemoveAt(times.Count - 1))
            {
                time = new(Math.Min(time.Start, times[^1].Start), Math.Max(time.End, times[^1].End));
            }

            times.Add(time);
        }

        return times;
    }
}

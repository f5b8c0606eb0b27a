using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Scoring.Bounds;

/// <summary>Sets some seats of a base against the only people who can take them.</summary>
internal sealed class PoolLoad(Scenario scenario, Capacity[] people, Need[] needs)
{
    /// <summary>Only the worst instant in so many minutes is counted: its neighbours would add little and cost much.</summary>
    private const int InstantSpacing = 6 * Clock.MinutesPerHour;

    /// <summary>Less excess than this is rounding.</summary>
    private const double LeastExcess = 0.01;

    private readonly bool _oneADay = Array.TrueForAll(people, person => person.FliesOneADay);

    /// <summary>The open hours that these seats cannot avoid.</summary>
    public double OpenHours()
    {
        if (people.Length == 0 || needs.Length == 0)
        {
            return needs.Sum(need => need.Seats * need.Uncounted);
        }

        var overPeriod = OverPeriod().Where(overload => overload.Excess > LeastExcess).ToList();
        var together = AtInstants().OrderByDescending(overload => overload.Excess).Concat(overPeriod).Sum(overload => overload.CountCheapestRelief());
        foreach (var overload in overPeriod)
        {
            Array.ForEach(needs, need => need.Uncounted = need.Job.Pairing.OpenSeatHours);
            together = Math.Max(together, Math.Max(overload.CountCheapestRelief(), overload.CheapestWholeRelief()));
        }

        return together;
    }

    private IEnumerable<Overload> OverPeriod()
    {
        var (period, time) = (scenario.Period, scenario.Calendar.TimeOf(scenario.Period));
        foreach (var kind in Enum.GetValues<HourKind>())
        {
            yield return Total(person => person.WholeMinutes(kind), pairing => pairing.Timing.Total(kind));
            yield return Total(person => person.MinutesInPeriod(kind), pairing => pairing.Timing.Within(kind, time));
        }

        yield return Total(person => person.Pairings, _ => 1);
        if (_oneADay)
        {
            yield return Total(person => person.DaysInPeriod,
                pairing => Math.Max(0, Math.Min(pairing.Days.Last, period.Last) - Math.Max(pairing.Days.First, period.First) + 1));
        }
    }

    private Overload Total(Func<Capacity, double> supply, Func<Pairing, double> size)
    {
        var excess = needs.Sum(need => need.Seats * size(need.Job.Pairing));
        for (var index = 0; index < people.Length && excess > 0; index++)
        {
            excess -= supply(people[index]);
        }

        return new Overload(excess > 0 ? Array.FindAll(needs, need => size(need.Job.Pairing) > 0) : [], need => size(need.Job.Pairing), excess);
    }

    // A pairing ties a person up while it lasts, through the rest after it, and under "one a day" for its whole days.
    private IEnumerable<Overload> AtInstants()
    {
        var (rest, calendar) = (people.Min(person => person.Rest), scenario.Calendar);
        IEnumerable<Overload> Resting(int minutes) => TooManyAtOnce(
            pairing => pairing.Time with { End = pairing.Time.End + minutes },
            person => person.Blocked.ConvertAll(away => away with { Start = away.Start + minutes }));
        var found = Resting(rest).Concat(
            _oneADay ? TooManyAtOnce(pairing => calendar.TimeOf(pairing.Days), person => person.BlockedDays.ConvertAll(calendar.TimeOf))
            : rest > 0 ? Resting(0) : []);
        return found.Concat(Rulebook.For(scenario).CrewAtWorkRules.Where(rule => Array.TrueForAll(people, each => rule.Counts(each.Person, scenario)))
            .SelectMany(rule => Peaks(new Occupancy(), pairing => _oneADay ? calendar.TimeOf(pairing.Days) : pairing.Time,
                minute => rule.HoldsOn(calendar.DayOf(minute)) ? rule.Limit.Value : int.MaxValue)));
    }

    private IEnumerable<Overload> TooManyAtOnce(Func<Pairing, TimeRange> extent, Func<Capacity, List<TimeRange>> absences)
    {
        var tiedUp = new Occupancy();
        foreach (var person in people)
        {
            absences(person).ForEach(time => tiedUp.Add(time, 1));
        }

        return Peaks(tiedUp, extent, _ => people.Length);
    }

    private IEnumerable<Overload> Peaks(Occupancy tiedUp, Func<Pairing, TimeRange> extent, Func<int, int> supplyAt)
    {
        Array.ForEach(needs, need => tiedUp.Add(extent(need.Job.Pairing), need.Seats));
        var (minutes, counts) = tiedUp.Steps();
        int ExcessAt(int step) => counts[step] - supplyAt(minutes[step]);
        return from step in Enumerable.Range(0, minutes.Length)
               where ExcessAt(step) > 0
               group step by minutes[step] / InstantSpacing into near
               let worst = near.MaxBy(ExcessAt)
               let instant = new TimeRange(minutes[worst], minutes[worst] + 1)
               select new Overload(Array.FindAll(needs, need => extent(need.Job.Pairing).Overlaps(instant)), _ => 1, ExcessAt(worst));
    }
}

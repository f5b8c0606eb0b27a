using Crewloom.Model;
using Crewloom.Rules.Limits;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Checks;

/// <summary>Minutes on one day, which is counted from the start of the horizon and may lie outside it.</summary>
internal readonly record struct DayAmount(int Day, double Minutes);

/// <summary>Some kind of hours, split at midnight, for every trip and for every person's fixed activities.</summary>
internal sealed class DailyAmounts(Problem problem, Func<int, IReadOnlyList<Stretch>> ofTrip, Func<int, IReadOnlyList<Stretch>> ofPerson)
{
    /// <summary>Days in order, none with zero minutes.</summary>
    public Jagged<DayAmount> OfTrip { get; } = new(Enumerable.Range(0, problem.Trips.Length).Select(trip => Split(problem, ofTrip(trip))));

    public Jagged<DayAmount> OfPerson { get; } = new(Enumerable.Range(0, problem.Crew.Length).Select(person => Split(problem, ofPerson(person))));

    private static List<DayAmount> Split(Problem problem, IReadOnlyList<Stretch> stretches)
    {
        var (calendar, amounts) = (problem.Scenario.Calendar, new List<DayAmount>());
        foreach (var stretch in stretches.Where(stretch => stretch.Minutes > 0))
        {
            var (first, last) = calendar.DaysTouched(stretch.Time);
            for (var day = first; day <= last; day++)
            {
                var amount = new DayAmount(day - problem.Horizon.Days.First, stretch.Within(calendar.TimeOf(new DayRange(day, day))));
                var before = amounts.FindLastIndex(other => other.Day <= amount.Day);
                if (before >= 0 && amounts[before].Day == amount.Day)
                {
                    amounts[before] = amount with { Minutes = amount.Minutes + amounts[before].Minutes };
                }
                else
                {
                    amounts.Insert(before + 1, amount);
                }
            }
        }

        return amounts;
    }
}

/// <summary>A cap on hours in any so many consecutive days.</summary>
internal sealed class RollingTotalCheck(Problem problem, DailyAmounts amounts, int most, int days) : LineCheck
{
    private readonly Trip[] _trips = problem.Trips;

    public override bool Allows(LineProbe line)
    {
        foreach (var position in line.Added)
        {
            if (amounts.OfTrip[line.Trips[position]] is { Length: > 0 } own && !Allows(line, position, own))
            {
                return false;
            }
        }

        return true;
    }

    private bool Allows(LineProbe line, int position, ReadOnlySpan<DayAmount> own)
    {
        var (first, last) = (own[0].Day - days + 1, own[^1].Day + days - 1);
        Span<double> daily = stackalloc double[last - first + 1];
        var total = Spread(amounts.OfPerson[line.Person], daily, first);
        var trips = line.Trips;
        for (var at = position; at >= 0 && _trips[trips[at]].LastDay >= first; at--)
        {
            total += Spread(amounts.OfTrip[trips[at]], daily, first);
        }

        for (var at = position + 1; at < trips.Length && _trips[trips[at]].FirstDay <= last; at++)
        {
            total += Spread(amounts.OfTrip[trips[at]], daily, first);
        }

        if (total <= most)
        {
            return true;
        }

        var (inWindow, next) = (0.0, 0);
        for (var end = 0; end < daily.Length; end++)
        {
            inWindow += daily[end] - (end >= days ? daily[end - days] : 0);
            if (inWindow > most + MaxHoursRule.Tolerance && end >= days - 1)
            {
                // A short window can lie in a layover, and then the trip has no part in its breach.
                while (own[next].Day <= first + end - days)
                {
                    next++;
                }

                if (own[next].Day <= first + end)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static double Spread(ReadOnlySpan<DayAmount> amounts, Span<double> daily, int first)
    {
        var total = 0.0;
        foreach (var (day, minutes) in amounts)
        {
            if ((uint)(day - first) < (uint)daily.Length)
            {
                daily[day - first] += minutes;
                total += minutes;
            }
        }

        return total;
    }
}

using System.Globalization;
using Crewloom.Model;

namespace Crewloom.Pairings.Network;

/// <summary>One leg of a route, by its number in the timetable.</summary>
internal readonly record struct Step(int Flight, bool IsDeadhead, bool StartsDuty);

/// <summary>A pairing as the search holds it. Two are equal if they take the same steps.</summary>
internal sealed class Route : IEquatable<Route>
{
    private readonly int _hash;

    public Route(Timetable timetable, int home, Step[] steps)
    {
        (Home, Steps) = (home, steps);
        var (byDuty, credit, operated) = (0f, 0f, 0);
        for (var place = 0; place < steps.Length; place++)
        {
            var (flight, isDeadhead, startsDuty) = steps[place];
            credit += timetable.Block[flight] * (isDeadhead ? Pay.DeadheadShare : 1);
            Block += isDeadhead ? 0 : timetable.Block[flight];
            operated += isDeadhead ? 0 : 1;
            _hash = unchecked((_hash * 1_000_003) + (flight * 4) + (isDeadhead ? 2 : 0) + (startsDuty ? 1 : 0));
            if (place + 1 == steps.Length || steps[place + 1].StartsDuty)
            {
                (byDuty, credit) = (byDuty + Math.Max(Pay.DutyGuarantee, credit), 0);
            }
        }

        Operated = new int[operated];
        for (var place = steps.Length - 1; place >= 0; place--)
        {
            if (!steps[place].IsDeadhead)
            {
                Operated[--operated] = steps[place].Flight;
            }
        }

        Time = new TimeRange(timetable.Report(steps[0].Flight), timetable.Release(steps[^1].Flight));
        Days = new DayRange(timetable.ReportDay[steps[0].Flight], timetable.ReleaseDay[steps[^1].Flight]);
        Paid = Math.Max(byDuty, Time.Length * Pay.TimeAwayShare);
    }

    /// <summary>The place of its base among the fleet's bases.</summary>
    public int Home { get; }

    public Step[] Steps { get; }

    public int[] Operated { get; }

    public TimeRange Time { get; }

    public DayRange Days { get; }

    public int Block { get; }

    public float Paid { get; }

    /// <summary>Legs numbered by duty, from 1.</summary>
    public static Leg[] LegsOf(Timetable timetable, IReadOnlyList<Step> steps)
    {
        var (legs, duty) = (new Leg[steps.Count], 0);
        for (var place = 0; place < legs.Length; place++)
        {
            var flight = timetable.Flights[steps[place].Flight];
            duty += steps[place].StartsDuty ? 1 : 0;
            legs[place] =
                new Leg(flight.Number, flight.From, flight.To, flight.Time, steps[place].IsDeadhead, duty.ToString(CultureInfo.InvariantCulture));
        }

        return legs;
    }

    /// <summary>The worst facility of the flights operated; none if one of them has none.</summary>
    public static int? RestFacilityOf(IReadOnlyCollection<Flight> flights) =>
        flights.Any(flight => flight.RestFacility is null) ? null : flights.Max(flight => flight.RestFacility);

    /// <summary>The same trip, with the team as passengers on flights that another team operates.</summary>
    public Route Deadheading(Timetable timetable, Predicate<int> isTaken) =>
        new(timetable, Home, Array.ConvertAll(Steps, step => step with { IsDeadhead = step.IsDeadhead || isTaken(step.Flight) }));

    public Pairing ToPairing(Timetable timetable, string id)
    {
        var flights = Array.ConvertAll(Operated, flight => timetable.Flights[flight]);
        var legs = LegsOf(timetable, Steps);
        return new Pairing(id, legs[0].From, flights[0].Complement, Timing.FromLegs(legs, timetable.Settings))
        {
            Requires = [.. flights.SelectMany(flight => flight.Requires).Distinct()],
            Tags = [.. flights.SelectMany(flight => flight.Tags).Distinct()],
            RestFacility = RestFacilityOf(flights),
        };
    }

    public bool Equals(Route? other) => other is not null && _hash == other._hash && Steps.AsSpan().SequenceEqual(other.Steps);

    public override bool Equals(object? obj) => Equals(obj as Route);

    public override int GetHashCode() => _hash;
}

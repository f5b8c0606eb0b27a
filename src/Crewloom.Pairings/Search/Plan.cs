using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;

namespace Crewloom.Pairings.Search;

/// <summary>The best routes of a fleet so far. No two operate the same flight, and the crew can fly each.</summary>
internal sealed class Plan(Fleet fleet)
{
    private const double Tolerance = 1e-6;

    private readonly Route?[] _operator = new Route?[fleet.Timetable.Count];
    private readonly double[] _load = [.. fleet.GivenLoad];

    /// <summary>In the order of their first flights operated.</summary>
    public IEnumerable<Route> Routes => fleet.Flights.Where(flight => _operator[flight]?.Operated[0] == flight).Select(flight => _operator[flight]!);

    /// <summary>Paid minutes, plus the penalties of bases that are asked for too much.</summary>
    public double Cost => Paid + fleet.Capacity.Allowances.Select((allowance, place) => allowance.Penalty * Math.Max(0, -Slack(place))).Sum();

    public double Paid { get; private set; }

    public int Covered { get; private set; }

    public bool Covers(int flight) => _operator[flight] is not null;

    public double Slack(int allowance) => fleet.Capacity.Allowances[allowance].Amount - _load[allowance];

    /// <summary>What its routes take of an allowance.</summary>
    public double Use(int allowance) => _load[allowance] - fleet.GivenLoad[allowance];

    public void Add(Route route) => Count(route, 1);

    /// <summary>
    /// Puts new routes in the place of those that operate some flights, where that is no worse.
    /// Routes that share no flight, directly or through others, are weighed apart, so a bad part of a window spoils no good one.
    /// </summary>
    public void Offer(IEnumerable<int> flights, IReadOnlyList<Route> fresh)
    {
        var old = flights.Select(flight => _operator[flight]).OfType<Route>().Distinct().ToList();
        var oldOnes = old.ToHashSet();
        var freshOperator = fresh.SelectMany(route => route.Operated, (route, flight) => (flight, route)).ToDictionary();
        var seen = new HashSet<Route>(old.Intersect(fresh));
        var parts = old.Concat(fresh).Where(seen.Add).Select(route => LinkedTo(route, freshOperator, seen).ToLookup(oldOnes.Contains)).ToList();
        if (TryExchange([.. parts.SelectMany(part => part[true])], [.. parts.SelectMany(part => part[false])]))
        {
            parts.ForEach(part => TryExchange([.. part[false]], [.. part[true]], mustGain: true));
        }
        else
        {
            parts.ForEach(part => TryExchange([.. part[true]], [.. part[false]]));
        }
    }

    private List<Route> LinkedTo(Route first, Dictionary<int, Route> freshOperator, HashSet<Route> seen)
    {
        List<Route> linked = [first];
        for (var next = 0; next < linked.Count; next++)
        {
            linked.AddRange([.. linked[next].Operated.SelectMany(flight => new[] { _operator[flight], freshOperator.GetValueOrDefault(flight) })
                .OfType<Route>().Where(seen.Add)]);
        }

        return linked;
    }

    private bool TryExchange(List<Route> leaving, List<Route> entering, bool mustGain = false)
    {
        var (covered, cost) = (Covered, Cost);
        Exchange(leaving, entering);
        if (Covered > covered || (Covered == covered && Cost < cost + (mustGain ? -Tolerance : Tolerance)))
        {
            return true;
        }

        Exchange(entering, leaving);
        return false;
    }

    private void Exchange(List<Route> leaving, List<Route> entering)
    {
        leaving.ForEach(route => Count(route, -1));
        entering.ForEach(Add);
    }

    private void Count(Route route, int sign)
    {
        Array.ForEach(route.Operated, flight => _operator[flight] = sign > 0 ? route : null);
        Array.ForEach(fleet.Capacity.UseBy(route), use => _load[use.Allowance] += sign * use.Amount);
        (Covered, Paid) = (Covered + (sign * route.Operated.Length), Paid + (sign * route.Paid));
    }
}

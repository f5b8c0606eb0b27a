using System.Numerics;
using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;

namespace Crewloom.Pairings.Search;

/// <summary>The optimum of a tiny fleet: the cheapest pairing for every set of flights, then the best partition into such sets.</summary>
internal sealed class Enumerator
{
    private const int MostFlights = 20;
    private const int MostWalks = 300_000;
    private const long MostTrials = 30_000_000;

    private readonly Dictionary<int, int> _bitOf;
    private readonly Dictionary<int, (int Uncovered, double Paid, Route? First)> _best = new() { [0] = (0, 0, null) };
    private (int Mask, Route Route)[][] _startingWith = [];
    private long _trials;

    private Enumerator(IEnumerable<int> flights) => _bitOf = flights.Index().ToDictionary(each => each.Item, each => 1 << each.Index);

    /// <summary>The routes with the fewest uncovered flights and then the least pay; null if there are too many to try.</summary>
    public static List<Route>? Optimum(Fleet fleet, IReadOnlyList<int> flights, RunLimit limit) =>
        flights.Count <= MostFlights ? new Enumerator(flights).Solve(fleet, limit) : null;

    private List<Route>? Solve(Fleet fleet, RunLimit limit)
    {
        if (AllRoutes(fleet, limit) is not { } routes)
        {
            return null;
        }

        var cheapest = routes.GroupBy(MaskOf).TakeWhile(_ => !limit.IsReached)
            .Select(alike => alike.OrderBy(route => (route.Paid, route.Time.Length, route.Steps.Length)).FirstOrDefault(fleet.CanFly))
            .OfType<Route>().OrderBy(route => route.Time.Length).ToLookup(route => _bitOf[route.Operated[0]], route => (MaskOf(route), route));
        _startingWith = [.. Enumerable.Range(0, _bitOf.Count).Select(place => cheapest[1 << place].ToArray())];

        var (chosen, open) = (new List<Route>(), (1 << _bitOf.Count) - 1);
        while (open != 0)
        {
            var first = Best(open).First;
            chosen.AddRange(first is null ? [] : [first]);
            open &= first is null ? open - 1 : ~MaskOf(first);
        }

        return _trials > MostTrials || limit.IsReached ? null : chosen;
    }

    private List<Route>? AllRoutes(Fleet fleet, RunLimit limit)
    {
        var routes = new List<Route>();
        var walks = new Stack<Walk>(fleet.Timetable.All
            .SelectMany(flight => new[] { Walk.Start(fleet, flight, true), _bitOf.ContainsKey(flight) ? Walk.Start(fleet, flight, false) : null })
            .OfType<Walk>());
        for (var count = 0; walks.TryPop(out var walk); count++)
        {
            if (count > MostWalks || limit.IsReached)
            {
                return null;
            }

            if (walk.IsHome && walk.ToRoute() is { Operated.Length: > 0 } route)
            {
                routes.Add(route);
            }

            foreach (var next in walk.Onward(_bitOf.ContainsKey, mayDeadhead: true))
            {
                walks.Push(next);
            }
        }

        return routes;
    }

    private int MaskOf(Route route) => route.Operated.Sum(flight => _bitOf[flight]);

    // The earliest open flight is either the first that some route operates, or uncovered.
    private (int Uncovered, double Paid, Route? First) Best(int open)
    {
        if (_best.TryGetValue(open, out var best) || _trials > MostTrials)
        {
            return best;
        }

        var without = Best(open & (open - 1));
        best = (without.Uncovered + 1, without.Paid, null);
        foreach (var (mask, route) in _startingWith[BitOperations.TrailingZeroCount(open)])
        {
            _trials++;
            if ((mask & open) == mask && Best(open & ~mask) is var rest
                && (rest.Uncovered, rest.Paid + route.Paid).CompareTo((best.Uncovered, best.Paid)) < 0)
            {
                best = (rest.Uncovered, rest.Paid + route.Paid, route);
            }
        }

        return _best[open] = best;
    }
}

using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;
using Crewloom.Pairings.Pricing;
using Crewloom.Search;

namespace Crewloom.Pairings.Search;

/// <summary>What solving a window gives.</summary>
/// <param name="Routes">New routes for its flights.</param>
/// <param name="Prices">The prices before any route was fixed, from which a later window can start.</param>
/// <param name="Relaxation">The routes that were in use then.</param>
internal sealed record DiveResult(IReadOnlyList<Route> Routes, Prices Prices, IReadOnlyList<Route> Relaxation);

/// <summary>Solves one window: generates columns for the relaxation, then fixes the most used, a few at a time, generating more in between.</summary>
internal sealed class Dive(Fleet fleet, Subproblem window, Prices prices, Rng rng, RunLimit limit)
{
    private const float MostPull = 5;
    private const float Whole = 0.9f;
    private const float RootShare = 1;
    private const float FixingPace = 1.5f;
    private const float LeastPace = 0.1f;
    private const float Unused = 0.01f;
    private const int MostIdleRounds = 4;

    private readonly Master _master = new(fleet, window.Flights, window.Room, prices, rng);
    private readonly Pricer _pricer = new(fleet, window.Horizon, window.MaxDeadheads, rng);
    private readonly List<Route> _fixed = [];

    // The checker is slow, so it sees only the columns to be fixed, until it has shown that it knows of rules that the network does not.
    private bool _checksEveryColumn;

    /// <summary>Starts from the window's own routes and any spares that fit it. The effort is the number of rounds of pricing before fixing begins.</summary>
    public DiveResult Run(IEnumerable<Route> spares, int effort)
    {
        _master.Add(window.Routes, 1);
        _master.Add(spares.Where(route => Array.TrueForAll(route.Operated, _master.IsOpen)), 0);
        for (var round = 0; round < effort * RootShare && !limit.IsReached; round++)
        {
            Generate(pull: 0);
        }

        var result = new DiveResult(_fixed, _master.Prices.Copy(), [.. _master.Columns.Where(column => column.Value > 0).Select(column => column.Route)]);
        for (var (step, idle) = (1, 0); _master.OpenFlights > 0 && idle < MostIdleRounds && !limit.IsReached; step++)
        {
            Generate(MostPull * Math.Min(1, 2f * step / effort));
            idle = FixMostUsed(Math.Max(_master.OpenFlights, window.Flights.Length * LeastPace) * FixingPace / effort) ? 0 : idle + 1;
        }

        // Out of time, the relaxation is rounded as it stands. A flight that is still open goes back to the route that had it.
        FixMostUsed(quota: int.MaxValue);
        foreach (var route in window.Routes.Where(route => Array.Exists(route.Operated, _master.IsOpen)))
        {
            _fixed.AddRange(new[] { route.Deadheading(fleet.Timetable, flight => !_master.IsOpen(flight)) }.Where(fleet.CanFly));
        }

        return result;
    }

    private void Generate(float pull)
    {
        _master.Add(_pricer.FindRoutes(_master.Prices), 0, _checksEveryColumn ? fleet.CanFly : null);
        _master.Relax(pull);
    }

    /// <summary>Fixes the columns that are nearly whole, and more until they hold a quota of flights. False if no column is in use.</summary>
    private bool FixMostUsed(double quota)
    {
        var used = _master.Columns.Where(column => column.Value > Unused).OrderByDescending(column => column.Value).ToList();
        var (taken, chosen) = (new HashSet<int>(), new List<Route>());
        foreach (var column in used.TakeWhile(column => column.Value >= Whole || taken.Count < quota).Where(column => !taken.Overlaps(column.Route.Operated)))
        {
            if (fleet.CanFly(column.Route))
            {
                taken.UnionWith(column.Route.Operated);
                chosen.Add(column.Route);
            }
            else
            {
                _master.Ban(column);
                _checksEveryColumn = true;
            }
        }

        _master.Fix(chosen);
        _fixed.AddRange(chosen);
        return used.Count > 0;
    }
}

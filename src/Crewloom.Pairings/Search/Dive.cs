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
    // Minutes a flight by which a wholly used column is discounted, from halfway through the dive.
    private const float MostPull = 5;
    private const float Whole = 0.9f;
    private const float Unused = 0.01f;

    // Each step fixes this share of the open flights, divided by the effort. The pace stops falling once a tenth are left.
    private const float FixingPace = 1.5f;
    private const float LeastOpenShare = 0.1f;
    private const int MostIdleRounds = 4;
    private const int MostIdleRoundsIfWary = 12;

    private readonly Master _master = new(fleet, window.Flights, window.Room, prices, rng);
    private readonly Pricer _pricer = new(fleet, window.Horizon, window.MaxDeadheads, rng);
    private readonly List<Route> _fixed = [];

    // The checker is slow, so it sees only the columns to be fixed, until it has shown that it knows of rules that the network does not.
    // From then on it sees every column in use.
    private bool _isWary = window.IsWary;

    private int Patience => _isWary ? MostIdleRoundsIfWary : MostIdleRounds;

    /// <summary>
    /// Starts from the window's own routes and any spares that fit it. The effort is the number of rounds of pricing before fixing begins.
    /// </summary>
    public DiveResult Run(IEnumerable<Route> spares, int effort)
    {
        _master.Add(window.Routes, value: 1);
        _master.Add(spares.Where(route => Array.TrueForAll(route.Operated, _master.IsOpen)));
        for (var round = 0; round < effort && !limit.IsReached; round++)
        {
            Generate(pull: 0);
        }

        var rootPrices = _master.Prices.Copy();
        var relaxation = _master.Columns.Where(column => column.Value > 0).Select(column => column.Route).ToList();
        for (var (step, idle) = (1, 0); _master.OpenFlights > 0 && idle < Patience && !limit.IsReached; step++)
        {
            Generate(MostPull * Math.Min(1, 2f * step / effort));
            idle = FixMostUsed(Math.Max(_master.OpenFlights, window.Flights.Length * LeastOpenShare) * FixingPace / effort) ? 0 : idle + 1;
        }

        // Out of time, the relaxation is rounded as it stands. A flight that is still open goes back to the route that had it.
        FixMostUsed(quota: int.MaxValue);
        _fixed.AddRange(window.Routes.Where(route => Array.Exists(route.Operated, _master.IsOpen))
            .Select(route => route.Deadheading(fleet.Timetable, flight => !_master.IsOpen(flight))).Where(fleet.CanFly));
        return new DiveResult(_fixed, rootPrices, relaxation);
    }

    private void Generate(float pull)
    {
        _master.Add(_pricer.FindRoutes(_master.Prices, variesLength: _isWary));
        _master.Relax(pull);
        if (_isWary)
        {
            _master.Ban([.. _master.Columns.Where(column => column.Value > Unused && !Approve(column))]);
        }
    }

    private bool Approve(Column column) => column.IsApproved = column.IsApproved || fleet.CanFly(column.Route);

    /// <summary>Fixes the columns that are nearly whole, and more until they hold a quota of flights. False if none could be fixed.</summary>
    private bool FixMostUsed(double quota)
    {
        var (taken, chosen, refused) = (new HashSet<int>(), new List<Route>(), new HashSet<Column>());
        var candidates = _master.Columns.Where(column => column.Value > Unused).OrderByDescending(column => column.Value)
            .TakeWhile(column => column.Value >= Whole || taken.Count < quota).Where(column => !taken.Overlaps(column.Route.Operated));
        foreach (var column in candidates)
        {
            if (Approve(column))
            {
                taken.UnionWith(column.Route.Operated);
                chosen.Add(column.Route);
            }
            else
            {
                refused.Add(column);
            }
        }

        _isWary |= refused.Count > 0;
        _master.Ban(refused);
        _master.Fix(chosen);
        _fixed.AddRange(chosen);
        return chosen.Count > 0;
    }
}

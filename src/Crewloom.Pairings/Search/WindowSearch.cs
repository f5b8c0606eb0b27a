using System.Collections.Concurrent;
using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;
using Crewloom.Pairings.Pricing;
using Crewloom.Search;

namespace Crewloom.Pairings.Search;

/// <summary>
/// Improves a fleet's plan in sweeps. A sweep cuts the month into windows, solves them side by side and keeps what is better;
/// the next one cuts elsewhere, so the windows roll over every seam.
/// </summary>
internal sealed class WindowSearch
{
    private const int Patience = 40;
    private const int LeastEffort = 3;
    private const int RescueEffort = 2;
    private const float FirstPriceOfBlock = 1.05f;

    // Quick sweeps come first, so that a short time limit gets a fair result. The last few then take turns.
    private static readonly (int Days, int Effort)[] Opening = [(8, 4), (8, 12)];
    private static readonly (int Days, int Effort)[] Cycle = [(15, 30), (8, 30), (5, 30)];

    private readonly Fleet _fleet;
    private readonly PairingOptions _options;
    private readonly RunLimit _limit;
    private readonly Rng _rng;
    private readonly Prices _prices;
    private readonly Plan _plan;
    private readonly Windows _windows;
    private List<Route> _spares = [];

    public WindowSearch(Fleet fleet, IReadOnlyList<int> flights, PairingOptions options, RunLimit limit)
    {
        (_fleet, _options, _limit, _rng) = (fleet, options, limit, new Rng((ulong)options.Seed));
        _prices = new Prices(
            Array.ConvertAll(fleet.Timetable.Block, block => block * FirstPriceOfBlock), new float[fleet.Capacity.Allowances.Length]);
        _plan = FirstPlan.Build(fleet, flights, limit);
        _windows = new Windows(fleet, _plan, flights);
    }

    /// <summary>The best routes found, and whether there was time to look for a pairing of each uncovered flight by itself.</summary>
    public (List<Route> Routes, bool IsThorough) Run(Action<double> report)
    {
        Rescue();
        var (isThorough, timePerEffort) = (!_limit.IsReached, TimeSpan.Zero);
        for (var (sweep, idle) = (0, 0); idle < Patience && _plan.Covered > 0 && !(sweep >= _options.Iterations) && !_limit.IsReached; sweep++)
        {
            var (days, effort) = sweep < Opening.Length ? Opening[sweep] : Cycle[(sweep - Opening.Length) % Cycle.Length];
            effort = Affordable(effort, timePerEffort);
            var (before, start) = ((_plan.Covered, _plan.Cost), _limit.Elapsed);
            Solve(_windows.Cut(days, _options.Threads, _rng.Uniform()), _prices, effort);
            (timePerEffort, idle) = ((_limit.Elapsed - start) / effort, before == (_plan.Covered, _plan.Cost) ? idle + 1 : 0);
            report(Math.Max(_limit.ShareUsed, (sweep + 1.0) / _options.Iterations ?? 0));
        }

        return ([.. _plan.Routes], isThorough);
    }

    // A window that the time limit cuts short is lost, so the last sweeps shrink to fit.
    private int Affordable(int effort, TimeSpan timePerEffort) =>
        _limit.Remaining / timePerEffort is { } affordable ? (int)Math.Clamp(0.85 * affordable, LeastEffort, effort) : effort;

    // Any flight that some legal pairing holds can be covered, if need be by a team that deadheads all the rest.
    private void Rescue()
    {
        var eager = _prices.Copy();
        Array.Fill(eager.Flights, Master.UncoveredPenalty);
        Solve(_windows.AroundUncovered(_options.Threads), eager, RescueEffort);
        _spares = [];
    }

    private void Solve(List<Subproblem> windows, Prices prices, int effort)
    {
        // Threads beyond the number of windows try the same windows with other seeds.
        var tries = Enumerable.Range(0, windows.Count == 0 ? 0 : Math.Max(windows.Count, _options.Threads))
            .Select(place => (Window: windows[place % windows.Count], Seed: _rng.Next64())).ToList();
        var results = new DiveResult[tries.Count];
        var places = Partitioner.Create(Enumerable.Range(0, tries.Count), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(places, new ParallelOptions { MaxDegreeOfParallelism = _options.Threads }, place =>
            results[place] = new Dive(_fleet, tries[place].Window, prices, new Rng(tries[place].Seed), _limit).Run(_spares, effort));

        _spares = [.. results.SelectMany(result => result.Relaxation)];
        foreach (var (window, result) in tries.Select(each => each.Window).Zip(results))
        {
            _plan.Offer(window.Flights, result.Routes);
            Array.ForEach(window.Flights, flight => prices.Flights[flight] = result.Prices.Flights[flight]);
        }

        for (var place = 0; place < prices.Allowances.Length && results.Length > 0; place++)
        {
            prices.Allowances[place] = results.Max(result => result.Prices.Allowances[place]);
        }
    }
}

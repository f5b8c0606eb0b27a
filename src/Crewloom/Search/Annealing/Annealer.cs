using System.Diagnostics;
using Crewloom.Scoring;
using Crewloom.Search.Moves;
using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>The default algorithm: construction, then cover, then fairness, in short rounds that the threads work through side by side.</summary>
internal sealed class Annealer
{
    private const double PassesPerRound = 8;
    private const double FewestRounds = 400;
    private const double RoundMicroseconds = 2000;

    private readonly RosterState _state;
    private readonly RunControl _run;
    private readonly Zone[] _zones;
    private readonly RoundPlanner _planner;
    private readonly GroupSums _sums;
    private readonly Urgency _urgency;
    private readonly PoolTotals _pools;
    private readonly List<Worker> _workers = [];
    private readonly int[] _bestSlots;
    private double _iterations;

    public Annealer(RosterState state, RunControl run)
    {
        (_state, _run, _zones, _sums) = (state, run, Zone.Of(state), new GroupSums(state));
        _planner = new RoundPlanner(state, run.Options.Threads, new Rng((ulong)run.Options.Seed));
        (_urgency, _pools) = (new Urgency(state.Problem.Costs), new PoolTotals(state));
        _bestSlots = [.. state.Slots];
    }

    private Score Best => new(_zones.Sum(zone => zone.Best.OpenHours), _zones.Sum(zone => zone.Best.Cost));

    private long Tries => _workers.Sum(worker => worker.Moves.Sum(move => move.Tries));

    public SearchOutcome Run()
    {
        KeepBest(0);
        RunRound(0, null);
        while (true)
        {
            var fraction = _run.Fraction(_iterations);
            KeepBest(fraction);
            _run.Record(_state, _bestSlots, Best, _iterations, Tries);
            if (_run.ReasonToStop(_iterations, Best) is { } reason)
            {
                return _run.Finish(_state, _bestSlots, Best, reason, _iterations, CountMoves());
            }

            foreach (var zone in _zones)
            {
                if (zone.Advance(_run.Bounds, _bestSlots, fraction))
                {
                    _sums.Recount();
                }
            }

            _pools.Recount();
            _urgency.Eagerness = Schedule.Eagerness(fraction);
            var passes = _run.IterationLimit is { } limit ? RunCountedRound(limit) : RunTimedRound();
            _iterations += passes;
            _urgency.Fade(passes);
        }
    }

    private void KeepBest(double fraction)
    {
        _sums.Recount();
        foreach (var zone in _zones)
        {
            zone.KeepIfBest(_sums, _bestSlots, fraction);
        }
    }

    // Nothing here reads the clock, which makes the run repeatable. Quarter passes add up exactly.
    private double RunCountedRound(long limit)
    {
        var passes = Math.Min(Math.Clamp(Math.Floor(4 * limit / FewestRounds) / 4, 0.25, PassesPerRound), limit - _iterations);
        RunRound(passes * _state.Problem.Crew.Length, null);
        return passes;
    }

    // All threads stop at the same moment, so none waits for another. The work between rounds grows with the seats.
    private double RunTimedRound()
    {
        var before = Tries;
        RunRound(long.MaxValue / 2.0, TimeSpan.FromMicroseconds(RoundMicroseconds + _state.Slots.Length));
        return (Tries - before) / (double)Math.Max(1, _state.Problem.Crew.Length);
    }

    private void RunRound(double moves, TimeSpan? length)
    {
        var lanes = _planner.Plan(_zones);
        while (_workers.Count < lanes.Count)
        {
            _workers.Add(new Worker(_state, _urgency, _pools, _run));
        }

        var start = Stopwatch.GetTimestamp();
        Parallel.For(0, lanes.Count, lane =>
        {
            var reached = 0.0;
            foreach (var (shard, share) in lanes[lane])
            {
                reached += share;
                var until = length is { } time ? start + (long)(reached * time.TotalSeconds * Stopwatch.Frequency) : long.MaxValue;
                _workers[lane].Work(shard, _sums, (long)Math.Ceiling(moves * share / lanes.Count), until);
            }
        });
    }

    private MoveCount[] CountMoves() =>
    [
        .. from move in _workers.SelectMany(worker => worker.Moves)
           group move by move.Name into same
           select new MoveCount(same.Key, same.Sum(move => move.Tries), same.Sum(move => move.Accepted)),
    ];
}

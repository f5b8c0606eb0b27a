using Crewloom.Scoring;
using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>The default algorithm: construction, then cover, then fairness, in short rounds that the threads work through side by side.</summary>
internal sealed class Annealer
{
    private const int PassesPerRound = 16;
    private const int FewestRounds = 400;

    private readonly RosterState _state;
    private readonly RunControl _run;
    private readonly Zone[] _zones;
    private readonly RoundPlanner _planner;
    private readonly GroupSums _sums;
    private readonly double[] _urgency;
    private readonly List<Worker> _workers = [];
    private readonly int[] _bestSlots;
    private double _iterations;

    public Annealer(RosterState state, RunControl run)
    {
        (_state, _run, _zones, _sums) = (state, run, Zone.Of(state), new GroupSums(state));
        _planner = new RoundPlanner(state, run.Options.Threads, new Rng((ulong)run.Options.Seed));
        _urgency = [.. state.Problem.Costs.OpenSeatHours];
        _bestSlots = [.. state.Slots];
    }

    private Score Best => new(_zones.Sum(zone => zone.Best.OpenHours), _zones.Sum(zone => zone.Best.Cost));

    public SearchOutcome Run()
    {
        KeepBest(0);
        RunRound(0, 0);
        var lastLog = -1.0;
        while (true)
        {
            var fraction = _run.Fraction(_iterations);
            KeepBest(fraction);
            if (K.Log > 0 && fraction - lastLog > 1.0 / K.Log) { lastLog = fraction; Console.WriteLine($"{_run.Elapsed.TotalSeconds:F2} f={fraction:F2} " + string.Join(" | ", _zones.Select(z => $"{z.Goal.ToString()[0]} {z.Now.OpenHours:F1}({z.Best.OpenHours:F1}) {z.Now.Cost:F3}"))); }
            _run.Record(_state, _bestSlots, Best, _iterations, _workers.Sum(worker => worker.Moves.Sum(move => move.Tries)));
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

            var passes = _run.IterationLimit is { } limit ? Math.Min(Math.Clamp(limit / (double)FewestRounds, 0.25, PassesPerRound), limit - _iterations) : PassesPerRound;
            _iterations += RunRound(fraction, passes);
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

    /// <summary>Gives the passes made.</summary>
    private double RunRound(double fraction, double passes)
    {
        var lanes = _planner.Plan(_zones, fraction);
        while (_workers.Count < lanes.Count)
        {
            _workers.Add(new Worker(_state, _urgency, _run));
        }

        var moves = passes * _state.Problem.Crew.Length;
        Parallel.For(0, lanes.Count, lane =>
        {
            foreach (var (shard, share) in lanes[lane])
            {
                _workers[lane].Work(shard, _sums, (int)Math.Ceiling(moves * share / lanes.Count));
            }
        });
        return passes;
    }

    private MoveCount[] CountMoves() =>
    [
        .. from move in _workers.SelectMany(worker => worker.Moves)
           group move by move.Name into same
           select new MoveCount(same.Key, same.Sum(move => move.Tries), same.Sum(move => move.Accepted)),
    ];
}

using Crewloom.Model;
using Crewloom.Search;

namespace Crewloom.Advice.Repair;

/// <summary>Covers the open seats, then wins back changed people one attempt at a time, then lowers the cost among equal repairs.</summary>
internal sealed class RepairSearch
{
    private const int ShortestChain = 4;
    private const int LongestChain = 1024;
    private const int RoundsAtEachLength = 6;
    private const int IdleRoundsForPeople = 400;
    private const int IdleRoundsForCost = 100;
    private const int MostRestored = 4;

    private readonly RepairState _state;
    private readonly Rng _random;
    private readonly EjectionChain _chain;
    private bool _wasCutShort;

    public RepairSearch(RepairState state, int seed)
    {
        (_state, _random) = (state, new Rng((ulong)seed));
        _chain = new EjectionChain(state, _random);
    }

    public StopReason Run(Deadline deadline)
    {
        if (_state.Upset.People == 0 && OpenTrips().Length == 0)
        {
            return StopReason.Optimal;
        }

        FillEach(deadline, _ => Tactic.Direct, TeamOption.MaxSeats);
        if (ExactRepair.Solve(_state, deadline.Share(0.5)))
        {
            return StopReason.Optimal;
        }

        // A repair with other people in it may leave room for a seat that had none.
        var ranking = deadline.Share(0.9);
        Upset before;
        do
        {
            (before, _wasCutShort) = (_state.Upset, false);
            Cover(ranking.Share(0.7));
            Rework(ranking.Share(OpenTrips().Length == 0 ? 1 : 0.7), mindsCost: false);
        }
        while (_state.Upset.Outranks(before) && OpenTrips().Length > 0 && !ranking.HasPassed);

        Rework(deadline, mindsCost: true);
        return deadline.Cancellation.IsCancellationRequested ? StopReason.Cancelled : _wasCutShort ? StopReason.TimeLimit : StopReason.NoImprovement;
    }

    private int[] OpenTrips() =>
    [
        .. from trip in _state.FutureTrips
           let hours = _state.Problem.Costs.OpenSeatHours[trip]
           where _state.OpenSeats(trip) > 0 && hours > 0 && !_state.Problem.Teams.ProfileOf(trip).IsBarred
           orderby hours descending
           select trip,
    ];

    private bool MustStop(Deadline deadline)
    {
        var hasPassed = deadline.HasPassed;
        _wasCutShort |= hasPassed;
        return hasPassed;
    }

    // Short chains upset the fewest, so longer ones are tried only once those have failed.
    private void Cover(Deadline deadline)
    {
        var longest = Math.Min(LongestChain, 2 * _state.Problem.Trips.Length);
        for (var (steps, idle) = (ShortestChain, 0); steps <= longest && OpenTrips().Length > 0 && !MustStop(deadline);)
        {
            var before = _state.Upset;
            FillEach(deadline, Tactic.Draw, steps);
            idle = _state.Upset.CoversMoreThan(before) ? 0 : idle + 1;
            (steps, idle) = idle < RoundsAtEachLength ? (steps, idle) : (2 * steps, 0);
        }
    }

    private void FillEach(Deadline deadline, Func<Rng, Tactic> tactic, int steps)
    {
        foreach (var trip in OpenTrips().TakeWhile(_ => !MustStop(deadline)))
        {
            _chain.Begin(tactic(_random));
            _chain.Enqueue(trip);
            _chain.Finish(steps, deadline);
        }
    }

    // Each attempt gives a few changed people of one base their old lines back, and fills what that opens in some other way.
    private void Rework(Deadline deadline, bool mindsCost)
    {
        for (var idle = 0; idle < (mindsCost ? IdleRoundsForCost : IdleRoundsForPeople) && !MustStop(deadline); idle++)
        {
            var before = _state.Upset;
            foreach (var home in _state.Problem.Bases)
            {
                int[] changed = [.. home.People.All.Where(_state.IsChanged)];
                for (var attempt = 0; attempt < changed.Length && !MustStop(deadline); attempt++)
                {
                    _chain.Begin(Tactic.Draw(_random));
                    var restored = 1 + _random.Below(Math.Min(MostRestored, changed.Length));
                    for (var count = 0; count < restored; count++)
                    {
                        _chain.Restore(_random.Pick<int>(changed));
                    }

                    _chain.Finish(restored * (ShortestChain << _random.Below(3)), deadline, mayCostMore: !mindsCost);
                }
            }

            idle = (mindsCost ? _state.Upset.IsBetterThan(before) : _state.Upset.Outranks(before)) ? 0 : idle;
        }
    }
}

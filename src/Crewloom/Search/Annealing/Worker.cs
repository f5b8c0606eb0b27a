using System.Diagnostics;
using Crewloom.Search.Moves;
using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>One thread's moves, and the loop that chooses among them.</summary>
internal sealed class Worker
{
    private const int MovesBetweenClockReadings = 32;

    private readonly RunControl _run;
    private readonly WorkingCopy _copy;
    private readonly Workspace _space;
    private readonly Construction _construction;
    private readonly Move? _main;
    private readonly Move[] _occasional;

    public Worker(RosterState state, Urgency urgency, PoolTotals pools, RunControl run)
    {
        (_run, _copy) = (run, new WorkingCopy(state));
        _space = new Workspace(_copy.State, urgency, pools);
        var builder = new TeamBuilder(_space);
        _construction = new Construction(_space, builder);
        Move[] all =
        [
            new RecombineLines(_space), new FillOpenSeats(_space, builder), new ChangeOption(_space, builder), new RebuildTeams(_space, builder),
            new PassOn(_space, builder),
        ];
        Moves = Array.FindAll(all, move => !run.Options.WithoutMoves.Contains(move.Name));
        _main = Moves.OfType<RecombineLines>().SingleOrDefault();
        _occasional = Array.FindAll(Moves, move => move != _main);
    }

    public Move[] Moves { get; }

    /// <summary>Tries so many moves on a shard, or as many as there is time for before a <see cref="Stopwatch"/> timestamp.</summary>
    public void Work(Shard shard, GroupSums sums, long moves, long until)
    {
        _copy.Take(shard);
        _space.Enter(shard, sums);
        if (shard.Goal == Goal.Construct)
        {
            _construction.Run(_run);
        }
        else
        {
            TryMoves(shard, moves, until);
        }

        _copy.GiveBack(shard);
    }

    private void TryMoves(Shard shard, long moves, long until)
    {
        var rota = shard.Rota ??= new Rota(_occasional.Length);
        for (var done = 0L; done < moves; done++)
        {
            if (done % MovesBetweenClockReadings == MovesBetweenClockReadings - 1 && (Stopwatch.GetTimestamp() >= until || _run.IsInterrupted))
            {
                return;
            }

            if (rota.NextDue() is { } due)
            {
                var move = _occasional[due];
                rota.Reschedule(due, move.Try(), move.Pace);
            }
            else
            {
                _main?.Try();
            }
        }
    }
}

using System.Diagnostics;
using Crewloom.Search.Moves;
using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>One thread's moves, and the loop that chooses among them.</summary>
internal sealed class Worker
{
    private const int MovesBetweenClockReadings = 32;

    private readonly RunControl _run;
    private readonly Workspace _space;
    private readonly Construction _construction;
    private readonly Move? _main;
    private readonly Move[] _occasional;

    public Worker(Workspace space, RunControl run)
    {
        (_run, _space) = (run, space);
        var builder = new TeamBuilder(_space);
        _construction = new Construction(_space, builder);
        Move[] all =
        [
            new RecombineLines(space), new FillOpenSeats(space, builder), new ChangeOption(space, builder), new RebuildTeams(space, builder),
            new PassOn(space, builder),
        ];
        Moves = Array.FindAll(all, move => !run.Options.WithoutMoves.Contains(move.Name));
        _main = Moves.OfType<RecombineLines>().SingleOrDefault();
        _occasional = Array.FindAll(Moves, move => move != _main);
    }

    public Move[] Moves { get; }

    /// <summary>Tries so many moves on a shard, or as many as there is time for before a <see cref="Stopwatch"/> timestamp.</summary>
    public void Work(Shard shard, GroupSums sums, long moves, long until)
    {
        _space.Enter(shard, sums);
        if (shard.Goal == Goal.Construct)
        {
            _construction.Run(_run);
            return;
        }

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

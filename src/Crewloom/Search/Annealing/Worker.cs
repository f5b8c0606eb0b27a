using Crewloom.Search.Moves;
using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>One thread's moves, and the loop that chooses among them.</summary>
internal sealed class Worker
{
    private readonly RunControl _run;
    private readonly Workspace _space;
    private readonly Construction _construction;
    private readonly Move _recombine, _fill, _reteam, _swapTeams, _chain;

    public Worker(RosterState state, double[] urgency, RunControl run)
    {
        (_run, _space) = (run, new Workspace(state, urgency));
        var builder = new TeamBuilder(_space);
        _construction = new Construction(_space, builder);
        Moves = [_recombine = new RecombineLines(_space), _fill = new FillOpenSeats(_space, builder), _reteam = new ChangeOption(_space, builder), _swapTeams = new SwapTeams(_space), _chain = new PassOn(_space, builder)];
    }

    public Move[] Moves { get; }

    public void Work(Shard shard, GroupSums sums, int moves)
    {
        _space.Enter(shard, sums);
        if (shard.Goal == Goal.Construct)
        {
            _construction.Run(_run);
            return;
        }

        for (var done = 0; done < moves && (done % 256 != 0 || !_run.IsInterrupted); done++)
        {
            var u = shard.Random.Uniform();
            var open = shard.OpenTripCount > 0;
            var cover = shard.Goal == Goal.Cover && open;
            var move = (u -= open ? cover ? K.FillShare : 0.01 : 0) < 0 ? _fill
                : (u -= cover ? K.CReteam : K.SReteam) < 0 ? _reteam
                : (u -= K.SSwap) < 0 ? _swapTeams
                : (u -= K.SChain) < 0 ? _chain : _recombine;
            move.Try();
        }
    }
}

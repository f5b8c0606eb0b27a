using Crewloom.Search.Annealing;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>One kind of change to the roster. Moves know no rule: they draft, and the <see cref="State.Edit"/> prices and checks.</summary>
internal abstract class Move(Workspace space)
{
    public string Name => GetType().Name;

    public long Tries { get; private set; }

    public long Accepted { get; private set; }

    /// <summary>How often it should be tried on the present shard.</summary>
    public virtual Pace Pace => new(1, 1);

    protected Workspace Space { get; } = space;

    protected Problem Problem { get; } = space.Problem;

    protected RosterState State { get; } = space.Edit.State;

    protected Edit Edit { get; } = space.Edit;

    protected Shard Shard => Space.Shard;

    protected Rng Random => Space.Random;

    public bool Try()
    {
        var isAccepted = Attempt();
        Edit.Discard();
        Tries++;
        Accepted += isAccepted ? 1 : 0;
        return isAccepted;
    }

    /// <summary>True if it committed a change. Whatever is left drafted is discarded.</summary>
    protected abstract bool Attempt();
}

using Crewloom.Scoring;
using Crewloom.Search.Annealing;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>What one thread's moves work with, and the rule by which their drafts are accepted.</summary>
internal sealed class Workspace(RosterState state, Urgency urgency, PoolTotals pools)
{
    public Problem Problem { get; } = state.Problem;

    public Edit Edit { get; } = new(state);

    public PoolPricer Pools => field ??= new PoolPricer(Edit, pools);

    public Shard Shard { get; private set; } = null!;

    public Rng Random { get; private set; } = null!;

    public Urgency Urgency { get; } = urgency;

    /// <summary>What an open seat weighs under the shard's present goal.</summary>
    public double[] SeatWeights { get; private set; } = urgency.Weights;

    public void Enter(Shard shard, GroupSums sums)
    {
        (Shard, Random) = (shard, shard.Random);
        SeatWeights = shard.Goal == Goal.Cover ? Urgency.Weights : Problem.Costs.OpenSeatHours;
        Edit.Sums.CopyFrom(sums);
        Edit.Caps.SetRoom(shard.CapRoom);
        if (shard.Stage.IsPooling)
        {
            Pools.Begin((double)shard.People.Length / shard.Home.People.Count);
        }
    }

    public bool MayRemove(int trip, int person) => Shard.OwnsTrip(trip) && Shard.OwnsPerson(person) && !Problem.Eligibility.IsPinned(trip, person);

    /// <summary>The draft's change in open seats, each by its weight.</summary>
    public double OpenWeightChange()
    {
        var change = 0.0;
        foreach (var team in Edit.Teams)
        {
            change += team.IsReshaped ? (Edit.FitOf(team.Trip).Open - state.Fits[team.Trip].Open) * SeatWeights[team.Trip] : 0;
        }

        return change;
    }

    /// <summary>Price first, check later: commits the draft if it is legal and opens no more hours, at a cost within the allowance.</summary>
    public bool Settle(double allowance)
    {
        var (open, cost) = Edit.Price();
        return (open < -Score.Tolerance || (open <= Score.Tolerance && cost <= allowance)) && CommitIfLegal();
    }

    /// <summary>How much the cost may rise for the draft, by the thermostat of the first person in it.</summary>
    public double Allowance() => Shard.ThermostatOf(Edit.Lines[0].Person).Allowance(Random);

    /// <summary>While the goal is cover, the cost is ignored and open seats count by their urgency.</summary>
    public bool SettleForGoal() => !Edit.Lines.IsEmpty
        && (Shard.Goal == Goal.Cover ? OpenWeightChange() <= Score.Tolerance && CommitIfLegal() : Settle(Allowance()));

    public bool CommitIfLegal()
    {
        if (!Edit.IsLegal())
        {
            return false;
        }

        foreach (var team in Edit.Teams)
        {
            if (team.IsReshaped && state.Fits[team.Trip].Open == 0 && Edit.FitOf(team.Trip).Open > 0)
            {
                Shard.NoteOpen(team.Trip);
            }
        }

        Edit.Commit();
        return true;
    }
}

using Crewloom.Scoring;
using Crewloom.Search.Annealing;

namespace Crewloom.Search.Moves;

/// <summary>A team changes to another option of its complement, perhaps of another size, or fills one seat anew. Members who fit stay.</summary>
internal sealed class ChangeOption(Workspace space, TeamBuilder builder) : Move(space)
{
    // While seats are open, larger teams and downgrades mostly use up the people who could fill them.
    private const double ChanceOfRefusingWaste = 0.9;

    public override Pace Pace => Shard.ChangeableTrips.IsEmpty ? new(1000, 1000) : Shard.Goal == Goal.Cover ? new(10, 30) : new(3, 30);

    protected override bool Attempt()
    {
        if (Shard.ChangeableTrips.IsEmpty)
        {
            return false;
        }

        var trip = Random.Pick(Shard.ChangeableTrips);
        if (State.Fits[trip].Downgrades > 0)
        {
            builder.DropAnyMember(trip);
        }

        if (!builder.Build(trip, Random.Pick(Problem.Teams.ProfileOf(trip).Options), Recruiting.Newcomers) || Edit.Lines.IsEmpty)
        {
            return false;
        }

        if (Shard.Goal == Goal.Cover && TakesMore(trip) && Random.Chance(ChanceOfRefusingWaste))
        {
            return false;
        }

        return Shard.Stage.IsPooling ? SettleByPools() : Space.SettleForGoal();
    }

    private bool TakesMore(int trip) => Edit.Teams[0].Growth > 0 || Edit.FitOf(trip).Downgrades > State.Fits[trip].Downgrades;

    private bool SettleByPools()
    {
        var (open, cost) = Edit.Price();
        if (open > Score.Tolerance)
        {
            return false;
        }

        var pooledCost = cost - Edit.Sums.StagedCostChange() + Space.Pools.SpreadChange();
        if ((open > -Score.Tolerance && pooledCost > -Score.Tolerance) || !Edit.IsLegal())
        {
            return false;
        }

        Space.Pools.Apply();
        return Space.CommitIfLegal();
    }
}

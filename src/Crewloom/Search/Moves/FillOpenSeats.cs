using Crewloom.Scoring;
using Crewloom.Search.Annealing;

namespace Crewloom.Search.Moves;

/// <summary>Staffs an open trip with people taken off other trips, which are staffed in turn: an ejection chain.</summary>
internal sealed class FillOpenSeats(Workspace space, TeamBuilder builder) : Move(space)
{
    protected override bool Attempt()
    {
        if (Shard.RandomOpenTrip(State) is not { } trip)
        {
            return false;
        }

        builder.Begin();
        if (Random.Chance(0.1))
        {
            builder.DropAnyMember(trip);
        }

        _ = Random.Chance(0.5) ? builder.Reseat(trip, mayEject: true) : builder.Build(trip, Random.Pick(Problem.Teams.ProfileOf(trip).Options), mayEject: true, allOrNothing: false);
        if (Shard.Goal != Goal.Cover)
        {
            builder.FollowChain(K.Depth, Score.Tolerance);
            return Space.Settle(Shard.ThermostatOf(Random.Pick(Shard.People)).Allowance(Random));
        }

        var allowance = Shard.CoverHeat * Random.Exponential() + Score.Tolerance;
        builder.FollowChain(K.Depth, allowance);
        var change = Space.OpenWeightChange();
        if (change > -Score.Tolerance)
        {
            Space.Urgency[trip] += K.Bump * Problem.Costs.OpenSeatHours[trip];
        }

        return change <= allowance && Edit.Lines.Length > 0 && Space.CommitIfLegal();
    }
}

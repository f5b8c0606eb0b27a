using Crewloom.Scoring;
using Crewloom.Search.Annealing;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Moves;

/// <summary>Staffs an open trip with people taken off other trips, which are staffed in turn: an ejection chain.</summary>
internal sealed class FillOpenSeats(Workspace space, TeamBuilder builder) : Move(space)
{
    // A member may be what keeps the other seats shut, through a team rule.
    private const double ChanceOfDroppingMember = 0.1;

    public override Pace Pace => Shard.OpenTripCount == 0 ? new(1000, 1000) : Shard.Goal == Goal.Cover ? new(2, 2) : new(30, 300);

    protected override bool Attempt()
    {
        if (Shard.RandomOpenTrip(State) is not { } trip)
        {
            return false;
        }

        builder.BeginChain();
        if (Random.Chance(ChanceOfDroppingMember))
        {
            builder.DropAnyMember(trip);
        }

        _ = Random.Chance(0.5)
            ? builder.Reseat(trip, Recruiting.Ejecting)
            : builder.Build(trip, SmallerOfTwoOptions(trip), Recruiting.Ejecting);
        builder.FollowChain();
        if (Shard.Goal == Goal.Cover && Space.OpenWeightChange() > -Score.Tolerance)
        {
            Space.Urgency.Raise(trip);
        }

        return Space.SettleForGoal();
    }

    private SeatPlan SmallerOfTwoOptions(int trip)
    {
        var bySize = Problem.Teams.ProfileOf(trip).Options;
        return bySize[Random.LowerOfTwo(bySize.Length)];
    }
}

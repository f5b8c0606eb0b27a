using Crewloom.Scoring;
using Crewloom.Search.Annealing;

namespace Crewloom.Search.Moves;

/// <summary>Staffs an open trip with people taken off other trips, which are staffed in turn: an ejection chain.</summary>
internal sealed class FillOpenSeats(Workspace space, TeamBuilder builder) : Move(space)
{
    // A member may be what keeps the other seats shut, through a team rule.
    private const double ChanceOfDroppingMember = 0.1;

    public override Pace Pace => Shard.OpenTripCount == 0 ? new(1000, 1000) : Shard.Goal == Goal.Cover ? new(K.FillBusy, K.FillBusy) : new(30, 300);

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
            : builder.Build(trip, Random.Pick(Problem.Teams.ProfileOf(trip).Options), Recruiting.Ejecting);
        builder.FollowChain();
        if (Shard.Goal == Goal.Cover && Space.OpenWeightChange() > -Score.Tolerance)
        {
            Space.Urgency.Raise(trip);
        }

        return Space.SettleForGoal();
    }
}

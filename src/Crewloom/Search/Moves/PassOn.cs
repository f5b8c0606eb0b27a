using Crewloom.Search.Annealing;

namespace Crewloom.Search.Moves;

/// <summary>Somebody gives a trip up, and whoever takes it may pass one of their own on in turn.</summary>
internal sealed class PassOn(Workspace space, TeamBuilder builder) : Move(space)
{
    public override Pace Pace => new(100, 1000);

    protected override bool Attempt()
    {
        var person = Random.Pick(Shard.People);
        if (State.LineOf(person).IsEmpty || Random.Pick(State.LineOf(person)) is var trip && !Space.MayRemove(trip, person))
        {
            return false;
        }

        builder.BeginChain();
        Edit.Remove(trip, person);
        builder.Reseat(trip, Recruiting.Ejecting);
        builder.FollowChain();
        return Space.Settle(Shard.ThermostatOf(person).Allowance(Random));
    }
}

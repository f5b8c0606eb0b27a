namespace Crewloom.Search.Moves;

/// <summary>A whole team changes to another option of its complement, perhaps of another size, keeping the members who fit it.</summary>
internal sealed class ChangeOption(Workspace space, TeamBuilder builder) : Move(space)
{
    protected override bool Attempt()
    {
        var trip = Shard.Home.Trips.Start + Random.Below(Shard.Home.Trips.Count);
        var options = Problem.Teams.ProfileOf(trip).Options;
        return options.Length > 1 && Shard.OwnsTrip(trip)
            && builder.Build(trip, Random.Pick(options), mayEject: false, allOrNothing: true)
            && Edit.Lines.Length > 0
            && Space.Settle(Shard.ThermostatOf(Edit.Lines[0].Person).Allowance(Random));
    }
}

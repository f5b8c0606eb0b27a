namespace Crewloom.Search.Moves;

/// <summary>The first roster: in time order, each trip gets the free people for whom it is fairest, in the first option that they fill.</summary>
internal sealed class Construction(Workspace space, TeamBuilder builder)
{
    public void Run(RunControl run)
    {
        var trips = space.Shard.Home.Trips;
        for (var trip = trips.Start; trip < trips.End && !run.IsInterrupted; trip++)
        {
            var options = space.Problem.Teams.ProfileOf(trip).Options;
            var first = space.Random.Below(options.Length);
            for (var tried = 0; tried <= options.Length && space.Edit.State.Fits[trip].Open > 0; tried++)
            {
                // When no option could be filled, the last try takes the smallest as far as it goes.
                var isLastTry = tried == options.Length;
                if (builder.Build(trip, options[isLastTry ? 0 : (first + tried) % options.Length], Recruiting.Fairest) || isLastTry)
                {
                    space.Settle(double.NegativeInfinity);
                }

                space.Edit.Discard();
            }
        }
    }
}

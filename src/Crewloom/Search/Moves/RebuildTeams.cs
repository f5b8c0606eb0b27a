using Crewloom.Search.Annealing;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Moves;

/// <summary>
/// Empties a few trips near each other in time, and staffs them afresh in random order. It reaches what no chain can,
/// such as a seat held shut by a team rule or by the cap on crew at work.
/// </summary>
internal sealed class RebuildTeams(Workspace space, TeamBuilder builder) : Move(space)
{
    private const int MostTrips = 5;

    public override Pace Pace => Shard.Goal == Goal.Cover ? new(10, 200) : new(5, 2000);

    protected override bool Attempt()
    {
        var all = Shard.Home.Trips;
        var centre = (Random.Chance(0.5) ? Shard.RandomOpenTrip(State) : null) ?? (all.Start + Random.Below(all.Count));
        var reach = MostTrips + (all.Count / 16);
        var near = new IndexRange(Math.Max(all.Start, centre - reach), Math.Min(all.End, centre + reach + 1));
        Span<int> trips = stackalloc int[1 + Random.Below(MostTrips)];
        for (var at = 0; at < trips.Length; at++)
        {
            trips[at] = at == 0 ? centre : near.Start + Random.Below(near.Count);
            if (!Shard.OwnsTrip(trips[at]))
            {
                return false;
            }

            builder.Empty(trips[at]);
        }

        var recruiting = Random.Chance(0.5) ? Recruiting.Anybody : Recruiting.Fairest;
        foreach (var trip in trips)
        {
            builder.Build(trip, Random.Pick(Problem.Teams.ProfileOf(trip).Options), recruiting);
        }

        return Space.SettleForGoal();
    }
}

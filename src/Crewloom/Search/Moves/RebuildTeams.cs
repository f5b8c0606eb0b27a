using Crewloom.Search.Annealing;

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
        var whole = Shard.WholeTrips;
        if (whole.IsEmpty)
        {
            return false;
        }

        var centre = (Random.Chance(0.5) ? Shard.RandomOpenTrip(State) : null) ?? Random.Pick(whole);
        var found = whole.BinarySearch(centre);
        var (place, reach) = (Math.Max(found, ~found), MostTrips + (whole.Length / 16));
        var near = whole[Math.Max(0, place - reach)..Math.Min(whole.Length, place + reach + 1)];
        Span<int> trips = stackalloc int[1 + Random.Below(MostTrips)];
        for (var at = 0; at < trips.Length; at++)
        {
            builder.Empty(trips[at] = at == 0 ? centre : Random.Pick(near));
        }

        var recruiting = Random.Chance(0.5) ? Recruiting.Anybody : Recruiting.Fairest;
        foreach (var trip in trips)
        {
            builder.Build(trip, Random.Pick(Problem.Teams.ProfileOf(trip).Options), recruiting);
        }

        return Space.SettleForGoal();
    }
}

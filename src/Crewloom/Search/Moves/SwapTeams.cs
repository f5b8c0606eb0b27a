using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>
/// Two trips at about the same time exchange their whole teams. Where these sit in different options, hours pass
/// between grades that share no seat, in steps small enough to be accepted late in the run.
/// </summary>
internal sealed class SwapTeams(Workspace space) : Move(space)
{
    public override Annealing.Pace Pace => new(10, 100);

    protected override bool Attempt()
    {
        var trips = Shard.Home.Trips;
        var one = trips.Start + Random.Below(trips.Count);
        var other = one + 1 + Random.Below(2 + (trips.Count / 32));
        if (other >= trips.End || Problem.Trips[one].LastDay != Problem.Trips[other].LastDay || !Shard.OwnsTrip(one) || !Shard.OwnsTrip(other))
        {
            return false;
        }

        ReadOnlySpan<int> first = State.SlotsOf(one), second = State.SlotsOf(other);
        return Leave(one, first) && Leave(other, second) && Join(one, second) && Join(other, first) && Edit.Lines.Length > 0
            && Space.Settle(Shard.ThermostatOf(Edit.Lines[0].Person).Allowance(Random));
    }

    private bool Leave(int trip, ReadOnlySpan<int> team)
    {
        foreach (var person in team)
        {
            if (person != RosterState.Vacant && !(Space.MayRemove(trip, person) && Edit.Remove(trip, person)))
            {
                return false;
            }
        }

        return true;
    }

    private bool Join(int trip, ReadOnlySpan<int> team)
    {
        foreach (var person in team)
        {
            if (person != RosterState.Vacant && !Edit.Add(trip, person))
            {
                return false;
            }
        }

        return true;
    }
}

using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>Drafts whole teams, and mends the teams that lose people to them.</summary>
internal sealed class TeamBuilder(Workspace space)
{
    private readonly Edit _edit = space.Edit;
    private readonly TeamTable _teams = space.Problem.Teams;
    private readonly Recruiter _recruiter = new(space);
    private readonly int[] _classes = new int[space.Problem.Teams.ClassCount];

    public void Begin() => _recruiter.Ejected.Clear();

    /// <summary>Keeps the members who fit the option, drops the others and fills what seats it can. False if somebody who must stay does not fit.</summary>
    public bool Build(int trip, SeatPlan option, bool mayEject, bool allOrNothing)
    {
        Span<int> occupants = stackalloc int[option.Size];
        if (!KeepWhoFits(trip, option, occupants))
        {
            return false;
        }

        var seat = space.Random.Below(option.Size);
        for (var left = option.Size; left > 0; left--, seat = seat + 1 == option.Size ? 0 : seat + 1)
        {
            if (occupants[seat] < 0 && !_recruiter.Recruit(trip, option.ClassesFor(seat), mayEject) && allOrNothing)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Drafts anybody who leaves the trip with fewer open seats.</summary>
    public bool Reseat(int trip, bool mayEject)
    {
        var (open, count) = (_edit.FitOf(trip).Open, 0);
        for (var seatClass = 0; seatClass < _classes.Length; seatClass++)
        {
            if (_edit.Fitter.FitWith(trip, _edit.SlotsOf(trip), -1, seatClass).Open < open)
            {
                _classes[count++] = seatClass;
            }
        }

        return count > 0 && _recruiter.Recruit(trip, _classes.AsSpan(0, count), mayEject);
    }

    /// <summary>The ejection chain: reseats ejected trips, by further ejections until the open weight has risen by no more than the allowance.</summary>
    public void FollowChain(int depth, double allowance)
    {
        var ejected = _recruiter.Ejected;
        for (var next = 0; next < ejected.Count; next++)
        {
            Reseat(ejected[next], mayEject: next < depth && space.OpenWeightChange() > allowance);
        }
    }

    public void DropAnyMember(int trip)
    {
        if (space.Random.Pick(_edit.SlotsOf(trip)) is not RosterState.Vacant and var person && space.MayRemove(trip, person))
        {
            _edit.Remove(trip, person);
        }
    }

    private bool KeepWhoFits(int trip, SeatPlan option, Span<int> occupants)
    {
        Span<int> members = stackalloc int[_edit.SlotsOf(trip).Length];
        _edit.SlotsOf(trip).CopyTo(members);
        space.Random.Shuffle(members);
        occupants.Fill(-1);
        foreach (var person in members)
        {
            if (person != RosterState.Vacant && !space.MayRemove(trip, person) && option.Seat(_teams.ClassOf[person], occupants) is null)
            {
                return false;
            }
        }

        foreach (var person in members)
        {
            if (person != RosterState.Vacant && space.MayRemove(trip, person) && option.Seat(_teams.ClassOf[person], occupants) is null)
            {
                _edit.Remove(trip, person);
            }
        }

        return true;
    }
}

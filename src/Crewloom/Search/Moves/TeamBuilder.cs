using Crewloom.Scoring;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>Drafts whole teams, and mends the teams that lose people to them.</summary>
internal sealed class TeamBuilder(Workspace space)
{
    // Short chains pay best: urgency carries a chain on from the seat where the last one ended.
    private const int MostFurtherEjections = 3;

    private readonly Edit _edit = space.Edit;
    private readonly TeamTable _teams = space.Problem.Teams;
    private readonly Recruiter _recruiter = new(space);
    private readonly int[] _classes = new int[space.Problem.Teams.ClassCount];

    public void BeginChain() => _recruiter.Ejected.Clear();

    /// <summary>Keeps the members who fit the option, drops the others, and fills what seats it can. True if it filled them all.</summary>
    public bool Build(int trip, SeatPlan option, Recruiting recruiting)
    {
        Span<int> occupants = stackalloc int[option.Size];
        if (!KeepWhoFits(trip, option, occupants))
        {
            return false;
        }

        var (seat, isFull) = (space.Random.Below(option.Size), true);
        for (var left = option.Size; left > 0; left--, seat = seat + 1 == option.Size ? 0 : seat + 1)
        {
            isFull &= occupants[seat] >= 0 || _recruiter.Recruit(trip, option.ClassesFor(seat), recruiting);
        }

        return isFull;
    }

    /// <summary>Drafts anybody who leaves the trip with fewer open seats.</summary>
    public bool Reseat(int trip, Recruiting recruiting)
    {
        var (open, count) = (_edit.FitOf(trip).Open, 0);
        for (var seatClass = 0; seatClass < _classes.Length; seatClass++)
        {
            if (_edit.Fitter.FitWith(trip, _edit.SlotsOf(trip), -1, seatClass).Open < open)
            {
                _classes[count++] = seatClass;
            }
        }

        return count > 0 && _recruiter.Recruit(trip, _classes.AsSpan(0, count), recruiting);
    }

    /// <summary>The ejection chain: reseats the ejected trips, by further ejections for as long as it has opened more than it filled.</summary>
    public void FollowChain()
    {
        var (ejected, depth) = (_recruiter.Ejected, space.Random.LowerOfTwo(MostFurtherEjections + 1));
        for (var next = 0; next < ejected.Count; next++)
        {
            Reseat(ejected[next], next < depth && space.OpenWeightChange() > Score.Tolerance ? Recruiting.Ejecting : Recruiting.Newcomers);
        }
    }

    public void Empty(int trip)
    {
        foreach (var person in _edit.State.SlotsOf(trip))
        {
            if (person != RosterState.Vacant && space.MayRemove(trip, person))
            {
                _edit.Remove(trip, person);
            }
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

using Crewloom.Model;

namespace Crewloom.Search.State;

/// <summary>Brings a given roster into the search.</summary>
internal static class RosterLoader
{
    /// <summary>Adds each assignment that keeps the state legal, earliest first. Every part of a legal roster is legal, so such a roster loads whole.</summary>
    public static void LoadLegalPart(RosterState state, Roster roster)
    {
        var (problem, edit) = (state.Problem, new Edit(state));
        foreach (var (trip, person) in problem.Resolve(roster.Assignments).OrderBy(each => problem.Trips[each.Trip].Start))
        {
            edit.Add(trip, person);
            edit.CommitIfLegal();
        }
    }
}

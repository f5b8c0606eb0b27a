using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Advice.Repair;

/// <summary>Puts as much of the old roster into the search as the rules now allow.</summary>
internal static class Loader
{
    /// <summary>Returns the pins that had to be let go, as they break a rule even before anything else is assigned.</summary>
    public static List<Assignment> Load(RepairState state, Evaluation before)
    {
        var problem = state.Problem;
        var released = new List<Assignment>();
        foreach (var (trip, person) in problem.Resolve(before.View.Scenario.Parts.Pinned).Where(pin => !state.IsPast(pin.Trip)))
        {
            if (state.TryAdd(trip, person))
            {
                state.Pin(trip, person);
            }
            else
            {
                released.Add(new(problem.Pairings[trip].Id, problem.Crew[person].Id));
            }
        }

        // People with nothing wrong go first, so that a team or a day that is too full sheds somebody who must change anyway.
        var troubled = before.Violations.Select(violation => violation.CrewId).ToHashSet();
        var seats = problem.Resolve(before.View.Roster.Assignments).Where(seat => !state.IsPast(seat.Trip))
            .OrderBy(seat => troubled.Contains(problem.Crew[seat.Person].Id)).ThenBy(seat => seat.Trip);
        foreach (var (trip, person) in seats)
        {
            state.TryAdd(trip, person);
        }

        state.Keep();
        return released;
    }
}

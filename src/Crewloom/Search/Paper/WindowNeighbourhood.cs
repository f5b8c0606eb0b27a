using Crewloom.Model;
using Crewloom.Search.State;

namespace Crewloom.Search.Paper;

/// <summary>A neighbourhood that hands over the pairings in a time window.</summary>
internal abstract class WindowNeighbourhood(string name, Edit edit, Rng random) : Neighbourhood(name)
{
    /// <summary>From the start of a random pairing of the person to the end of it or of a later one, each further one half as likely.</summary>
    protected TimeRange PickWindow(int person)
    {
        var line = edit.State.LineOf(person);
        if (line.IsEmpty)
        {
            return default;
        }

        var first = random.Below(line.Length);
        var last = first;
        while (last + 1 < line.Length && random.Chance(0.5))
        {
            last++;
        }

        var trips = edit.State.Problem.Trips;
        return new TimeRange(trips[line[first]].Start, trips[line[last]].End);
    }

    /// <summary>Pinned pairings, and those that both fly, stay. False where nothing moved.</summary>
    protected bool HandOver(TimeRange window, int giver, int taker)
    {
        var (problem, moved) = (edit.State.Problem, false);
        foreach (var trip in edit.State.LineOf(giver))
        {
            if (window.Overlaps(new(problem.Trips[trip].Start, problem.Trips[trip].End)) && !problem.Eligibility.IsPinned(trip, giver))
            {
                moved |= edit.Replace(trip, giver, taker);
            }
        }

        return moved;
    }
}

/// <summary>Figure 2: one person's pairings in a window go to the other.</summary>
internal sealed class MoveNeighbourhood(Edit edit, Rng random) : WindowNeighbourhood("Move", edit, random)
{
    public override bool Draft(int person, int partner) => HandOver(PickWindow(person), person, partner);
}

/// <summary>Figure 3: two people exchange their pairings in a window.</summary>
internal sealed class SwapNeighbourhood(Edit edit, Rng random) : WindowNeighbourhood("Swap", edit, random)
{
    public override bool Draft(int person, int partner)
    {
        var window = PickWindow(person);
        return HandOver(window, person, partner) | HandOver(window, partner, person);
    }
}

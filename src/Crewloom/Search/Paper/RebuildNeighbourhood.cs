using Crewloom.Scoring;
using Crewloom.Search.State;

namespace Crewloom.Search.Paper;

/// <summary>Figure 4: two lines are broken up and dealt out again in time order, each pairing to whoever can take it at the lower cost.</summary>
internal sealed class RebuildNeighbourhood(Edit edit) : Neighbourhood("Rebuild")
{
    private static readonly Score Impossible = new(double.PositiveInfinity, double.PositiveInfinity);

    private readonly List<int> _loose = [];

    public override bool Draft(int person, int partner)
    {
        _loose.Clear();
        BreakUp(person, partner);
        BreakUp(partner, person);
        _loose.Sort();
        foreach (var trip in _loose)
        {
            var (own, other) = (PriceOfAdding(trip, person), PriceOfAdding(trip, partner));
            if (own == Impossible && other == Impossible)
            {
                return false;
            }

            edit.Add(trip, other.IsBetterThan(own) ? partner : person);
        }

        return !edit.LineOf(person).SequenceEqual(edit.State.LineOf(person));
    }

    private void BreakUp(int person, int other)
    {
        foreach (var trip in edit.State.LineOf(person))
        {
            if (!edit.State.Problem.Eligibility.IsPinned(trip, person) && !edit.State.SlotsOf(trip).Contains(other))
            {
                edit.Remove(trip, person);
                _loose.Add(trip);
            }
        }
    }

    private Score PriceOfAdding(int trip, int person)
    {
        edit.Add(trip, person);
        var price = edit.FitOf(trip).IsLegal && edit.LineIsLegal(person) ? edit.Price() : Impossible;
        edit.Remove(trip, person);
        return price;
    }
}

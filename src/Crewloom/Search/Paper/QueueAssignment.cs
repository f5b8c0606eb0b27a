using Crewloom.Scoring;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Paper;

/// <summary>Section 2.3.1: pairings leave one priority queue by importance, and for each, people leave another by how well they match.</summary>
internal sealed class QueueAssignment(Edit edit)
{
    private readonly Problem _problem = edit.State.Problem;
    private readonly PriorityQueue<int, (double Cost, int Person)> _people = new();
    private readonly List<int>[] _openTrips = [.. edit.State.Problem.Bases.Select(_ => new List<int>())];

    public void AssignAll(Func<bool> isInterrupted)
    {
        var trips = new PriorityQueue<int, (double, int)>(_problem.Pairings.Select((pairing, trip) => (trip, (-pairing.OpenSeatHours, trip))));
        while (!isInterrupted() && trips.TryDequeue(out var trip, out _))
        {
            QueuePeople(trip);
            while (IsOpen(trip) && _people.TryDequeue(out var person, out _))
            {
                TryAssign(trip, person);
            }
        }
    }

    public void ListOpenTrips()
    {
        foreach (var (index, home) in _problem.Bases.Index())
        {
            _openTrips[index].Clear();
            _openTrips[index].AddRange(home.Trips.All.Where(IsOpen));
        }
    }

    /// <summary>Uses the time that a neighbourhood has just freed.</summary>
    public void OfferOpenTrips(int person)
    {
        foreach (var trip in _openTrips[_problem.Eligibility.BaseOf(person)])
        {
            if (IsOpen(trip) && IsFree(person, trip))
            {
                TryAssign(trip, person);
            }
        }
    }

    private bool IsOpen(int trip) => edit.State.Fits[trip].Open > 0;

    private bool IsFree(int person, int trip)
    {
        var spacing = _problem.Lines.SpacingOf(person);
        foreach (var own in edit.State.LineOf(person))
        {
            if (spacing.Clash(_problem.Trips[own], _problem.Trips[trip]))
            {
                return false;
            }
        }

        return _problem.Eligibility.MayFly(person, trip);
    }

    // The match score is the change in cost if this person alone were added.
    private void QueuePeople(int trip)
    {
        _people.Clear();
        var people = _problem.Bases[_problem.Trips[trip].Base].People;
        for (var person = people.Start; person < people.End; person++)
        {
            if (IsFree(person, trip) && edit.Add(trip, person) && edit.Price() is var change && double.IsFinite(change.Cost))
            {
                _people.Enqueue(person, (change.Cost, person));
            }

            edit.Discard();
        }
    }

    private void TryAssign(int trip, int person)
    {
        if (edit.Add(trip, person) && edit.Price().OpenHours <= Score.Tolerance)
        {
            edit.CommitIfLegal();
        }

        edit.Discard();
    }
}

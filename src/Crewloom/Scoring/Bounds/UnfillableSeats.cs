using Crewloom.Model;

namespace Crewloom.Scoring.Bounds;

/// <summary>Counts the seats of a pairing that would stay open even if it were the only pairing of its base.</summary>
internal sealed class UnfillableSeats(Station station)
{
    /// <summary>A seat is taken to be fillable once this many people are ruled out and more remain, which keeps the work linear.</summary>
    private const int MostPeopleTried = 200;

    private readonly Dictionary<(Seat Seat, string Requires), Capacity[]> _candidates = [];

    public int Of(Job job)
    {
        var least = int.MaxValue;
        for (var index = 0; index < job.Options.Count && least > 0; index++)
        {
            var seats = job.Options[index].Seats;
            least = Math.Min(least, job.Terms.Faults.Count > 0 ? seats.Count : LeftOpen(job, seats));
        }

        return least;
    }

    private int LeftOpen(Job job, IReadOnlyList<Seat> seats)
    {
        var (seatOf, open) = (new Dictionary<Capacity, Seat>(), 0);
        foreach (var seat in seats)
        {
            open += Fill(job, seat, seatOf, []) ? 0 : 1;
        }

        return open;
    }

    // An augmenting path: somebody free takes the seat, or somebody seated does and their own seat is filled in turn.
    private bool Fill(Job job, Seat seat, Dictionary<Capacity, Seat> seatOf, HashSet<Capacity> moved)
    {
        var people = Candidates(seat, job.Pairing.Requires);
        for (var index = 0; index < people.Length; index++)
        {
            if (index == MostPeopleTried || (!seatOf.ContainsKey(people[index]) && people[index].CanTake(job) && seatOf.TryAdd(people[index], seat)))
            {
                return true;
            }
        }

        foreach (var person in people)
        {
            if (seatOf.TryGetValue(person, out var former) && moved.Add(person) && Fill(job, former, seatOf, moved))
            {
                seatOf[person] = seat;
                return true;
            }
        }

        return false;
    }

    private Capacity[] Candidates(Seat seat, IReadOnlyList<string> requires)
    {
        var key = (seat, requires.Count == 0 ? "" : string.Join('/', requires));
        if (!_candidates.TryGetValue(key, out var people))
        {
            _candidates[key] = people = Array.FindAll(station.People, each => seat.Fit(each.Person.Grade) != SeatFit.None
                && requires.All(name => each.Person.Qualifications.Any(held => held.Name == name)));
        }

        return people;
    }
}

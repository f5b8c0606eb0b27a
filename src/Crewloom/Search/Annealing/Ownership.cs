using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>Which part of its base each person and each trip belongs to in this round.</summary>
internal sealed class Ownership(RosterState state)
{
    private readonly int[] _byClass =
        [.. state.Problem.Bases.SelectMany(home => home.People.All.OrderBy(person => state.Problem.Teams.ClassOf[person]))];

    public byte[] PartOfPerson { get; } = new byte[state.Problem.Crew.Length];

    public byte[] PartOfTrip { get; } = new byte[state.Problem.Trips.Length];

    public ReadOnlySpan<int> PeopleByClass(CrewBase home) => _byClass.AsSpan(home.People.Start, home.People.Count);

    /// <summary>Deals each class out evenly at random, then gives each trip to the part that holds most of its team.</summary>
    public void Divide(CrewBase home, int parts, Rng random)
    {
        if (parts == 1)
        {
            Array.Clear(PartOfPerson, home.People.Start, home.People.Count);
            Array.Clear(PartOfTrip, home.Trips.Start, home.Trips.Count);
            return;
        }

        ShuffleWithinClasses(_byClass.AsSpan(home.People.Start, home.People.Count), random);
        var part = random.Below(parts);
        foreach (var person in PeopleByClass(home))
        {
            PartOfPerson[person] = (byte)(part = part + 1 == parts ? 0 : part + 1);
        }

        Span<int> members = stackalloc int[parts];
        for (var trip = home.Trips.Start; trip < home.Trips.End; trip++)
        {
            members.Clear();
            var owner = random.Below(parts);
            foreach (var person in state.SlotsOf(trip))
            {
                if (person != RosterState.Vacant && ++members[PartOfPerson[person]] > members[owner])
                {
                    owner = PartOfPerson[person];
                }
            }

            PartOfTrip[trip] = (byte)owner;
        }
    }

    private void ShuffleWithinClasses(Span<int> people, Rng random)
    {
        var classOf = state.Problem.Teams.ClassOf;
        for (int first = 0, next = 1; first < people.Length; next++)
        {
            if (next == people.Length || classOf[people[next]] != classOf[people[first]])
            {
                random.Shuffle(people[first..next]);
                first = next;
            }
        }
    }
}

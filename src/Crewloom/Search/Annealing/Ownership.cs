using Crewloom.Model;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>Which part of its base each person and each trip belongs to in this round.</summary>
internal sealed class Ownership(RosterState state)
{
    public const int MostParts = byte.MaxValue;

    private const byte Undealt = byte.MaxValue;
    private const double CommonShare = 0.1;

    private readonly int[] _tripOrder = [.. Enumerable.Range(0, state.Problem.Trips.Length)];
    private readonly int[] _byClass =
        [.. state.Problem.Bases.SelectMany(home => home.People.All.OrderBy(person => state.Problem.Teams.ClassOf[person]))];

    public byte[] PartOfPerson { get; } = new byte[state.Problem.Crew.Length];

    public byte[] PartOfTrip { get; } = new byte[state.Problem.Trips.Length];

    /// <summary>By trip: its part holds its whole team, and is to try other teams on it.</summary>
    public bool[] IsWhole { get; } = new bool[state.Problem.Trips.Length];

    public ReadOnlySpan<int> PeopleByClass(CrewBase home) => _byClass.AsSpan(home.People.Start, home.People.Count);

    /// <summary>Deals people out at random, then gives each trip to the part that holds most of its team.</summary>
    public void Divide(CrewBase home, int parts, Rng random)
    {
        if (parts == 1)
        {
            Array.Clear(PartOfPerson, home.People.Start, home.People.Count);
            Array.Clear(PartOfTrip, home.Trips.Start, home.Trips.Count);
            Array.Fill(IsWhole, true, home.Trips.Start, home.Trips.Count);
            return;
        }

        Array.Fill(PartOfPerson, Undealt, home.People.Start, home.People.Count);
        DealWholeTeams(home, parts, random);
        DealRestByClass(home, parts, random);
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

        MarkWholeTeams(home, random);
    }

    // Only a part that holds a whole team can change its option, and among many parts that would hardly ever happen by chance.
    private void DealWholeTeams(CrewBase home, int parts, Rng random)
    {
        var trips = _tripOrder.AsSpan(home.Trips.Start, home.Trips.Count);
        random.Shuffle(trips);
        var part = random.Below(parts);
        foreach (var trip in trips)
        {
            if (!state.HasChoiceOfTeam(trip) || !IsAllIn(trip, Undealt))
            {
                continue;
            }

            part = (part + 1) % parts;
            foreach (var person in state.SlotsOf(trip))
            {
                if (person != RosterState.Vacant)
                {
                    PartOfPerson[person] = (byte)part;
                }
            }
        }
    }

    private void DealRestByClass(CrewBase home, int parts, Rng random)
    {
        ShuffleWithinClasses(_byClass.AsSpan(home.People.Start, home.People.Count), random);
        var part = random.Below(parts);
        foreach (var person in PeopleByClass(home))
        {
            if (PartOfPerson[person] == Undealt)
            {
                PartOfPerson[person] = (byte)(part = part + 1 == parts ? 0 : part + 1);
            }
        }
    }

    // Small teams fall whole more often. If all were listed, they would change more often too, and the roster would drift to large teams.
    private void MarkWholeTeams(CrewBase home, Rng random)
    {
        Span<int> all = stackalloc int[TeamOption.MaxSeats + 1], whole = stackalloc int[TeamOption.MaxSeats + 1];
        for (var trip = home.Trips.Start; trip < home.Trips.End; trip++)
        {
            IsWhole[trip] = IsAllIn(trip, PartOfTrip[trip]);
            all[TeamSize(trip)]++;
            whole[TeamSize(trip)] += IsWhole[trip] ? 1 : 0;
        }

        var leastShare = 1.0;
        for (var size = 0; size < all.Length; size++)
        {
            var isCommon = whole[size] > 0 && all[size] >= CommonShare * home.Trips.Count;
            leastShare = isCommon ? Math.Min(leastShare, (double)whole[size] / all[size]) : leastShare;
        }

        for (var trip = home.Trips.Start; trip < home.Trips.End; trip++)
        {
            IsWhole[trip] = IsWhole[trip] && random.Chance(leastShare * all[TeamSize(trip)] / whole[TeamSize(trip)]);
        }
    }

    private int TeamSize(int trip) => state.SlotsOf(trip).Length - state.SlotsOf(trip).Count(RosterState.Vacant);

    private bool IsAllIn(int trip, int part)
    {
        foreach (var person in state.SlotsOf(trip))
        {
            if (person != RosterState.Vacant && PartOfPerson[person] != part)
            {
                return false;
            }
        }

        return true;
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

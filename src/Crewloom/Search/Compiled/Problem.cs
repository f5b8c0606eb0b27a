using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Search.Checks;

namespace Crewloom.Search.Compiled;

/// <summary>
/// A scenario compiled for speed: a "person" and a "trip" are indices into <see cref="Crew"/> and <see cref="Pairings"/>.
/// It never changes, so all threads share it.
/// </summary>
internal sealed class Problem
{
    private readonly Dictionary<CrewMember, int> _personOf;
    private readonly Dictionary<Pairing, int> _tripOf;

    public Problem(Scenario scenario)
    {
        Scenario = scenario;
        Rules = Rulebook.For(scenario);
        Horizon = new Horizon(scenario);
        var (crewAt, pairingsAt) = (scenario.Crew.ToLookup(person => person.Base), scenario.Pairings.ToLookup(pairing => pairing.Base));
        var (bases, crew, pairings, trips) = (new List<CrewBase>(), new List<CrewMember>(), new List<Pairing>(), new List<Trip>());
        foreach (var name in crewAt.Select(own => own.Key).Union(pairingsAt.Select(own => own.Key)))
        {
            var (firstPerson, firstTrip) = (crew.Count, pairings.Count);
            crew.AddRange(crewAt[name]);
            pairings.AddRange(pairingsAt[name].OrderBy(pairing => pairing.Time.Start));
            trips.AddRange(pairings.Skip(firstTrip).Select(pairing => ToTrip(pairing, bases.Count)));
            bases.Add(new CrewBase(name, new(firstPerson, crew.Count), new(firstTrip, pairings.Count)));
        }

        (Bases, Crew, Pairings, Trips) = ([.. bases], [.. crew], [.. pairings], [.. trips]);
        _personOf = Crew.Index().ToDictionary(each => each.Item, each => each.Index);
        _tripOf = Pairings.Index().ToDictionary(each => each.Item, each => each.Index);

        var teams = Task.Run(() => new TeamTable(this));
        Lines = new LineChecks(this);
        Eligibility = new Eligibility(this);
        Costs = new CostTable(this);
        Requests = new RequestTable(this);
        Caps = new CrewCaps(this);
        Teams = teams.GetAwaiter().GetResult();
    }

    public Scenario Scenario { get; }

    public Rulebook Rules { get; }

    public Horizon Horizon { get; }

    public CrewBase[] Bases { get; }

    /// <summary>By base.</summary>
    public CrewMember[] Crew { get; }

    /// <summary>By base, then by start.</summary>
    public Pairing[] Pairings { get; }

    public Trip[] Trips { get; }

    public LineChecks Lines { get; }

    public Eligibility Eligibility { get; }

    public TeamTable Teams { get; }

    public CostTable Costs { get; }

    public RequestTable Requests { get; }

    public CrewCaps Caps { get; }

    public int PersonOf(CrewMember person) => _personOf[person];

    public int TripOf(Pairing pairing) => _tripOf[pairing];

    /// <summary>Each distinct assignment whose ids the scenario knows.</summary>
    public IEnumerable<(int Trip, int Person)> Resolve(IEnumerable<Assignment> assignments)
    {
        foreach (var (pairingId, crewId) in assignments.Distinct())
        {
            if (Scenario.FindPairing(pairingId) is { } pairing && Scenario.FindCrew(crewId) is { } person)
            {
                yield return (TripOf(pairing), PersonOf(person));
            }
        }
    }

    private Trip ToTrip(Pairing pairing, int home)
    {
        var (first, last) = Horizon.Relative(pairing.Days);
        return new Trip(pairing.Time.Start, pairing.Time.End, first, last, Horizon.Midnight(last + 1), home);
    }
}

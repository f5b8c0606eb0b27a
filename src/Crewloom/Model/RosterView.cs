namespace Crewloom.Model;

/// <summary>A roster joined to a scenario: each person's line and each pairing's team.</summary>
internal sealed class RosterView
{
    private readonly Dictionary<CrewMember, Line> _lines;
    private readonly Dictionary<Pairing, CrewMember[]> _teams;

    public RosterView(Scenario scenario, Roster roster)
    {
        Scenario = scenario;
        Roster = roster;
        var known = new List<(Pairing Pairing, CrewMember Person)>();
        var unknown = new List<Assignment>();
        foreach (var assignment in roster.Assignments.Distinct())
        {
            if (scenario.FindPairing(assignment.PairingId) is { } pairing && scenario.FindCrew(assignment.CrewId) is { } person)
            {
                known.Add((pairing, person));
            }
            else
            {
                unknown.Add(assignment);
            }
        }

        Unknown = unknown;
        var flown = known.ToLookup(seat => seat.Person, seat => seat.Pairing);
        _lines = scenario.Crew.ToDictionary(person => person, person => new Line(scenario, person, flown[person]));
        _teams = known.GroupBy(seat => seat.Pairing, seat => seat.Person).ToDictionary(team => team.Key, team => team.ToArray());
    }

    public Scenario Scenario { get; }

    public Roster Roster { get; }

    /// <summary>Assignments whose pairing or person the scenario does not have.</summary>
    public IReadOnlyList<Assignment> Unknown { get; }

    /// <summary>Everyone's line, in the order of the crew table.</summary>
    public IEnumerable<Line> Lines => Scenario.Crew.Select(LineOf);

    public Line LineOf(CrewMember person) => _lines[person];

    public IReadOnlyList<CrewMember> TeamOf(Pairing pairing) => _teams.GetValueOrDefault(pairing, []);
}

using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;

namespace Crewloom.Testing;

/// <summary>Every legal roster of a tiny scenario, by the plain checker alone. The work is exponential.</summary>
internal sealed class Enumeration
{
    private readonly Scenario _scenario;
    private readonly Rulebook _rules;
    private readonly (CrewMember[] Members, double OpenHours)[][] _teams;

    private Enumeration(Scenario scenario)
    {
        (_scenario, _rules) = (scenario, Rulebook.For(scenario));
        _teams = [.. scenario.Pairings.Select(pairing => LegalTeams(pairing).ToArray())];
    }

    /// <summary>Partial rosters too, down to the one with only the pinned work.</summary>
    public static IEnumerable<Roster> LegalRosters(Scenario scenario) => new Enumeration(scenario).All().Select(found => found.Roster);

    /// <summary>The legal rosters that have the fewest open hours.</summary>
    public static IReadOnlyList<Evaluation> BestCovered(Scenario scenario)
    {
        var all = new Enumeration(scenario).All().ToList();
        var least = all.Min(found => found.OpenHours);
        return [.. all.Where(found => found.OpenHours <= least + Score.Tolerance).Select(found => Evaluation.Of(scenario, found.Roster))];
    }

    /// <summary>A roster that no other beats.</summary>
    public static Evaluation Optimum(Scenario scenario) => BestCovered(scenario).MinBy(evaluation => evaluation.Score.Cost)!;

    private static List<CrewMember[]> Subsets(IEnumerable<CrewMember> people, int most)
    {
        List<CrewMember[]> subsets = [[]];
        foreach (var person in people)
        {
            subsets.AddRange(subsets.FindAll(subset => subset.Length < most).ConvertAll<CrewMember[]>(subset => [.. subset, person]));
        }

        return subsets;
    }

    private IEnumerable<(CrewMember[], double)> LegalTeams(Pairing pairing)
    {
        var able = _scenario.Crew.Where(person => !_rules.CheckLine(new Line(_scenario, person, [pairing])).Any());
        var pinned = _scenario.Parts.Pinned.Where(pin => pin.PairingId == pairing.Id).Select(pin => _scenario.FindCrew(pin.CrewId)).ToList();
        return from team in Subsets(able, pairing.Complement.Options.Max(option => option.Seats.Count))
               let verdict = _rules.JudgeTeam(pairing, team)
               where verdict.IsLegal && pinned.TrueForAll(team.Contains)
               select (team, verdict.OpenSeats * pairing.OpenSeatHours);
    }

    private IEnumerable<(Roster Roster, double OpenHours)> All() =>
        Extend(0, [.. _scenario.Crew.Select(person => new Line(_scenario, person, []))], 0);

    // An illegal line stays illegal whatever is added to it, so it ends its branch.
    private IEnumerable<(Roster Roster, double OpenHours)> Extend(int next, Line[] lines, double openHours)
    {
        if (next == _teams.Length)
        {
            var assignments = lines.SelectMany(line => line.Pairings.Select(pairing => new Assignment(pairing.Id, line.Person.Id)));
            return _rules.CrewAtWorkRules.Any(rule => rule.Check(lines).Any()) ? [] : [(new Roster(assignments), openHours)];
        }

        var longer = lines.Select(line => line.With(_scenario.Pairings[next])).Where(line => !_rules.CheckLine(line).Any())
            .ToDictionary(line => line.Person);
        return _teams[next].Where(team => team.Members.All(longer.ContainsKey)).SelectMany(team => Extend(
            next + 1, [.. lines.Select(line => team.Members.Contains(line.Person) ? longer[line.Person] : line)], openHours + team.OpenHours));
    }
}

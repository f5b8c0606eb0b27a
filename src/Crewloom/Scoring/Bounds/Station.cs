using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Scoring.Bounds;

/// <summary>A pairing with its terms. Pairings that have the same options share the same list of them.</summary>
internal sealed record Job(Pairing Pairing, TeamTerms Terms, IReadOnlyList<TeamOption> Options)
{
    /// <summary>The team rules that keep some people off it altogether.</summary>
    public TeamRule[] Bars { get; } = [.. Terms.Rules.Where(rule => rule is { Kind: TeamRuleKind.AtMost, Value: 0 })];
}

/// <summary>One base: the people it has and the pairings they must cover.</summary>
internal sealed record Station(Scenario Scenario, string Base, Capacity[] People, Job[] Jobs)
{
    public static List<Station> AllOf(Scenario scenario)
    {
        var (rules, tiling) = (Rulebook.For(scenario), new Tiling(scenario));
        var people = new RosterView(scenario, new Roster(scenario.Parts.Pinned)).Lines
            .Select(line => new Capacity(line, rules.LineRules(line.Person), tiling)).ToLookup(each => each.Person.Base);
        var known = new List<IReadOnlyList<TeamOption>>();
        var jobs = scenario.Pairings.Select(pairing => JobOf(pairing, rules.Terms(pairing), known)).ToLookup(job => job.Pairing.Base);
        var bases = jobs.Select(each => each.Key).Union(people.Select(each => each.Key));
        return [.. bases.Select(name => new Station(scenario, name, [.. people[name]], [.. jobs[name]]))];
    }

    private static Job JobOf(Pairing pairing, TeamTerms terms, List<IReadOnlyList<TeamOption>> known)
    {
        if (ReferenceEquals(terms.Options, pairing.Complement.Options))
        {
            return new Job(pairing, terms, terms.Options);
        }

        if (known.Find(terms.Options.SequenceEqual) is not { } narrowed)
        {
            known.Add(narrowed = terms.Options);
        }

        return new Job(pairing, terms, narrowed);
    }
}

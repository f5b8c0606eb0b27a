using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Pairings.Crew;

/// <summary>
/// Asks the plain roster checker whether the crew of a base could fly a pairing if they had nothing else to do.
/// Leave and other fixed activities are left out: they decide who flies it, not whether it can be flown.
/// </summary>
internal sealed class CrewCheck
{
    private readonly Scenario _idle;
    private readonly ILookup<string, CrewMember> _kindsAt;

    public CrewCheck(Scenario scenario)
    {
        _idle = new Scenario(scenario.Parts with { Pairings = [], Activities = [], Pinned = [], Requests = [] });
        Rules = Rulebook.For(_idle);

        // Of people alike in all but age, the youngest may fly whatever the others may.
        _kindsAt = scenario.Crew.OrderByDescending(person => person.BirthDate)
            .DistinctBy(person => (person.Base, person.GradeName, string.Join('/', person.Qualifications), LimitsOn(person)))
            .ToLookup(person => person.Base);

        string LimitsOn(CrewMember person) =>
            string.Concat(scenario.Parts.Limits.Select(limit => limit.Who.Selects(person, scenario.Period.First) ? '1' : '0'));
    }

    public Rulebook Rules { get; }

    /// <summary>Whether a base has somebody with these qualifications for each seat of some option.</summary>
    public bool HasQualified(string home, Complement complement, IReadOnlyList<string> requires) =>
        CanStaff(home, complement.Options, person => requires.All(name => person.Qualifications.Any(held => held.Name == name)));

    /// <summary>Why no team could fly it; null if one could.</summary>
    public Message? Objection(Pairing pairing)
    {
        var terms = new TeamTerms(pairing.Complement.Options, []);
        terms = Rules.Regulation?.Narrow(pairing, terms) ?? terms;
        if (terms.Faults is [var fault, ..])
        {
            return Describe(fault);
        }

        var breaches = new Dictionary<CrewMember, Violation?>();
        return CanStaff(pairing.Base, terms.Options, person => BreachBy(person) is null) ? null
            : breaches.Values.OfType<Violation>().Select(Describe).FirstOrDefault(
                new Message($"nobody at {pairing.Base} fits a seat of {pairing.Complement.Name}",
                    $"{pairing.Base} 没有人符合 {pairing.Complement.Name} 的任何席位"));

        Violation? BreachBy(CrewMember person) => breaches.TryGetValue(person, out var known)
            ? known
            : breaches[person] = Rules.CheckLine(new Line(_idle, person, [pairing])).FirstOrDefault();
    }

    private static Message Describe(Violation violation) =>
        new($"{violation.Rule}: {violation.Text.English}", $"{violation.Rule}：{violation.Text.Chinese}");

    // A seat that nobody at the base fits stays open whatever the pairing, so it speaks against none.
    private bool CanStaff(string home, IEnumerable<TeamOption> options, Func<CrewMember, bool> isAble) => options.Any(option =>
    {
        var takers = option.Seats.Select(seat => _kindsAt[home].Where(person => seat.Fit(person.Grade) != SeatFit.None)).Where(Enumerable.Any)
            .ToList();
        return takers.Count > 0 && takers.TrueForAll(people => people.Any(isAble));
    });
}

using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Crewloom.Model;
using Crewloom.Regulations;
using Crewloom.Rules.Limits;

namespace Crewloom.Rules;

/// <summary>Every rule in force in a scenario: the company's tables and the regulation pack together.</summary>
internal sealed class Rulebook
{
    private static readonly ConditionalWeakTable<Scenario, Rulebook> Books = [];
    private static readonly ILineRule[] Universal = [new BaseRule(), new QualificationRule(), new OverlapRule()];

    private readonly Scenario _scenario;
    private readonly IRegulation? _regulation;
    private readonly (Selector Who, ILineRule Rule)[] _limits;
    private readonly ConcurrentDictionary<CrewMember, ILineRule[]> _lineRules = new();
    private readonly ConcurrentDictionary<Pairing, TeamTerms> _terms = new();

    private Rulebook(Scenario scenario)
    {
        _scenario = scenario;
        _regulation = RegulationPacks.For(scenario);
        var onCrewAtWork = scenario.Parts.Limits.ToLookup(limit => limit.Kind == LimitKind.MaxCrewAtWork);
        _limits = [.. onCrewAtWork[false].Select(limit => (limit.Who, LimitRules.For(limit)))];
        CrewAtWorkRules = [.. onCrewAtWork[true].Select(limit => new MaxCrewAtWorkRule(limit))];
    }

    public IReadOnlyList<MaxCrewAtWorkRule> CrewAtWorkRules { get; }

    public IReadOnlyList<Message> Unjudged => _regulation?.Unjudged ?? [];

    public static Rulebook For(Scenario scenario) => Books.GetValue(scenario, key => new Rulebook(key));

    public IReadOnlyList<ILineRule> LineRules(CrewMember person) => _lineRules.GetOrAdd(person, CollectLineRules);

    public TeamTerms Terms(Pairing pairing) => _terms.GetOrAdd(pairing, CollectTerms);

    public IEnumerable<Violation> CheckLine(Line line) =>
        line.Pairings.Count == 0 ? [] : LineRules(line.Person).SelectMany(rule => rule.Check(line));

    public TeamVerdict JudgeTeam(Pairing pairing, IReadOnlyList<CrewMember> team) => TeamJudge.Judge(pairing, Terms(pairing), team);

    private ILineRule[] CollectLineRules(CrewMember person) =>
    [
        .. Universal,
        .. _limits.Where(limit => limit.Who.Selects(person, _scenario.Period.First)).Select(limit => limit.Rule),
        .. _regulation?.LineRules(person) ?? [],
    ];

    private TeamTerms CollectTerms(Pairing pairing)
    {
        var terms = new TeamTerms(pairing.Complement.Options, [.. _scenario.Parts.TeamRules.Where(rule => rule.Pairings.Selects(pairing))]);
        return _regulation?.Narrow(pairing, terms) ?? terms;
    }
}

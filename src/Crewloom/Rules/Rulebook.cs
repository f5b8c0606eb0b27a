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
    private readonly (Selector Who, ILineRule Rule)[] _limits;
    private readonly ConcurrentDictionary<CrewMember, ILineRule[]> _lineRules = new();
    private readonly ConcurrentDictionary<Pairing, TeamTerms> _terms = new();

    private Rulebook(Scenario scenario)
    {
        _scenario = scenario;
        Regulation = RegulationPacks.For(scenario);
        var onCrewAtWork = scenario.Parts.Limits.ToLookup(limit => limit.Kind == LimitKind.MaxCrewAtWork);
        _limits = [.. onCrewAtWork[false].Select(limit => (limit.Who, LimitRules.For(limit)))];
        CrewAtWorkRules = [.. onCrewAtWork[true].Select(limit => new MaxCrewAtWorkRule(limit))];
    }

    public IReadOnlyList<MaxCrewAtWorkRule> CrewAtWorkRules { get; }

    /// <summary>Null where the scenario names no pack.</summary>
    public IRegulation? Regulation { get; }

    /// <summary>The pack's rules, then the company's.</summary>
    public IReadOnlyList<RuleInForce> InForce => [.. Regulation?.Rules ?? [], .. RuleInForce.OfCompany(_scenario.Parts)];

    public IReadOnlyList<Message> Unjudged => Regulation?.Unjudged ?? [];

    /// <summary>The defaults and guesses that the pack's verdicts rest on, for every summary to state.</summary>
    public IReadOnlyList<Message> Assumptions => Regulation?.Assumptions ?? [];

    /// <summary>Why some pairings are illegal in themselves, and so stay open.</summary>
    public IReadOnlyList<Violation> Faults =>
        field ??= Regulation is null ? [] : [.. _scenario.Pairings.AsParallel().AsOrdered().SelectMany(pairing => Terms(pairing).Faults)];

    public static Rulebook For(Scenario scenario) => Books.GetValue(scenario, key => new Rulebook(key));

    public IReadOnlyList<ILineRule> LineRules(CrewMember person) => _lineRules.GetOrAdd(person, CollectLineRules);

    public TeamTerms Terms(Pairing pairing) => _terms.GetOrAdd(pairing, CollectTerms);

    public IEnumerable<Violation> CheckLine(Line line) =>
        line.Pairings.Count == 0 ? [] : LineRules(line.Person).SelectMany(rule => rule.Check(line));

    /// <summary>Why a pairing that is not the scenario's own would be illegal in itself. Nothing is kept of it.</summary>
    public IReadOnlyList<Violation> FaultsOf(Pairing candidate) =>
        Regulation?.Narrow(candidate, new TeamTerms(candidate.Complement.Options, [])).Faults ?? [];

    /// <summary>What is legal in a roster, but worth a look: positioning on the fifth day.</summary>
    public IEnumerable<Violation> Warnings(RosterView view) => Regulation is null ? [] : view.Lines.SelectMany(Regulation.Warnings);

    public TeamVerdict JudgeTeam(Pairing pairing, IReadOnlyList<CrewMember> team) => TeamJudge.Judge(pairing, Terms(pairing), team);

    private ILineRule[] CollectLineRules(CrewMember person) =>
    [
        .. Universal,
        .. _limits.Where(limit => limit.Who.Selects(person, _scenario.Period.First)).Select(limit => limit.Rule),
        .. Regulation is null ? [] : new[] { Regulation.LineRule },
    ];

    private TeamTerms CollectTerms(Pairing pairing)
    {
        var terms = new TeamTerms(pairing.Complement.Options, [.. _scenario.Parts.TeamRules.Where(rule => rule.Pairings.Selects(pairing))]);
        return Regulation?.Narrow(pairing, terms) ?? terms;
    }
}

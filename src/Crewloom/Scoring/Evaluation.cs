using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Scoring;

/// <summary>A roster judged from scratch by the plain checker, which shares no state with the search.</summary>
public sealed class Evaluation
{
    private readonly Dictionary<Pairing, TeamVerdict> _verdicts;

    private Evaluation(Scenario scenario, Roster roster)
    {
        var rules = Rulebook.For(scenario);
        View = new RosterView(scenario, roster);
        _verdicts = scenario.Pairings.AsParallel()
            .Select(pairing => (pairing, rules.JudgeTeam(pairing, View.TeamOf(pairing)))).ToDictionary();
        Violations =
        [
            .. RosterRules.Check(View),
            .. scenario.Crew.AsParallel().AsOrdered().SelectMany(person => rules.CheckLine(View.LineOf(person))),
            .. rules.CrewAtWorkRules.SelectMany(rule => rule.Check(View.Lines)),
            .. scenario.Pairings.SelectMany(pairing => VerdictOn(pairing).Violations),
        ];
        Unjudged = rules.Unjudged;

        // An illegal team has no seating, so it adds to none of these figures.
        var seated = scenario.Pairings.Where(pairing => VerdictOn(pairing).IsLegal).ToList();
        Uncovered = [.. seated.Where(pairing => VerdictOn(pairing).OpenSeats > 0)];
        Downgrades = seated.Sum(pairing => VerdictOn(pairing).Downgrades);
        CrewHours = seated.Sum(pairing => View.TeamOf(pairing).Count * pairing.BlockHours);
        DeniedRequests = View.Lines.Sum(line => scenario.RequestsOf(line.Person).Sum(request => request.Weight * request.TimesDenied(line.Pairings)));

        var objectives = scenario.Parts.Objectives;
        var groups = View.Lines.Where(line => line.Person.CountsInFairness).GroupBy(line => Measures.GroupOf(scenario, line.Person)!).ToList();
        Spreads = Measures.Reported(objectives).ToDictionary(measure => measure.ToString(), measure => Spread.Of(measure, groups));
        Score = new Score(
            Uncovered.Sum(pairing => VerdictOn(pairing).OpenSeats * pairing.OpenSeatHours),
            objectives.Spreads.Sum(term => term.Weight * SpreadOf(term.Measure).Summed)
            + (objectives.Downgrades * Downgrades) + (objectives.DeniedRequests * DeniedRequests) + (objectives.CrewHours * CrewHours));
    }

    /// <summary>Whether the roster breaks no rule. Open seats are legal.</summary>
    public bool IsLegal => Violations.Count == 0;

    /// <summary>Every rule broken.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>Rules in force that the scenario lacks the data to judge, and why.</summary>
    public IReadOnlyList<Message> Unjudged { get; }

    /// <summary>Open hours and cost.</summary>
    public Score Score { get; }

    /// <summary>The pairings with an open seat.</summary>
    public IReadOnlyList<Pairing> Uncovered { get; }

    /// <summary>Seats left open.</summary>
    public int OpenSeats => Uncovered.Sum(pairing => VerdictOn(pairing).OpenSeats);

    /// <summary>Block hours of the pairings with an open seat.</summary>
    public double UncoveredBlockHours => Uncovered.Sum(pairing => pairing.BlockHours);

    /// <summary>Seats taken by downgrade.</summary>
    public int Downgrades { get; }

    /// <summary>Block hours summed over all assignments.</summary>
    public double CrewHours { get; }

    /// <summary>The summed weight of denied requests.</summary>
    public double DeniedRequests { get; }

    /// <summary>By measure: <c>block</c>, <c>daily_block</c>, <c>layovers</c>, and any other in the objectives.</summary>
    public IReadOnlyDictionary<string, Spread> Spreads { get; }

    internal RosterView View { get; }

    /// <summary>Judges any roster, whoever made it.</summary>
    public static Evaluation Of(Scenario scenario, Roster roster)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(roster);
        return new Evaluation(scenario, roster);
    }

    internal TeamVerdict VerdictOn(Pairing pairing) => _verdicts[pairing];

    internal Spread SpreadOf(Measure measure) => Spreads[measure.ToString()];
}

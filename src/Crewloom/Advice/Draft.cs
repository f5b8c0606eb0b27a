using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Rules.Limits;

namespace Crewloom.Advice;

/// <summary>A broken rule, with the line rule that found it where it is one.</summary>
internal readonly record struct Objection(Violation Violation, ILineRule? Rule = null);

/// <summary>Changes pencilled in over a <see cref="Advice.Baseline"/>. It holds only the lines and teams that differ.</summary>
internal sealed class Draft(Baseline baseline)
{
    private Dictionary<CrewMember, Line> _lines = [];
    private Dictionary<Pairing, IReadOnlyList<CrewMember>> _teams = [];
    private Dictionary<(MaxCrewAtWorkRule Rule, int Day), int> _atWork = [];

    public Baseline Baseline { get; } = baseline;

    public IEnumerable<Line> ChangedLines => _lines.Values;

    public IEnumerable<Pairing> ChangedPairings => _teams.Keys;

    public IEnumerable<(MaxCrewAtWorkRule Rule, int Day)> ChangedHeadcounts => _atWork.Keys;

    public Line LineOf(CrewMember person) => _lines.GetValueOrDefault(person) ?? Baseline.View.LineOf(person);

    public IReadOnlyList<CrewMember> TeamOf(Pairing pairing) => _teams.GetValueOrDefault(pairing) ?? Baseline.View.TeamOf(pairing);

    public TeamVerdict VerdictOn(Pairing pairing) => Baseline.Rules.JudgeTeam(pairing, TeamOf(pairing));

    public TeamVerdict VerdictWith(Pairing pairing, CrewMember person) => Baseline.Rules.JudgeTeam(pairing, [.. TeamOf(pairing), person]);

    public int AtWork(MaxCrewAtWorkRule rule, int day) =>
        _atWork.TryGetValue((rule, day), out var count) ? count : Baseline.AtWork.GetValueOrDefault((rule, day));

    public Draft Copy() => new(Baseline) { _lines = new(_lines), _teams = new(_teams), _atWork = new(_atWork) };

    /// <summary>Gives an empty line to a person whom the scenario does not have.</summary>
    public void Enlist(CrewMember person) => _lines[person] = new Line(Baseline.Scenario, person, []);

    public Draft Add(Pairing pairing, CrewMember person) =>
        TeamOf(pairing).Contains(person) ? this : Set(pairing, [.. TeamOf(pairing), person], LineOf(person).With(pairing));

    public Draft Remove(Pairing pairing, CrewMember person) =>
        Set(pairing, [.. TeamOf(pairing).Where(member => member != person)], LineOf(person).Without(pairing));

    /// <summary>The net change from the baseline.</summary>
    public RosterEdit ToEdit() => new(
        [.. ChangedPairings.SelectMany(pairing => Seats(pairing, Baseline.View.TeamOf(pairing).Except(TeamOf(pairing))))],
        [.. ChangedPairings.SelectMany(pairing => Seats(pairing, TeamOf(pairing).Except(Baseline.View.TeamOf(pairing))))]);

    /// <summary>Whether a pairing or an activity of the person's overlaps this pairing: the cheap part of <see cref="Objections"/>.</summary>
    public bool IsBusy(CrewMember person, Pairing pairing) =>
        LineOf(person).Pairings.Any(own => own.Time.Overlaps(pairing.Time)) || IsAway(person, pairing);

    public bool IsAway(CrewMember person, Pairing pairing) =>
        Baseline.Scenario.ActivitiesOf(person).Any(activity => activity.BlocksPairings && activity.Time.Overlaps(pairing.Time));

    /// <summary>
    /// What joining a pairing would break: on the line, then in the team, then in the headcount. Each is found only when asked for.
    /// </summary>
    public IEnumerable<Objection> Objections(Pairing pairing, CrewMember person)
    {
        var line = LineOf(person).With(pairing);
        foreach (var rule in Baseline.Rules.LineRules(person))
        {
            foreach (var violation in rule.Check(line).Where(violation => !Baseline.Has(violation)))
            {
                yield return new Objection(violation, rule);
            }
        }

        foreach (var violation in VerdictWith(pairing, person).Violations.Concat(Overcrowding(pairing, person)))
        {
            yield return new Objection(violation);
        }
    }

    public IEnumerable<Violation> Overcrowding(Pairing pairing, CrewMember person) =>
        from rule in Baseline.Rules.CrewAtWorkRules
        where rule.Counts(person, Baseline.Scenario)
        from day in pairing.Days.All
        where !LineOf(person).PairingDays.Contains(day)
        from violation in Headcount(rule, day, AtWork(rule, day) + 1)
        select violation;

    public static IEnumerable<Violation> Headcount(MaxCrewAtWorkRule rule, int day, int people) =>
        rule.HoldsOn(day) && people > rule.Limit.Value ? [rule.Breach(day, people)] : [];

    private static IEnumerable<Assignment> Seats(Pairing pairing, IEnumerable<CrewMember> people) =>
        people.Select(person => new Assignment(pairing.Id, person.Id));

    private Draft Set(Pairing pairing, IReadOnlyList<CrewMember> team, Line line)
    {
        var before = LineOf(line.Person);
        foreach (var rule in Baseline.Rules.CrewAtWorkRules.Distinct().Where(rule => rule.Counts(line.Person, line.Scenario)))
        {
            foreach (var day in pairing.Days.All)
            {
                _atWork[(rule, day)] = AtWork(rule, day) + (line.PairingDays.Contains(day) ? 1 : 0) - (before.PairingDays.Contains(day) ? 1 : 0);
            }
        }

        (_teams[pairing], _lines[line.Person]) = (team, line);
        return this;
    }
}

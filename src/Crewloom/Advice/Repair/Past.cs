using Crewloom.Advice.Carry;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Rules.Limits;
using Crewloom.Scoring;
using NodaTime;

namespace Crewloom.Advice.Repair;

/// <summary>
/// The part of a roster that must stay. It may break rules by now, as when sickness begins during a pairing under way,
/// while the search holds only legal rosters. So the search gets a scenario of its own, in which such people's past is history.
/// </summary>
internal sealed class Past
{
    private readonly Scenario _scenario;
    private readonly Rulebook _rules;
    private readonly Instant _from;
    private readonly Dictionary<CrewMember, Line> _lines;

    // People whose past breaks a rule, or is in a team that does, with the breaches on their line.
    private readonly Dictionary<string, HashSet<Violation>> _breaches = [];

    public Past(Evaluation before, Instant from)
    {
        (_scenario, _from, Original) = (before.View.Scenario, from, before.View.Roster);
        _rules = Rulebook.For(_scenario);
        _lines = before.View.Lines.ToDictionary(line => line.Person, line => new Line(_scenario, line.Person, line.Pairings.Where(Holds)));
        Assignments = [.. Original.Assignments.Distinct().Except(before.View.Unknown).Where(each => Holds(_scenario.FindPairing(each.PairingId)!))];
        var suspects = before.Violations.Select(violation => violation.CrewId).ToHashSet();
        foreach (var line in _lines.Values)
        {
            var broken = suspects.Contains(line.Person.Id) ? _rules.CheckLine(line).ToList() : [];
            if (broken.Count > 0 || line.Pairings.Any(pairing => !before.VerdictOn(pairing).IsLegal))
            {
                _breaches[line.Person.Id] = broken.ToHashSet(SameBreach.Comparer);
            }
        }
    }

    public Roster Original { get; }

    public IReadOnlyList<Assignment> Assignments { get; }

    public bool Holds(Pairing pairing) => pairing.Start < _from;

    public bool IsInBreach(CrewMember person) => _breaches.ContainsKey(person.Id);

    /// <summary>For a person in breach: whether these further pairings add none. History counts toward most limits, but not all.</summary>
    public bool Tolerates(string crewId, IEnumerable<Pairing> future)
    {
        var line = _lines[_scenario.FindCrew(crewId)!];
        return _rules.CheckLine(new Line(_scenario, line.Person, line.Pairings.Concat(future))).All(_breaches[crewId].Contains);
    }

    /// <summary>
    /// The scenario with the sound past as its only pins. People in breach are left out of fairness, as their totals lack their past.
    /// </summary>
    public Scenario ScenarioToSearch() => new(_scenario.Parts with
    {
        Pinned = [.. Assignments.Where(assignment => !_breaches.ContainsKey(assignment.CrewId))],
        Crew = [.. _scenario.Crew.Select(person => IsInBreach(person) ? person with { CountsInFairness = false } : person)],
        Activities =
        [
            .. _scenario.Parts.Activities,
            .. _lines.Values.Where(line => IsInBreach(line.Person))
                .SelectMany(line => line.Pairings, (line, pairing) => FlownWork.Whole(pairing, line.Person)),
        ],
        Limits = [.. _scenario.Parts.Limits.Where(limit => limit.Kind != LimitKind.MaxCrewAtWork), .. _rules.CrewAtWorkRules.SelectMany(Headroom)],
    });

    /// <summary>Throws unless every breach of the repaired roster is the past's own, or a pin that could not be kept.</summary>
    public void Verify(Evaluation after, IReadOnlyList<Assignment> released)
    {
        var crowded = _rules.CrewAtWorkRules.SelectMany(rule => rule.Check(_lines.Values)).ToHashSet(SameBreach.Comparer);
        var fault = after.Violations.FirstOrDefault(violation => !crowded.Contains(violation)
            && !(violation.CrewId is { } id && _breaches.GetValueOrDefault(id)?.Contains(violation) == true)
            && !(violation.PairingIds is [var only] && IsExcused(violation, only)));
        if (fault is not null)
        {
            throw new InvalidOperationException($"The repair broke a rule, which is a fault in Crewloom: {fault}");
        }

        bool IsExcused(Violation violation, string pairingId) =>
            (violation.Rule == "pinned" && released.Contains(new(pairingId, violation.CrewId!)))
            || ((violation.Rule == "pinned" || violation.CrewId is null) && Holds(_scenario.FindPairing(pairingId)!));
    }

    // The search does not count people whose past became history, and cannot hold a day that is over its limit: such a limit is set day by day.
    private IEnumerable<Limit> Headroom(MaxCrewAtWorkRule rule)
    {
        var counted = _lines.Values.Where(line => rule.Counts(line.Person, _scenario)).ToLookup(line => IsInBreach(line.Person));
        var (unseen, seen) = (AtWork(counted[true]), AtWork(counted[false]));
        return unseen.Count == 0 && !rule.Check(counted[false]).Any()
            ? [rule.Limit]
            : _scenario.Pairings.SelectMany(pairing => pairing.Days.All).Distinct().Where(rule.HoldsOn).Select(day => rule.Limit with
            {
                Window = new(WindowKind.Date, day),
                Value = Math.Max(rule.Limit.Value - unseen.GetValueOrDefault(day), seen.GetValueOrDefault(day)),
            });

        static Dictionary<int, int> AtWork(IEnumerable<Line> lines) => lines.SelectMany(line => line.PairingDays).CountBy(day => day).ToDictionary();
    }
}

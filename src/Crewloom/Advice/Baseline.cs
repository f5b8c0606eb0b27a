using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Rules.Limits;
using Crewloom.Scoring;

namespace Crewloom.Advice;

/// <summary>A judged roster, indexed so that a small change to it is judged without reading the rest. Threads may share it.</summary>
internal sealed class Baseline(Evaluation evaluation)
{
    public Evaluation Evaluation { get; } = evaluation;

    public RosterView View => Evaluation.View;

    public Scenario Scenario => View.Scenario;

    public Rulebook Rules { get; } = Rulebook.For(evaluation.View.Scenario);

    public ILookup<string, CrewMember> CrewByBase => field ??= Scenario.Crew.ToLookup(person => person.Base);

    public IReadOnlySet<Assignment> Pinned => field ??= Scenario.Parts.Pinned.ToHashSet();

    public Ledger Ledger => field ??= new Ledger(Evaluation);

    /// <summary>People on a pairing, by the limit that counts them and the day.</summary>
    public IReadOnlyDictionary<(MaxCrewAtWorkRule Rule, int Day), int> AtWork => field ??= (
        from rule in Rules.CrewAtWorkRules.Distinct()
        from line in View.Lines
        where rule.Counts(line.Person, Scenario)
        from day in line.PairingDays
        select (rule, day)).CountBy(key => key).ToDictionary();

    private ILookup<string?, Violation> ViolationsByCrew => field ??= Evaluation.Violations.ToLookup(violation => violation.CrewId);

    public bool IsPinned(Pairing pairing, CrewMember person) => Pinned.Contains(new(pairing.Id, person.Id));

    public IEnumerable<Violation> ViolationsOf(CrewMember person) => ViolationsByCrew[person.Id];

    /// <summary>Whether the roster had this very breach on a person's line already.</summary>
    public bool Has(Violation violation) => ViolationsByCrew[violation.CrewId].Contains(violation, SameBreach.Comparer);
}

/// <summary>Two violations are the same breach when they say the same about the same pairings.</summary>
internal static class SameBreach
{
    public static IEqualityComparer<Violation> Comparer { get; } = EqualityComparer<Violation>.Create(
        (one, other) =>
            (one!.Rule, one.CrewId, one.Text) == (other!.Rule, other.CrewId, other.Text) && one.PairingIds.SequenceEqual(other.PairingIds),
        violation => violation.Text.GetHashCode());
}

using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Advice;

/// <summary>Judges an edit by running the plain checker on the lines and teams that it touches.</summary>
internal static class EditJudge
{
    public static EditEffect Judge(Baseline baseline, RosterEdit edit)
    {
        var draft = new Draft(baseline);
        foreach (var (pairing, person) in Known(baseline.Scenario, edit.Removed))
        {
            draft.Remove(pairing, person);
        }

        foreach (var (pairing, person) in Known(baseline.Scenario, edit.Added))
        {
            draft.Add(pairing, person);
        }

        var (before, after) = (Breaches(new Draft(baseline), draft), Breaches(draft, draft));
        if (edit.Removed.Concat(edit.Added).Any(assignment => ConcernsTheList(baseline, assignment)))
        {
            before.AddRange(RosterRules.Check(baseline.View));
            after.AddRange(RosterRules.Check(new RosterView(baseline.Scenario, edit.ApplyTo(baseline.View.Roster))));
        }

        return new EditEffect(edit, baseline.Ledger.Totals, baseline.Ledger.Price(draft))
        {
            Violations = [.. after.Except(before, SameBreach.Comparer)],
            Resolved = [.. before.Except(after, SameBreach.Comparer)],
        };
    }

    /// <summary>The effect of a draft whose additions met no objection, without checking them again.</summary>
    public static EditEffect Price(Draft draft)
    {
        var baseline = draft.Baseline;
        var wasLegal = draft.ChangedLines.All(line => !baseline.ViolationsOf(line.Person).Any())
            && draft.ChangedPairings.All(pairing => baseline.Evaluation.VerdictOn(pairing).IsLegal);
        return wasLegal ? new EditEffect(draft.ToEdit(), baseline.Ledger.Totals, baseline.Ledger.Price(draft)) : Judge(baseline, draft.ToEdit());
    }

    /// <summary>Fewest open hours first, then lowest cost.</summary>
    public static IOrderedEnumerable<T> BestFirst<T>(this IEnumerable<T> items, Func<T, EditEffect> effect) =>
        items.OrderBy(item => Math.Round(effect(item).OpenHoursChange, 6)).ThenBy(item => Math.Round(effect(item).CostChange, 9));

    private static IEnumerable<(Pairing, CrewMember)> Known(Scenario scenario, IEnumerable<Assignment> assignments) =>
        from assignment in assignments
        let pairing = scenario.FindPairing(assignment.PairingId)
        let person = scenario.FindCrew(assignment.CrewId)
        where pairing is not null && person is not null
        select (pairing, person);

    // Pinned, unknown and repeated assignments are rare, so the whole list is read again only for them.
    private static bool ConcernsTheList(Baseline baseline, Assignment assignment) =>
        baseline.Pinned.Contains(assignment) || Known(baseline.Scenario, [assignment]).ToList() is not [var (_, person)]
        || baseline.ViolationsOf(person).Any(violation => violation.Rule == "duplicate");

    private static List<Violation> Breaches(Draft state, Draft scope) =>
    [
        .. scope.ChangedLines.SelectMany(line => state.Baseline.Rules.CheckLine(state.LineOf(line.Person))),
        .. scope.ChangedPairings.SelectMany(pairing => state.VerdictOn(pairing).Violations),
        .. scope.ChangedHeadcounts.SelectMany(count => Draft.Headcount(count.Rule, count.Day, state.AtWork(count.Rule, count.Day))),
    ];
}

using Crewloom.Advice;
using Crewloom.Model;

namespace Crewloom.Web.Services;

/// <summary>Changes to a roster by hand. Each is judged first, and one that breaks a rule is never stored.</summary>
internal sealed class EditService(PlanHistory history)
{
    private const int MostNamedInHistory = 6;

    /// <summary>An empty id stands for the open time.</summary>
    public static RosterEdit Move(string pairing, string from, string to) =>
        new(from.Length == 0 ? [] : [new(pairing, from)], to.Length == 0 ? [] : [new(pairing, to)]);

    public EditEffect Judge(int plan, int revision, RosterEdit edit) => Judge(history.Current(plan, revision), edit);

    /// <summary>For a refused move: the legal exchanges in which the taker hands back a pairing that stood in the way.</summary>
    public IReadOnlyList<EditEffect> Swaps(int plan, int revision, EditEffect refused)
    {
        if (refused.Edit is not { Removed: [var given], Added: [var taken] })
        {
            return [];
        }

        var state = history.Current(plan, revision);
        var inTheWay = refused.Violations.SelectMany(violation => violation.PairingIds).ToHashSet();
        return
        [
            .. state.Evaluation.View.LineOf(state.Person(taken.CrewId)).Pairings.Where(pairing => inTheWay.Contains(pairing.Id))
                .Select(pairing => state.Advisor.Judge(RosterEdit.Swap(given, new(pairing.Id, taken.CrewId)))).Where(swap => swap.IsLegal),
        ];
    }

    /// <summary>What an edit would do to each line that it touches.</summary>
    public IReadOnlyList<LineChange> Lines(int plan, int revision, RosterEdit edit)
    {
        var state = history.Current(plan, revision);
        var gained = edit.Added.ToLookup(each => each.CrewId, each => each.PairingId);
        var lost = edit.Removed.ToLookup(each => each.CrewId, each => each.PairingId);
        double Hours(IEnumerable<string> pairings) => pairings.Sum(id => state.Scenario.FindPairing(id)?.BlockHours ?? 0);
        return
        [
            .. from id in lost.Concat(gained).Select(line => line.Key).Distinct()
               let before = state.Evaluation.View.LineOf(state.Person(id)).Pairings.Sum(pairing => pairing.BlockHours)
               select new LineChange(id, [.. gained[id]], [.. lost[id]], before, before + Hours(gained[id]) - Hours(lost[id])),
        ];
    }

    public Revision Apply(int plan, int revision, RosterEdit edit)
    {
        var state = history.Current(plan, revision);
        if (Judge(state, edit) is { IsLegal: false } effect)
        {
            throw RefusalException.Illegal(new("This change breaks a rule, so it was not applied.", "此调整违反规则，未予应用。"), effect.Violations);
        }

        var count = edit.Removed.Count + edit.Added.Count;
        var summary = count <= MostNamedInHistory ? edit.Describe() : new($"Changed {count} assignments", $"调整了 {count} 项安排");
        return history.Append(plan, revision, summary, new Snapshot(state.Tables, edit.ApplyTo(state.Roster)));
    }

    /// <summary>Pins are rows of the scenario's <c>pinned</c> table, so every later run and repair keeps them.</summary>
    public Revision Pin(int plan, int revision, IReadOnlyList<Assignment> assignments, bool isPinned)
    {
        var state = history.Current(plan, revision);
        RefusalException.UnlessWithin(assignments.Count, Limits.EditSize, new("The number of assignments", "安排的数量"));
        if (isPinned)
        {
            RequireHeld(state, assignments);
        }

        var before = state.Scenario.Parts.Pinned;
        var tables = state.Tables.WithPinned([.. isPinned ? before.Union(assignments) : before.Except(assignments)]);
        Message verb = isPinned ? new("Pinned", "锁定") : new("Unpinned", "解除锁定");
        Message what = assignments is [var one]
            ? new($"{one.CrewId} on {one.PairingId}", $"{one.CrewId} 的 {one.PairingId}")
            : new($"{assignments.Count} assignments", $"{assignments.Count} 项安排");
        return history.Append(
            plan, revision, new($"{verb.English} {what.English}", $"{verb.Chinese} {what.Chinese}"), new Snapshot(tables, state.Roster));
    }

    private static EditEffect Judge(Snapshot state, RosterEdit edit)
    {
        RefusalException.UnlessWithin(edit.Removed.Count + edit.Added.Count, Limits.EditSize, new("The number of assignments", "安排的数量"));
        RequireHeld(state, edit.Removed);
        foreach (var (pairing, person) in edit.Added.Except(edit.Removed))
        {
            if (state.Evaluation.View.TeamOf(state.Pairing(pairing)).Contains(state.Person(person)))
            {
                throw RefusalException.Conflict(new($"{person} is on {pairing} already.", $"{person} 已在 {pairing} 的机组中。"));
            }
        }

        return state.Advisor.Judge(edit);
    }

    private static void RequireHeld(Snapshot state, IEnumerable<Assignment> assignments)
    {
        if (assignments.Except(state.Roster.Assignments).ToList() is [var (pairing, person), ..])
        {
            throw RefusalException.Conflict(new($"{person} is not on {pairing}.", $"{person} 不在 {pairing} 的机组中。"));
        }
    }
}

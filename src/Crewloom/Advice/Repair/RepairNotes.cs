using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Advice.Repair;

/// <summary>Tells the planner what a repair dropped, and what it could not mend.</summary>
internal static class RepairNotes
{
    public static IEnumerable<Message> Of(Evaluation before, Evaluation after, Past past, IReadOnlyList<Assignment> released)
    {
        var scenario = after.View.Scenario;
        var unknown = before.View.Unknown.ToLookup(assignment => scenario.FindPairing(assignment.PairingId) is null);
        if (Phrases.Some(unknown[true].Select(assignment => assignment.PairingId)) is [_, ..] cancelled)
        {
            yield return new($"Taken as cancelled, being no longer in the scenario: {cancelled}.", $"以下任务环已不在场景中，按取消处理：{cancelled}。");
        }

        if (Phrases.Some(unknown[false].Select(assignment => assignment.CrewId)) is [_, ..] gone)
        {
            yield return new(
                $"No longer in the crew table, so taken off every pairing, past ones too: {gone}. "
                + "To keep their past, list them again and give them leave.",
                $"以下人员已不在人员表中，其全部任务（含已执行的）均被撤下：{gone}。如需保留已执行的任务，请将其加回人员表并安排休假。");
        }

        foreach (var (pairing, person) in released)
        {
            yield return new(
                $"{person} is pinned to {pairing} but may no longer fly it, and was left off. The roster is illegal until that pin is removed.",
                $"{person} 已锁定在 {pairing}，但已不能执行，因此未予安排。删除该锁定之前，排班表不合规。");
        }

        if (after.Violations.Count > released.Count)
        {
            yield return PastInBreach(after, past);
        }

        if (Phrases.Some(after.Uncovered.Where(past.Holds).Select(pairing => pairing.Id)) is [_, ..] open)
        {
            yield return new($"Started already, so their open seats stay open: {open}.", $"以下任务环已开始，其空缺席位保持不变：{open}。");
        }
    }

    private static Message PastInBreach(Evaluation after, Past past)
    {
        var scenario = after.View.Scenario;
        var starts = after.Violations.Select(violation => violation.PairingIds.Select(scenario.FindPairing).OfType<Pairing>()
            .Where(past.Holds).Max(pairing => (int?)pairing.Time.Start));
        var (english, chinese) = starts.Min() is { } start && scenario.Calendar.Format(start) is var time
            ? ($" To let it change, repair from {time}.", $"如允许改动，请从 {time} 起修复。")
            : ("", "");
        return new($"The roster is illegal: work that has started breaks a rule, and was kept as it is.{english}",
            $"排班表不合规：已开始的任务违反规则，且保持原样。{chinese}");
    }
}

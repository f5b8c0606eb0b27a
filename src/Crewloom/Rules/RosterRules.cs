using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>Rules on the list of assignments itself: known ids, no repeats, pinned work kept.</summary>
internal static class RosterRules
{
    public static IEnumerable<Violation> Check(RosterView view)
    {
        var assignments = view.Roster.Assignments;
        var unknown = view.Unknown.Select(each => About(each, "unknown", view.Scenario.FindPairing(each.PairingId) is null
            ? new($"the scenario has no pairing {each.PairingId}", $"场景中没有任务环 {each.PairingId}")
            : new($"the scenario has no crew member {each.CrewId}", $"场景中没有机组人员 {each.CrewId}")));
        var repeated = assignments.CountBy(each => each).Where(each => each.Value > 1).Select(each => About(each.Key, "duplicate",
            new($"assigned to {each.Key.PairingId} {each.Value} times", $"被重复安排到 {each.Key.PairingId}，共 {each.Value} 次")));
        var dropped = view.Scenario.Parts.Pinned.Except(assignments).Select(each => About(each, "pinned",
            new($"pinned to {each.PairingId}, but not on it", $"已锁定在 {each.PairingId}，但未被安排")));
        return unknown.Concat(repeated).Concat(dropped);
    }

    private static Violation About(Assignment assignment, string rule, Message text) =>
        new(rule, text, null) { CrewId = assignment.CrewId, PairingIds = [assignment.PairingId] };
}

using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Formats.Building;

/// <summary>Pinned work that breaks a rule by itself leaves no legal roster, so it is an error in the input.</summary>
internal static class PinnedWork
{
    public static void Check(Scenario scenario, Table pinned, ProblemList problems)
    {
        if (scenario.Parts.Pinned.Count == 0)
        {
            return;
        }

        var rows = pinned.Read(problems).ToList();
        var (byCrew, byPairing) = (rows.ToLookup(row => row["crew"].Text), rows.ToLookup(row => row["pairing"].Text));

        // Only the pinned people and pairings can break a rule, and judging the rest would slow every load.
        var part = new Scenario(scenario.Parts with
        {
            Crew = [.. scenario.Crew.Where(person => byCrew.Contains(person.Id))],
            Pairings = [.. scenario.Pairings.Where(pairing => byPairing.Contains(pairing.Id))],
        });
        foreach (var violation in Evaluation.Of(part, new Roster(scenario.Parts.Pinned)).Violations)
        {
            var text = new Message(
                $"Pinned work breaks a rule: {violation.Describe(Language.English)}. Unpin it, or change the rule.",
                $"锁定的任务违反规则：{violation.Describe(Language.Chinese)}。请取消锁定，或修改规则。");
            var involved = violation.PairingIds.SelectMany(id => byPairing[id]).Where(row => (violation.CrewId ?? row["crew"].Text) == row["crew"].Text)
                .Concat(violation.PairingIds.Count == 0 ? byCrew[violation.CrewId ?? ""] : []).ToList();
            if (involved.Count == 0)
            {
                problems.Add(Severity.Error, pinned, text);
            }
            else
            {
                involved.MaxBy(row => row.Row.Number)["pairing"].Error(text);
            }
        }
    }
}

using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;

namespace Crewloom.Formats.Building;

/// <summary>Pinned work that breaks a rule by itself leaves no legal roster, so it is an error in the input.</summary>
internal static class PinnedWork
{
    /// <summary>Leaving out a row makes errors of those that refer to it, such as a pairing's legs and pins.</summary>
    private const int MostRounds = 4;

    /// <summary>The tables in which leaving a row out makes no pin illegal.</summary>
    private static readonly string[] Dispensable =
        ["crew", "pairings", "legs", "team_rules", "limits", "activities", "pinned", "requests", "objectives"];

    /// <summary>Where other errors left no scenario, the pins are judged on its sound rows, so that all errors come at once.</summary>
    public static void Check(Scenario? scenario, TableSet tables, ProblemList problems)
    {
        var pinned = tables["pinned"];
        if (pinned.Rows.Count == 0 || (scenario ?? SoundPart(tables, problems)) is not { } judged)
        {
            return;
        }

        var rows = pinned.Read(problems).ToLookup(row => row["pairing"].Text);
        foreach (var violation in Violations(judged))
        {
            var text = new Message(
                $"Pinned work breaks a rule: {violation.Describe(Language.English)}. Unpin it, or change the rule.",
                $"锁定的任务违反规则：{violation.Describe(Language.Chinese)}。请取消锁定，或修改规则。");
            var involved = violation.PairingIds.SelectMany(id => rows[id]).Where(row => violation.CrewId is not { } id || row["crew"].Text == id);
            if (involved.OrderBy(row => row.Row.Number).ToList() is [.., var last])
            {
                last["pairing"].Error(text);
            }
            else
            {
                problems.Add(Severity.Error, pinned, text);
            }
        }
    }

    // Only the pinned pairings can break a rule, and judging the rest would slow every load.
    private static IReadOnlyList<Violation> Violations(Scenario scenario)
    {
        var pins = scenario.Parts.Pinned;
        var (crew, pairings) = (pins.Select(pin => pin.CrewId).ToHashSet(), pins.Select(pin => pin.PairingId).ToHashSet());
        var part = scenario.Parts with
        {
            Crew = [.. scenario.Crew.Where(person => crew.Contains(person.Id))],
            Pairings = [.. scenario.Pairings.Where(pairing => pairings.Contains(pairing.Id))],
        };
        return Evaluation.Of(new Scenario(part), new Roster(pins)).Violations;
    }

    private static Scenario? SoundPart(TableSet tables, ProblemList problems)
    {
        Scenario? scenario = null;
        for (var round = 0; round < MostRounds && scenario is null; round++)
        {
            var faulty = problems.ToList().Where(problem => problem.Severity == Severity.Error).Select(error => (error.Table, error.Row)).ToHashSet();
            if (faulty.Any(error => !Dispensable.Contains(error.Table) || !(error.Row > tables[error.Table!].Origin.HeaderRow)))
            {
                return null;
            }

            tables = new TableSet(tables.All.Select(table => table.Where(row => !faulty.Contains((table.Name, row.Number)))));
            scenario = ScenarioBuilder.Build(tables, problems = new ProblemList());
        }

        return scenario;
    }
}

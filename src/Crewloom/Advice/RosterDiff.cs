using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Advice;

/// <summary>How one person's line differs between two rosters. It holds ids, as the scenario may have lost the person or a pairing.</summary>
/// <param name="CrewId">The person's id.</param>
/// <param name="Gained">The pairings that only the new roster gives them, in order of start.</param>
/// <param name="Lost">The pairings that only the old roster gives them, in order of start.</param>
/// <param name="BlockHoursBefore">The block hours of their old pairings that the scenario has.</param>
/// <param name="BlockHoursAfter">The same for their new pairings.</param>
public sealed record LineChange(
    string CrewId, IReadOnlyList<string> Gained, IReadOnlyList<string> Lost, double BlockHoursBefore, double BlockHoursAfter);

/// <summary>Two rosters of one scenario, side by side.</summary>
public sealed class RosterDiff
{
    private RosterDiff(Evaluation before, Evaluation after)
    {
        (Before, After) = (before, after);
        var (earlier, scenario) = (before.View.Scenario, after.View.Scenario);
        var (old, now) = (LinesOf(before.View.Roster), LinesOf(after.View.Roster));
        Lines =
        [
            .. from id in scenario.Crew.Select(person => person.Id).Union(old.Concat(now).Select(line => line.Key))
               where !old[id].ToHashSet().SetEquals(now[id])
               select new LineChange(
                   id, InOrder(scenario, now[id].Except(old[id])), InOrder(earlier, old[id].Except(now[id])),
                   Block(earlier, old[id]), Block(scenario, now[id])),
        ];
        Figures =
        [
            new("violations", new("Violations", "违规"), before.Violations.Count, after.Violations.Count),
            .. Totals.Compare(Totals.Of(before), Totals.Of(after)),
        ];
    }

    /// <summary>The old roster, judged.</summary>
    public Evaluation Before { get; }

    /// <summary>The new roster, judged.</summary>
    public Evaluation After { get; }

    /// <summary>The people whose lines differ, in the order of the crew table.</summary>
    public IReadOnlyList<LineChange> Lines { get; }

    /// <summary>Violations, and then the figures of <see cref="EditEffect.Figures"/>.</summary>
    public IReadOnlyList<FigureChange> Figures { get; }

    /// <summary>Compares any two rosters.</summary>
    public static RosterDiff Of(Scenario scenario, Roster before, Roster after) =>
        new(Evaluation.Of(scenario, before), Evaluation.Of(scenario, after));

    /// <summary>Compares two judged rosters, whose scenarios may differ. A spread is given where both have it.</summary>
    public static RosterDiff Of(Evaluation before, Evaluation after)
    {
        ArgumentNullException.ThrowIfNull(before);
        ArgumentNullException.ThrowIfNull(after);
        return new RosterDiff(before, after);
    }

    private static string[] InOrder(Scenario scenario, IEnumerable<string> ids) => [.. ids.OrderBy(id => scenario.FindPairing(id)?.Time.Start)];

    private static double Block(Scenario scenario, IEnumerable<string> ids) => ids.Sum(id => scenario.FindPairing(id)?.BlockHours ?? 0);

    private static ILookup<string, string> LinesOf(Roster roster) =>
        roster.Assignments.Distinct().ToLookup(assignment => assignment.CrewId, assignment => assignment.PairingId);
}

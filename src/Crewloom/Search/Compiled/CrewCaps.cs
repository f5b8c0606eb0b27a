namespace Crewloom.Search.Compiled;

/// <summary>The <c>max_crew_at_work</c> limits. A "cell" is one limit on one day of the horizon.</summary>
internal sealed class CrewCaps
{
    private readonly Jagged<int> _firstCells;

    public CrewCaps(Problem problem)
    {
        var (rules, days) = (problem.Rules.CrewAtWorkRules, problem.Horizon.Days);
        Limits = [.. from rule in rules from day in days.All select rule.HoldsOn(day) ? Math.Min(rule.Limit.Value, problem.Crew.Length) : problem.Crew.Length];
        _firstCells = new(problem.Crew.Select(person =>
            rules.Index().Where(each => each.Item.Counts(person, problem.Scenario)).Select(each => each.Index * days.Count)));
    }

    /// <summary>By cell.</summary>
    public int[] Limits { get; }

    /// <summary>For each limit that counts the person, the cell of its day 0.</summary>
    public ReadOnlySpan<int> FirstCellsOf(int person) => _firstCells[person];
}

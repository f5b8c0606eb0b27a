using Crewloom.Model;

namespace Crewloom.Formats.Carry;

/// <summary>What a carry did.</summary>
/// <param name="People">The people who are in both periods.</param>
/// <param name="Activities">The rows of history that the next period now has from this one.</param>
/// <param name="PriorColumns">The <c>prior_</c> columns that were filled.</param>
/// <param name="Notes">What the planner should know.</param>
public sealed record CarryResult(int People, int Activities, IReadOnlyList<string> PriorColumns, IReadOnlyList<Message> Notes)
{
    /// <summary>The files that were changed; none where the same roster had been carried already.</summary>
    public IReadOnlyList<string> Written { get; init; } = [];

    /// <summary>Copies of those files as they were.</summary>
    public IReadOnlyList<string> Backups { get; init; } = [];
}

/// <summary>Writes one period's work into the next period's history and <c>prior_</c> columns.</summary>
public static class Carrier
{
    /// <summary>
    /// Carries a roster into the scenario at a path, a folder or a workbook. What an earlier carry wrote there is replaced,
    /// so running it twice counts nothing twice.
    /// </summary>
    /// <exception cref="InputException">The next scenario has errors, or does not come after this one.</exception>
    public static CarryResult Carry(Scenario scenario, Roster roster, string nextPath)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(roster);
        var input = ScenarioReader.Load(nextPath, checkPins: false);
        input.Require();
        var (tables, result) = CarryTables.Into(input.Tables, scenario, roster);
        var (written, backups) = new TablesInPlace(nextPath, input.Tables).Replace(tables);
        return result with { Written = written, Backups = backups };
    }
}

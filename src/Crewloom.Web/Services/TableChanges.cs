using Crewloom.Advice;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Web.Services;

/// <summary>Puts a change of tables into words for the history: "Changed limits: min_rest 12:00 → min_rest 13:00".</summary>
internal static class TableChanges
{
    private const int MostRowsNamed = 4;

    public static Message Describe(IEnumerable<(Table Before, Table After)> changes) => Phrases.Join(changes.Select(Describe), "; ", "；");

    private static Message Describe((Table Before, Table After) change)
    {
        var (before, after, name) = (Lines(change.Before), Lines(change.After), change.After.Name);
        var (gone, added) = (before.Except(after).ToList(), after.Except(before).ToList());
        var rows = gone.Count + added.Count is 0 or > MostRowsNamed ? $"−{gone.Count} +{added.Count}"
            : gone.Count == 0 ? $"+ {string.Join(", ", added)}"
            : added.Count == 0 ? $"− {string.Join(", ", gone)}"
            : $"{string.Join(", ", gone)} → {string.Join(", ", added)}";
        return new($"Changed {name}: {rows}", $"修改{TableNames.Of(name).Chinese}：{rows}");
    }

    private static List<string> Lines(Table table) => [.. table.Rows.Select(row => string.Join(' ', row.Cells.Where(cell => cell.Length > 0)))];
}

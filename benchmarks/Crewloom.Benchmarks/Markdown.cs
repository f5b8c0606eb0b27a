namespace Crewloom.Benchmarks;

internal static class Markdown
{
    public static string Table(string[] headings, IEnumerable<IEnumerable<string>> rows) =>
        string.Concat(rows.Prepend(headings.Select(_ => "---")).Prepend(headings).Select(cells => $"| {string.Join(" | ", cells)} |\n"));
}

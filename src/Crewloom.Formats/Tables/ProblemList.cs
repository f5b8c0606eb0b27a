using Crewloom.Model;

namespace Crewloom.Formats.Tables;

/// <summary>Gathers problems, so that all can be shown at once. A cell gets one error, from the first step that found fault with it.</summary>
internal sealed class ProblemList
{
    private const int MostPerColumn = 200;

    private readonly List<InputProblem> _problems = [];
    private readonly HashSet<InputProblem> _seen = [];
    private readonly Dictionary<InputProblem, int> _counts = [];
    private readonly HashSet<string> _brokenTables = [];

    public ProblemList(IEnumerable<InputProblem>? earlier = null)
    {
        foreach (var problem in earlier ?? [])
        {
            Add(problem);
        }
    }

    public bool HasErrors { get; private set; }

    /// <summary>Whether an error concerns this table as a whole, so that its absence needs no further word.</summary>
    public bool IsBroken(string table) => _brokenTables.Contains(table);

    /// <summary>For a table that errors in its rows have left empty.</summary>
    public void MarkBroken(string table) => _brokenTables.Add(table);

    public void Add(InputProblem problem)
    {
        var isError = problem.Severity == Severity.Error;
        HasErrors |= isError;
        if (isError && problem is { Table: { } table, Column: null })
        {
            _brokenTables.Add(table);
        }

        var column = problem with { Row = null, Value = null, Text = default };
        var isOfCell = isError && problem is { Row: not null, Column: not null };
        if (_seen.Add(isOfCell ? problem with { Text = default, Value = null } : problem)
            && (_counts[column] = _counts.GetValueOrDefault(column) + 1) <= MostPerColumn)
        {
            _problems.Add(problem);
        }
    }

    public void Add(Severity severity, Table table, Message text) =>
        Add(new InputProblem(severity, text) { File = table.Origin.File, Sheet = table.Origin.Sheet, Table = table.Name });

    public void Add(Severity severity, Table table, Row row, string? column, string? value, Message text) =>
        Add(At(table, row, column) with { Severity = severity, Text = text, Value = value });

    /// <summary>Keeps a cell from getting an error of its own, where another error has named the cause.</summary>
    public void Silence(Table table, Row row, string column) => _seen.Add(At(table, row, column));

    public void AddAtHeading(Severity severity, Table table, string column, Message text) =>
        Add(severity, table, new Row([], table.Origin, table.Origin.HeaderRow), column, null, text);

    public IReadOnlyList<InputProblem> ToList()
    {
        var unlisted =
            from column in _counts
            let more = column.Value - MostPerColumn
            where more > 0
            select column.Key with { Text = new($"{more} more problems here are not listed.", $"此处另有 {more} 个问题未列出。") };
        return
        [
            .. _problems.Concat(unlisted).OrderByDescending(problem => problem.Severity)
                .GroupBy(problem => (problem.Severity, problem.File, problem.Sheet, problem.Table))
                .SelectMany(table => table.OrderBy(problem => problem.Row ?? (problem.Column is null ? 0 : int.MaxValue))),
        ];
    }

    private static InputProblem At(Table table, Row row, string? column) => new(Severity.Error, default)
    {
        File = row.Origin.File,
        Sheet = row.Origin.Sheet,
        Table = table.Name,
        Row = row.Number,
        Column = column is null ? null : row.Origin.Headings.GetValueOrDefault(column, column),
    };
}

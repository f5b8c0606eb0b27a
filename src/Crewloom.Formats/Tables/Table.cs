namespace Crewloom.Formats.Tables;

/// <summary>Named columns of text cells. It never changes: each edit gives a new table. Every row is as wide as the header.</summary>
internal sealed class Table
{
    private readonly Dictionary<string, int> _places = [];

    public Table(string name, IReadOnlyList<string> columns, IReadOnlyList<Row> rows, Origin origin)
    {
        (Name, Columns, Rows, Origin) = (name, columns, rows, origin);
        for (var place = 0; place < columns.Count; place++)
        {
            _places.TryAdd(columns[place], place);
        }
    }

    public string Name { get; }

    /// <summary>Headings may repeat, as the seats of <c>combinations</c> do.</summary>
    public IReadOnlyList<string> Columns { get; }

    public IReadOnlyList<Row> Rows { get; }

    public Origin Origin { get; }

    public static Table Of(string name, IEnumerable<string> columns, IEnumerable<IEnumerable<string>> rows)
    {
        string[] header = [.. columns];
        return new(name, header, [.. rows.Select((cells, index) => new Row(Fit(cells, header.Length), Origin.Nowhere, index + 2))], Origin.Nowhere);
    }

    /// <exception cref="InputException">The text is not a table.</exception>
    public static Table FromCsv(string name, string text)
    {
        var set = TableSet.FromCsv([new(name, text)]);
        return set.All is [var table] && set.Problems.All(problem => problem.Severity != Severity.Error)
            ? table
            : throw new InputException(set.Problems);
    }

    /// <summary>The place of the first column of this name, or -1.</summary>
    public int IndexOf(string column) => _places.GetValueOrDefault(column, -1);

    public bool Has(string column) => _places.ContainsKey(column);

    public string Cell(Row row, string column) => row[IndexOf(column)];

    /// <summary>The cells of a column that are not empty.</summary>
    public IEnumerable<string> Values(string column)
    {
        var place = IndexOf(column);
        return place < 0 ? [] : Rows.Select(row => row[place]).Where(cell => cell.Length > 0);
    }

    public Table Named(string name) => new(name, Columns, Rows, Origin);

    public Table WithRows(IEnumerable<Row> rows) => new(Name, Columns, [.. rows], Origin);

    public Table Where(Func<Row, bool> keep) => WithRows(Rows.Where(keep));

    /// <summary>Adds the column if the table lacks it.</summary>
    public Table WithCell(int rowIndex, string column, string value)
    {
        var wide = Including([column]);
        return wide.WithRows(wide.Rows.Select((row, index) => index == rowIndex ? row.With(wide.IndexOf(column), value) : row));
    }

    /// <summary>Adds rows whose cells stand in the order of <paramref name="columns"/>, and any of those columns that the table lacks.</summary>
    public Table Append(IEnumerable<string> columns, IEnumerable<IEnumerable<string>> rows)
    {
        var added = Of(Name, columns, rows);
        var last = Rows.Count == 0 ? Origin.HeaderRow : Rows[^1].Number;
        return Append(added.WithRows(added.Rows.Select((row, index) => new Row([.. row.Cells], Origin.Nowhere, last + 1 + index))));
    }

    public Table Append(Table other)
    {
        var wide = Including(other.Columns);
        var places = wide.Columns.Select(other.IndexOf).ToArray();
        return wide.WithRows(wide.Rows.Concat(other.Rows.Select(row => row.Taking(places))));
    }

    /// <summary>The table with these columns too, empty where they are new.</summary>
    public Table Including(IEnumerable<string> columns)
    {
        string[] header = [.. Columns, .. columns.Distinct().Where(column => !Has(column))];
        return header.Length == Columns.Count ? this : new(Name, header, [.. Rows.Select(row => row.With(Fit(row.Cells, header.Length)))], Origin);
    }

    private static string[] Fit(IEnumerable<string> cells, int width) => [.. cells.Concat(Enumerable.Repeat("", width)).Take(width)];
}

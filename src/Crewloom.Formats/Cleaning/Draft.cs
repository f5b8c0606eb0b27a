using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Cleaning;

/// <summary>A table whose cells are being cleaned. Only the rows that change are copied.</summary>
internal sealed class Draft(Table table, ProblemList problems)
{
    private readonly Row[] _rows = [.. table.Rows];
    private readonly int[] _all = [.. Enumerable.Range(0, table.Rows.Count)];
    private bool _isChanged;

    /// <summary>The table as it came: its name and columns hold, but not its cells.</summary>
    public Table Source => table;

    public ProblemList Problems => problems;

    public Row this[int index] => _rows[index];

    public Table ToTable() => _isChanged ? table.WithRows(_rows) : table;

    public string Cell(int index, string column) => table.Cell(_rows[index], column);

    public void Set(int index, int place, string value)
    {
        if (_rows[index][place] != value)
        {
            (_rows[index], _isChanged) = (_rows[index].With(place, value), true);
        }
    }

    /// <summary>A column that the table lacks has no cells.</summary>
    public Column Column(string name) => Column(table.IndexOf(name));

    public Column Column(int place) => new(this, place, place < 0 ? [] : _all);
}

/// <summary>Some cells of one column of a draft, which are read in the same way.</summary>
internal sealed class Column(Draft draft, int place, int[] rows)
{
    public Draft Draft => draft;

    public string Name => draft.Source.Columns[place];

    /// <summary>The indices of the rows whose cell is not empty.</summary>
    public IEnumerable<int> Filled => rows.Where(index => draft[index][place].Length > 0);

    public IEnumerable<string> Texts => Filled.Select(index => draft[index][place]);

    public string this[int index]
    {
        get => draft[index][place];
        set => draft.Set(index, place, value);
    }

    public Column Where(Func<int, bool> keep) => new(draft, place, [.. rows.Where(keep)]);

    /// <summary>What the heading says after the column's name, such as a unit.</summary>
    public string Remark(int index) => Headings.RemarkOn(draft[index].Origin, Name);

    /// <summary>Rewrites the cells that are not empty, working out each distinct text once.</summary>
    public void Map(Func<string, string> clean)
    {
        var known = new Dictionary<string, string>();
        foreach (var index in rows)
        {
            if (this[index] is { Length: > 0 } text)
            {
                this[index] = known.TryGetValue(text, out var cleaned) ? cleaned : known[text] = clean(text);
            }
        }
    }

    public void Report(Severity severity, int index, Message text) =>
        draft.Problems.Add(severity, draft.Source, draft[index], Name, this[index], text);

    /// <summary>One error for cells that share a cause. They stay as written, and nothing more is said of the others.</summary>
    public void RefuseTogether(int example, IEnumerable<int> all, Message text)
    {
        Report(Severity.Error, example, text);
        foreach (var index in all)
        {
            draft.Problems.Silence(draft.Source, draft[index], Name);
        }
    }
}

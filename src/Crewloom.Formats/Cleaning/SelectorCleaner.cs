using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Formats.Cleaning;

/// <summary>Cleans the selectors that pick rows of one table, and those of its free columns that they turn out to use.</summary>
internal sealed class SelectorCleaner(Draft target, TableSpec spec, CellCleaner cells)
{
    private static readonly string[] Everything = ["*", "ALL", "ANY", "全部", "所有", "所有人", "全体", "不限"];
    private static readonly (string Written, string Clean)[] Symbols =
    [
        ("≥", ">="), ("≤", "<="), ("≠", "!="), ("<>", "!="), ("==", "="), ("=>", ">="), ("=<", "<="),
        (" and ", "&"), (" AND ", "&"), ("并且", "&"), ("且", "&"),
    ];

    private readonly HashSet<string> _used = [];
    private readonly HashSet<string> _numeric = [];
    private readonly Dictionary<string, Func<string, string?>> _freeValues = [];

    /// <summary>The columns that a selector or a setting names.</summary>
    public IReadOnlySet<string> Used => _used;

    public string Clean(string text)
    {
        var plain = Symbols.Aggregate(Spelling.Plain(text), (current, symbol) => current.Replace(symbol.Written, symbol.Clean));
        var bareNames = spec.Name == "crew" ? "grade" : "tags";
        if (Everything.Contains(Spelling.ValueKey(plain)) && !target.Column(bareNames).Texts.SelectMany(Cell.Items).Contains(plain))
        {
            return "";
        }

        var parts = plain.Split('&', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return string.Join(" & ", parts.Select(part => Clean(Condition.Parse(part)) is { Values.Count: > 0 } condition
            && (condition.Column.Length > 0 || condition.Comparison == Comparison.AnyOf) ? condition.ToString() : part));
    }

    public string ColumnName(string written)
    {
        var (columns, key) = (target.Source.Columns, Spelling.NameKey(written));
        var name = columns.Contains(written) ? written
            : target.Source.Origin.Headings.FirstOrDefault(each => Spelling.NameKey(each.Value) == key).Key
            ?? columns.FirstOrDefault(column => Spelling.NameKey(column) == key) ?? spec.Columns.NameOf(written);
        _used.Add(name);
        return name;
    }

    public string NumericColumn(string written)
    {
        var name = ColumnName(written);
        if (spec.Column(name) is null && _numeric.Add(name))
        {
            cells.Clean(target.Column(name).Where(row => !target.Cell(row, name).Contains(':')), CellKind.Number);
        }

        return name;
    }

    /// <summary>A column whose values are compared with each other, as those of the fairness groups are.</summary>
    public string ComparedColumn(string written)
    {
        var name = ColumnName(written);
        _ = spec.Column(name) is null ? ValuesOf(name) : null;
        return name;
    }

    private Condition Clean(Condition condition)
    {
        var values = string.Join('/', condition.Values);
        var column = condition.Column.Length == 0 ? "" : condition.IsNumeric ? NumericColumn(condition.Column) : ColumnName(condition.Column);
        var clean = (spec.Name, column) switch
        {
            _ when condition.IsNumeric => NumberColumns.Clean(values),
            ("crew", "" or "grade" or "rank") => cells.Grades.Clean(values),
            ("pairings", "") => Lists.Clean(values, cells.Tag),
            (_, "id") => string.Join('/', Lists.Split(values).SelectMany(Ids)),
            _ when spec.Column(column) is { Kind: not CellKind.Text } known => Lists.Clean(values, cells.ItemCleaner(known)),
            _ => string.Join('/', condition.Values.SelectMany(value => Values(value, ValuesOf(column)))),
        };
        return condition with { Column = column, Values = Cell.Items(clean) };
    }

    // A free column's value may itself hold a comma.
    private static IEnumerable<string> Values(string text, Func<string, string?> find) =>
        Lists.Split(text) is { Length: > 1 } items && find(text) is null ? items.Select(item => find(item) ?? item) : [find(text) ?? text];

    private IEnumerable<string> Ids(string item)
    {
        var ids = spec.Name == "crew" ? cells.CrewIds : cells.PairingIds;
        return ids.Find(item) is { } id ? [id] : item.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(part => ids.Find(part) ?? part);
    }

    /// <summary>Finds a value among those of a free column, whose spellings it first makes one.</summary>
    private Func<string, string?> ValuesOf(string column) =>
        _freeValues.GetValueOrDefault(column) ?? (_freeValues[column] = UnifyFreeColumn(target.Column(column), isText: column == "name"));

    // A column of Y, TRUE and 是 must answer to "=yes", and one of "a" and "A" to either.
    private static Func<string, string?> UnifyFreeColumn(Column column, bool isText)
    {
        var unifier = Unifier.Of(column.Texts.SelectMany(Cell.Items));
        var spellings = column.Texts.Distinct().Select(text => (Text: text, Truth: Choices.YesNo.Find(text)?.Name)).ToList();
        if (spellings.Count > 0 && spellings.TrueForAll(each => each.Truth is not null))
        {
            string Spell(string text) => spellings.Find(each => each.Truth == Choices.YesNo.Find(text)?.Name).Text ?? text;
            column.Map(Spell);
            return Spell;
        }

        if (!isText)
        {
            column.Map(text => string.Join('/', Cell.Items(text).Select(unifier.Unify)));
        }

        return unifier.Find;
    }
}

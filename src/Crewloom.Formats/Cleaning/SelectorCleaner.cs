using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Formats.Cleaning;

/// <summary>Cleans the selectors that pick rows of one table, and those of its free columns that they turn out to use.</summary>
internal sealed class SelectorCleaner(Draft target, TableSpec spec, CellCleaner cells)
{
    private static readonly string[] Everything = ["*", "ALL", "ANY", "全部", "所有", "所有人", "全体", "不限"];
    private static readonly (string Written, string Clean)[] Symbols =
        [("≥", ">="), ("≤", "<="), ("≠", "!="), ("<>", "!="), ("==", "="), ("=>", ">="), ("=<", "<="), (" and ", "&"), (" AND ", "&"), ("并且", "&"), ("且", "&")];

    private readonly HashSet<string> _used = [];
    private readonly HashSet<string> _numeric = [];
    private readonly Dictionary<string, Func<string, string>> _freeValues = [];

    /// <summary>The columns that a selector or a setting names.</summary>
    public IReadOnlySet<string> Used => _used;

    public string Clean(string text)
    {
        var plain = Symbols.Aggregate(Spelling.Plain(text), (current, symbol) => current.Replace(symbol.Written, symbol.Clean));
        if (Everything.Contains(Spelling.ValueKey(plain)) && !target.Column(spec.Name == "crew" ? "grade" : "tags").Texts.SelectMany(Cell.Items).Contains(plain))
        {
            return "";
        }

        var conditions = plain.Split('&', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(Condition.Parse);
        return new Selector(conditions.Select(Clean)).ToString() is var clean && clean != Selector.Parse(text).ToString() && !plain.StartsWith('<')
            && !plain.StartsWith('>') && !plain.StartsWith('!') && Cell.Items(clean).Length > 0 ? clean : text;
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
        ValuesOf(name);
        return name;
    }

    private Condition Clean(Condition condition)
    {
        var values = string.Join('/', condition.Values);
        if (condition.IsNumeric)
        {
            return condition with { Column = condition.Column.Length == 0 ? "" : NumericColumn(condition.Column), Values = [NumberColumns.Clean(values)] };
        }

        var column = condition.Column.Length == 0 ? "" : ColumnName(condition.Column);
        var clean = (spec.Name, column) switch
        {
            ("crew", "" or "grade" or "rank") => cells.Grades.Clean(values),
            ("pairings", "") => Lists.Clean(values, ValuesOf("tags")),
            (_, "id") => string.Join('/', Lists.Split(values).SelectMany(Ids)),
            _ when spec.Column(column) is { Kind: not CellKind.Text } => Lists.Clean(values, ValuesOf(column)),
            _ => string.Join('/', condition.Values.SelectMany(value => IsValueOf(column, value) ? [value] : Lists.Split(value)).Select(ValuesOf(column))),
        };
        return condition with { Column = column, Values = Cell.Items(clean) };
    }

    private bool IsValueOf(string column, string value) => target.Column(column).Texts.Any(cell => Spelling.ValueKey(cell) == Spelling.ValueKey(value));

    private IEnumerable<string> Ids(string item)
    {
        var ids = spec.Name == "crew" ? cells.CrewIds : cells.PairingIds;
        return ids.Find(item) is { } id ? [id] : item.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(part => ids.Find(part) ?? part);
    }

    private Func<string, string> ValuesOf(string column) =>
        spec.Column(column) is { Kind: not CellKind.Text } known ? cells.ItemCleaner(known)
        : _freeValues.GetValueOrDefault(column) ?? (_freeValues[column] = UnifyFreeColumn(target.Column(column), isText: column == "name"));

    // A column of Y, TRUE and 是 must answer to "=yes", and one of "a" and "A" to either.
    private static Func<string, string> UnifyFreeColumn(Column column, bool isText)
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

        return text => unifier.Find(text) ?? text;
    }
}

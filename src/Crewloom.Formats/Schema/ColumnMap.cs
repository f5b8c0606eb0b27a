using Crewloom.Formats.Building;
using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Schema;

/// <summary>The scenario's <c>columns</c> table: the names under which another system's file holds a table and its columns.</summary>
internal sealed class ColumnMap
{
    private readonly List<(string Table, string Heading, string Column)> _headings = [];
    private readonly Dictionary<string, TableSpec> _sources = [];

    public static ColumnMap None { get; } = new();

    public static ColumnMap Read(Table? table, ProblemList problems)
    {
        if (table is null)
        {
            return None;
        }

        var (map, own) = (new ColumnMap(), new Headings(SettingSpecs.Columns, None));
        var named = new Table(table.Name, [.. table.Columns.Select(heading => own.ColumnOf(heading) ?? heading)], table.Rows, table.Origin);
        foreach (var row in named.Read(problems))
        {
            if (Lookup(row["table"], Format.Tables) is not { } spec)
            {
                continue;
            }

            if (!row["source"].IsEmpty)
            {
                map._sources[Spelling.ValueKey(row["source"].Text)] = spec;
            }

            var namesSourceOnly = !row["source"].IsEmpty && row["column"].IsEmpty && row["heading"].IsEmpty;
            if (!namesSourceOnly && Lookup(row["column"], [.. Headings.Terms(spec)]) is { } column)
            {
                map._headings.Add((spec.Name, row["heading"].Required().Text, column.Name));
            }
        }

        return map;
    }

    public IEnumerable<(string Heading, string Column)> For(string table) =>
        _headings.Where(each => each.Table == table).Select(each => (each.Heading, each.Column));

    /// <summary>The table that a file or sheet of this name holds.</summary>
    public TableSpec? TableIn(string name) => _sources.GetValueOrDefault(Spelling.ValueKey(name));

    private static T? Lookup<T>(Field field, IReadOnlyList<T> terms)
        where T : Term
    {
        var term = terms.Find(field.Required().Text);
        if (term is null && !field.IsEmpty)
        {
            field.Error(Faults.NotAmong(field.Text, [.. terms.Select(each => each.Name)]));
        }

        return term;
    }
}

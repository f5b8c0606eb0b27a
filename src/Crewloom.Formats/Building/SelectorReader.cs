using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Formats.Building;

/// <summary>Reads selectors, and checks that the columns, grades and ids which they name exist.</summary>
internal sealed class SelectorReader(Reading reading)
{
    private static readonly string[] TextColumns = ["name", "base", "rank", "qualifications", "kind", "complement", "requires", "tags"];

    /// <summary>Columns that have a value even where their cells are empty.</summary>
    private static readonly string[] WorkedOut = ["fte", "priority", "layovers", "block", "duty", "credit"];

    private readonly Dictionary<(string, string), Vocabulary> _values = [];
    private readonly HashSet<(string, string)> _numeric = [];
    private readonly HashSet<(string, string, string)> _warnedOf = [];

    private ScenarioNames Names => reading.Names;

    public Selector Crew(Field field) => Read(field, "crew", Names.CrewColumns);

    public Selector Pairings(Field field) => Read(field, "pairings", Names.PairingColumns);

    public void CheckCrewColumns(Field field) => Array.ForEach(field.Items, column => IsColumn(field, column, "crew", Names.CrewColumns));

    public string NumericCrewColumn(Field field)
    {
        if (!field.IsEmpty && IsColumn(field, field.Text, "crew", Names.CrewColumns))
        {
            CheckNumeric(field, "crew", field.Text);
        }

        return field.Text;
    }

    private Selector Read(Field field, string table, Vocabulary columns)
    {
        if (field.IsEmpty)
        {
            return Selector.Everything;
        }

        var selector = Selector.Parse(field.Text);
        foreach (var condition in selector.Conditions)
        {
            if (!IsWellFormed(condition))
            {
                field.Error(new(
                    "This is not a selector. Write conditions such as C15/C14, gender=F or type_hours<100, joined by &; < and > take one number.",
                    "无法识别该筛选条件。请写成 C15/C14、gender=F 或 type_hours<100，多个条件用 & 连接；< 和 > 之后只能是一个数字。"));
            }
            else if (condition.Column.Length == 0 || IsColumn(field, condition.Column, table, columns))
            {
                Check(field, table, condition);
            }
        }

        return selector;
    }

    private static bool IsWellFormed(Condition condition) =>
        condition.Values.Count > 0 && !condition.Values.Any(value => value.AsSpan().ContainsAny('<', '>', '='))
        && (condition.Column.Length > 0 || condition.Comparison == Comparison.AnyOf)
        && (!condition.IsNumeric || Cell.Number(condition.Values) is not null);

    private bool IsColumn(Field field, string column, string table, Vocabulary columns)
    {
        if (!columns.Contains(column) && !reading.Problems.IsBroken(table))
        {
            field.Error(columns.Unknown(column));
        }

        return columns.Contains(column);
    }

    private void Check(Field field, string table, Condition condition)
    {
        if (condition.IsNumeric)
        {
            CheckNumeric(field, table, condition.Column);
            return;
        }

        foreach (var value in condition.Values)
        {
            switch (table, condition.Column)
            {
                case ("crew", "" or "grade" or "rank"):
                    GradeReader.Check(field, value, Names);
                    break;
                case (_, "id") when (table == "crew" ? Names.Crew : Names.Pairings) is { Names.Count: > 0 } ids && !ids.Contains(value):
                    field.Error(ids.Unknown(value));
                    break;
                case (_, not ("id" or "age" or "kind")) when !WorkedOut.Contains(condition.Column):
                    WarnIfNobodyHas(field, table, condition.Column, value);
                    break;
            }
        }
    }

    private void WarnIfNobodyHas(Field field, string table, string column, string value)
    {
        var known = (table, column) switch
        {
            ("crew", "qualifications") => Names.Qualifications,
            ("pairings", "" or "tags") => Names.Tags,
            _ => _values.GetValueOrDefault((table, column)) ?? (_values[(table, column)] = Names.ValuesOf(table, column)),
        };
        if (!known.Contains(value) && reading.Tables[table].Rows.Count > 0 && _warnedOf.Add((table, column, value)))
        {
            field.Warn(known.Unknown(value));
        }
    }

    private void CheckNumeric(Field field, string table, string column)
    {
        if (TextColumns.Contains(column))
        {
            field.Error(new($"The column {column} holds no numbers. Use = or != with it.", $"{column} 列不是数字，只能用 = 或 != 比较。"));
        }
        else if (!WorkedOut.Contains(column) && reading.Tables[table] is { Rows.Count: > 0 } rows && !rows.Values(column).Any()
            && (column == "age" ? "birth_date" : column) is var source && !rows.Values(source).Any())
        {
            field.Warn(new(
                $"No row of {table} has a {source}, so this matches nothing. Fill that column in.", $"{table} 表的 {source} 列没有数据，此条件不会匹配任何行。请填写该列。"));
        }
        else if (_numeric.Add((table, column)))
        {
            foreach (var cell in reading.Rows(table).Select(row => row[column]).Where(cell => !cell.IsEmpty && Cell.Number(cell.Items) is null))
            {
                cell.Error(new("A rule uses this column as a number. Write one, or leave the cell empty.", "有规则按数字使用此列。请填写数字，或留空。"));
            }
        }
    }
}

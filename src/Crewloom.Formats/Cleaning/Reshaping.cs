using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Cleaning;

/// <summary>Brings tables that planners lay out in another way, as the paper does, into the format's shape.</summary>
internal static class Reshaping
{
    /// <summary>The complement of a combinations table that names none.</summary>
    private const string OnlyComplement = "default";

    /// <summary>Joins each separate date column to its time.</summary>
    public static Table JoinDates(Table table, TableSpec spec)
    {
        foreach (var column in spec.Columns.Where(column => column.DatePart is { } part && table.Has(part.Name)))
        {
            var (date, time) = (table.IndexOf(column.DatePart!.Name), table.IndexOf(column.Name));
            var written = new[] { column.DatePart.Name, column.Name }.Select(table.Origin.Headings.GetValueOrDefault).OfType<string>();
            var origin = table.Origin.WithHeading(column.Name, string.Join(" + ", written));
            string[] Merge(IReadOnlyList<string> cells, string joined) =>
                [.. cells.Select((cell, place) => place == date ? joined : cell).Where((_, place) => place != time)];
            table = new Table(
                table.Name,
                Merge(table.Columns, column.Name),
                [.. table.Rows.Select(row => new Row(Merge(row.Cells, WrittenTime.Join(row[date], row[time])), origin, row.Number))],
                origin);
        }

        return table;
    }

    /// <summary>Spells out limits that are named in a heading, such as 连续休息期/h, or in a phrase, such as "C15 C2 月飞时上限".</summary>
    public static Table SpellOutLimits(Table table)
    {
        var ruleColumns = table.Has("value") || table.Has("rule")
            ? []
            : table.Columns.Where(heading => LimitPhrase.Parse(heading) is not null).ToArray();
        if (ruleColumns.Length > 0)
        {
            table = ruleColumns.Select(heading => OneRule(table, heading, ruleColumns)).Aggregate((all, next) => all.Append(next));
        }

        var phrases = table.Values("rule").Distinct().Where(rule => Choices.LimitKinds.Find(rule) is null || ruleColumns.Length > 0)
            .ToDictionary(rule => rule, LimitPhrase.Parse);
        if (phrases.Values.All(phrase => phrase is null))
        {
            return table;
        }

        var wide = table.Including(["who", "window"]);
        return wide.WithRows(
            wide.Rows.Select(row => phrases.GetValueOrDefault(wide.Cell(row, "rule")) is { } phrase ? SpellOut(wide, row, phrase) : row));
    }

    /// <summary>Puts <c>complement</c> and <c>option</c> first, as the clean form has them, and fills in what is left out.</summary>
    public static Table OrderCombinations(Table table)
    {
        if (table.Columns.Count == 0)
        {
            return table;
        }

        var isNamed = table.Values("complement").Any();
        var others = Enumerable.Range(0, table.Columns.Count).Where(place => table.Columns[place] is not ("complement" or "option")).ToArray();
        return new Table(
            table.Name,
            ["complement", "option", .. others.Select(place => table.Columns[place])],
            [
                .. table.Rows.Select(row => row.With(
                    [isNamed ? table.Cell(row, "complement") : OnlyComplement, table.Cell(row, "option"), .. others.Select(place => row[place])])),
            ],
            table.Origin);
    }

    /// <summary>Where there is only one complement, pairings and flights need not name it.</summary>
    public static Table FillComplement(Table table, Table combinations)
    {
        if (combinations.Values("complement").Distinct().ToArray() is not [var only] || table.Values("complement").Count() == table.Rows.Count)
        {
            return table;
        }

        var wide = table.Including(["complement"]);
        var place = wide.IndexOf("complement");
        return wide.WithRows(wide.Rows.Select(row => row[place].Length == 0 ? row.With(place, only) : row));
    }

    private static Table OneRule(Table table, string heading, string[] ruleColumns)
    {
        var kept = table.Columns.Except(ruleColumns).ToArray();
        var origin = table.Origin.WithHeading("rule", heading).WithHeading("value", heading);
        var rows =
            from row in table.Rows
            where table.Cell(row, heading).Length > 0 || ruleColumns.Length == 1
            select new Row([heading, .. kept.Select(column => table.Cell(row, column)), table.Cell(row, heading)], origin, row.Number);
        return new Table(table.Name, ["rule", .. kept, "value"], [.. rows], origin);
    }

    private static Row SpellOut(Table table, Row row, LimitPhrase phrase)
    {
        var who = string.Join(" & ", new[] { phrase.Who, table.Cell(row, "who") }.Where(part => part.Length > 0));
        var window = phrase.Window.Length > 0 ? phrase.Window : table.Cell(row, "window");

        // The paper's long rest is within any 7 days, which its table leaves to the text above it.
        return row.With(table.IndexOf("rule"), phrase.Rule).With(table.IndexOf("who"), who)
            .With(table.IndexOf("window"), window.Length == 0 && phrase.Rule == "min_long_rest" ? "7d" : window);
    }
}

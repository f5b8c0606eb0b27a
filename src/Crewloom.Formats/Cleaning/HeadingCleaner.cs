using Crewloom.Formats.Building;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Cleaning;

/// <summary>Gives a table's columns the format's names, and says which headings it does not know.</summary>
internal static class HeadingCleaner
{
    public static Table Rename(Table table, Headings headings, ProblemList problems)
    {
        var (names, written) = (table.Columns.ToArray(), new Dictionary<string, string>());
        var claims = table.Columns.Index().Select(each => (Place: each.Index, Column: headings.ColumnOf(each.Item) ?? PriorTag(each.Item)));
        foreach (var rivals in claims.Where(claim => claim.Column is not null).GroupBy(claim => claim.Column!, claim => claim.Place))
        {
            var winner = Strongest(table, rivals, headings, problems);
            foreach (var place in rivals.Where(place => place != winner && names[place] == rivals.Key))
            {
                names[place] = $"{rivals.Key}_{place + 1}";
            }

            (written[rivals.Key], names[winner]) = (table.Columns[winner], rivals.Key);
        }

        foreach (var (heading, column) in headings.Mapping.Where(each => table.Rows.Count > 0 && !written.ContainsKey(each.Column)))
        {
            problems.AddAtHeading(Severity.Error, table, column, new(
                $"The columns table says that \"{heading}\" holds it, but there is no such heading. Correct one of them.",
                $"列映射表指定此列为“{heading}”，但表中没有这个列名。请更正。"));
        }

        var origin = table.Origin with { Headings = written };
        return NameBlanks(new Table(table.Name, names, [.. table.Rows.Select(row => row.With(origin))], origin), problems);
    }

    /// <summary>A heading close to a column that the table lacks is an error, as ignoring it could drop a rule.</summary>
    public static void ReportUnknown(Table table, TableSpec spec, IReadOnlySet<string> inUse, ProblemList problems)
    {
        var absent = spec.Columns.Where(column => !table.Has(column.Name)).ToList();
        foreach (var heading in table.Columns.Where(heading => spec.Column(heading) is null && !inUse.Contains(heading) && !IsAside(heading)))
        {
            var candidates = absent.SelectMany(
                column => column.IsRequired || !spec.TakesOtherColumns ? column.Spellings : [column.Name, column.Chinese]);
            var required = absent.Where(column => column.IsRequired).SelectMany(column => new[] { column.Name, column.Chinese });
            if ((Spelling.Misspelt(heading, candidates) ?? Spelling.Nearest(heading, required)) is { } meant)
            {
                var guess = Vocabulary.DidYouMean(meant);
                problems.AddAtHeading(Severity.Error, table, heading, new(
                    $"Unknown column \"{heading}\".{guess.English} Correct the heading, or give it a name less like it.",
                    $"无法识别列名“{heading}”。{guess.Chinese}请更正；如果确是另一列，请换一个不易混淆的名称。"));
                problems.Silence(table, new Row([], table.Origin, table.Origin.HeaderRow), absent.Find(meant)!.Name);
            }
            else if (!spec.TakesOtherColumns && table.Values(heading).Any())
            {
                var known = string.Join(", ", spec.Columns.Select(column => column.Name));
                problems.AddAtHeading(Severity.Warning, table, heading, new(
                    $"This column is not used. The table's columns are: {known}.", $"此列未被使用。该表可用的列：{known}。"));
            }
        }

        // A table of one row and no header must not pass for a header with no rows.
        foreach (var column in absent.Where(column => column.IsRequired && table.Columns.Count > 0))
        {
            problems.AddAtHeading(Severity.Error, table, column.Name, Faults.MissingColumn(table, column.Name));
        }

        ReportRepeats(table, problems);
    }

    /// <summary>Of headings that may mean one column, the user's mapping wins, then the format's own name. The others are free columns.</summary>
    private static int Strongest(Table table, IGrouping<string, int> rivals, Headings headings, ProblemList problems)
    {
        int Weakness(string heading) => headings.IsMapped(heading) ? 0 : IsOwnName(headings.Spec.Column(rivals.Key), heading) ? 1 : 2;
        var strongest = rivals.GroupBy(place => Weakness(table.Columns[place])).MinBy(equal => equal.Key)!.ToArray();
        if (strongest.Skip(1).Any(place => table.Rows.Any(row => row[place] != row[strongest[0]])))
        {
            var both = string.Join(", ", strongest.Select(place => table.Columns[place]));
            problems.AddAtHeading(Severity.Error, table, table.Columns[strongest[1]], new(
                $"The column {rivals.Key} is given twice ({both}). Delete or rename one of them.", $"{rivals.Key} 列出现了两次（{both}）。请删除其中一列或改名。"));
        }

        return strongest[0];
    }

    private static bool IsAside(string heading) =>
        Headings.IsComment(heading) || PriorTag(heading) is not null || heading.StartsWith(ScenarioNames.UnnamedPrefix, StringComparison.Ordinal);

    private static bool IsOwnName(Term? column, string heading) =>
        column is not null && (heading == column.Chinese || Spelling.NameKey(heading) == Spelling.NameKey(column.Name));

    private static string? PriorTag(string heading) =>
        Spelling.Plain(heading).Split(':', 2, StringSplitOptions.TrimEntries) is [var prefix, var tag]
            && Spelling.NameKey(prefix) is "PRIORTAG" or "期初标签"
            ? $"prior_tag:{tag}"
            : null;

    private static void ReportRepeats(Table table, ProblemList problems)
    {
        foreach (var repeat in table.Columns.CountBy(heading => heading).Where(each => each.Value > 1 && table.Name is "crew" or "pairings"))
        {
            problems.AddAtHeading(Severity.Warning, table, repeat.Key, new(
                "Several columns have this heading; rules see the first.", "有多列使用此列名，规则只读取第一列。"));
        }
    }

    // A heading merged over two seats is saved to CSV as the heading and a blank.
    private static Table NameBlanks(Table table, ProblemList problems)
    {
        var names = table.Columns.ToArray();
        for (var place = 0; place < names.Length; place++)
        {
            if (names[place].Length > 0)
            {
                continue;
            }

            var followsSeat = table.Name == "combinations" && place > 0 && ScenarioNames.SeatPlaces(table).Contains(place - 1);
            names[place] = followsSeat ? names[place - 1] : $"{ScenarioNames.UnnamedPrefix}{place + 1}";
            if (!followsSeat && table.Rows.FirstOrDefault(row => row[place].Length > 0) is { Number: > 0 } first)
            {
                problems.Add(Severity.Warning, table, first, null, first[place], new(
                    "This cell's column has no heading, and is not used.", "此单元格所在的列没有列名，未被使用。"));
            }
        }

        return table.Has("") ? new Table(table.Name, names, table.Rows, table.Origin) : table;
    }
}

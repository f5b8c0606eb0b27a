using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Cleaning;

/// <summary>Brings tables as people save them into the clean form. Unknown tables and columns are kept, and a clean set stays as it is.</summary>
internal sealed class Cleaner
{
    private readonly Dictionary<string, Draft> _drafts;
    private readonly ProblemList _problems;
    private readonly CellCleaner _cells;

    private Cleaner(IEnumerable<Table> tables, ProblemList problems)
    {
        _problems = problems;
        _drafts = tables.ToDictionary(table => table.Name, table => new Draft(table, problems));
        _cells = new CellCleaner(DraftOf);
    }

    public static TableSet Clean(TableSet tables, ProblemList problems)
    {
        var map = ColumnMap.Read(tables.Find("columns"), problems);
        var shaped = new TableSet(
            from spec in Format.Tables
            let parts = tables.All.Where(table => table.Name == spec.Name).ToList()
            where parts.Count > 0 && spec != SettingSpecs.Columns
            select parts.Select(table => Shape(table, spec, map, problems)).Aggregate((all, next) => all.Append(next)));
        var filled = shaped.All.Select(
            table => table.Name is "pairings" or "flights" ? Reshaping.FillComplement(table, shaped["combinations"]) : table);
        return new TableSet([.. new Cleaner(filled, problems).CleanAll(), .. tables.All.Where(table => Format.Table(table.Name) is null)])
        {
            Files = tables.Files,
        };
    }

    private static Table Shape(Table table, TableSpec spec, ColumnMap map, ProblemList problems)
    {
        var named = HeadingCleaner.Rename(table, new Headings(spec, map), problems);
        SpreadsheetDamage.Report(named, spec, problems);
        return spec.Name switch
        {
            "limits" => Reshaping.SpellOutLimits(named),
            "combinations" => Reshaping.OrderCombinations(named),
            _ => Reshaping.JoinDates(named, spec),
        };
    }

    // Airports come first for their zones, and rules last, when the tags and values that they name are known.
    private static int Turn(TableSpec spec) => spec.Name switch
    {
        "airports" => 0,
        "team_rules" or "limits" or "requests" or "objectives" => 2,
        _ => 1,
    };

    private Draft DraftOf(string name) => _drafts.GetValueOrDefault(name) ?? new Draft(Table.Of(name, [], []), _problems);

    private List<Table> CleanAll()
    {
        SettingsCleaner.Clean(DraftOf("settings"), _cells);
        var specs = Format.Tables.Where(spec => _drafts.ContainsKey(spec.Name)).ToList();

        foreach (var spec in specs.Where(spec => spec != SettingSpecs.Table).OrderBy(Turn))
        {
            Clean(_drafts[spec.Name], spec);
        }

        if (_cells.Grades.Surprise is var (written, read))
        {
            _problems.Add(Severity.Warning, DraftOf("grades").Source, new(
                $"Grades are listed highest first, so {written} is read as {read}. Reverse the table if that is wrong.",
                $"级别表按从高到低排列，因此 {written} 被理解为 {read}。如果不对，请将级别表倒序排列。"));
        }

        foreach (var spec in specs)
        {
            HeadingCleaner.ReportUnknown(_drafts[spec.Name].Source, spec, (spec.Name == "crew" ? _cells.Crew : _cells.Pairings).Used, _problems);
        }

        return specs.ConvertAll(spec => Finish(_drafts[spec.Name].ToTable()));
    }

    private Table Finish(Table table) => table.Name switch
    {
        "settings" => SettingsCleaner.WithoutSpent(table),
        "crew" => new(table.Name, [.. table.Columns.Select(PriorTagColumn)], table.Rows, table.Origin),
        _ => table,
    };

    private string PriorTagColumn(string column) => column.Split(':', 2) is ["prior_tag", var tag] ? $"prior_tag:{_cells.Tag(tag)}" : column;

    private void Clean(Draft draft, TableSpec spec)
    {
        var columns = spec.Columns.Where(column => draft.Source.Has(column.Name)).ToList();
        columns.ForEach(column => _cells.Clean(draft.Column(column.Name), column));
        var dates = columns.Where(column => CellCleaner.IsDate(column.Kind))
            .Select(column => (Cells: draft.Column(column.Name), column.Kind)).ToList();
        DateColumns.Clean(dates, _cells.Conventions);
        var clocks = new Clocks(_cells.Conventions, DraftOf("airports").ToTable());
        dates.FindAll(column => column.Kind is CellKind.Time or CellKind.EndTime).ForEach(column => clocks.Apply(column.Cells));
        CleanOtherCells(draft);
    }

    /// <summary>The cells whose kind depends on their row or on their heading.</summary>
    private void CleanOtherCells(Draft draft)
    {
        Column Under(string column, Func<string, bool> rule) => draft.Column(column).Where(row => rule(draft.Cell(row, "rule")));
        switch (draft.Source.Name)
        {
            case "crew":
                draft.Source.Columns.Where(column => column.StartsWith("prior_tag:", StringComparison.Ordinal)).ToList()
                    .ForEach(column => _cells.Clean(draft.Column(column), CellKind.Number));
                break;
            case "combinations":
                ScenarioNames.SeatPlaces(draft.Source).ToList().ForEach(place => _cells.Clean(draft.Column(place), CellKind.Grades));
                break;
            case "team_rules":
                Under("with", rule => rule is "max_sum" or "min_sum").Map(_cells.Crew.NumericColumn);
                Under("with", rule => rule is "needs").Map(_cells.Crew.Clean);
                break;
            case "adjustments":
                foreach (var figures in Format.Table("adjustments")!.Columns.Where(column => column.Kind == CellKind.Varies))
                {
                    // Only the pack knows whether a bare number is hours, so it stays a number.
                    bool HasUnit(int row) => Spelling.Plain(draft.Cell(row, figures.Name)).Any(letter => letter == ':' || char.IsLetter(letter));
                    _cells.Clean(draft.Column(figures.Name).Where(HasUnit), CellKind.Duration);
                    _cells.Clean(draft.Column(figures.Name).Where(row => !HasUnit(row)), CellKind.Number);
                }

                break;
            case "limits":
                var durations = Enum.GetValues<LimitKind>().Where(Limit.IsDuration).Select(kind => kind.Keyword()).ToList();
                _cells.Clean(Under("value", durations.Contains), CellKind.Duration);
                _cells.Clean(Under("value", rule => !durations.Contains(rule)), CellKind.Count);
                DateColumns.Clean([(Under("window", rule => rule is "max_crew_at_work"), CellKind.Date)], _cells.Conventions);
                break;
        }
    }
}

using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Schema;

/// <summary>The names that a scenario's tables define and other tables refer to. A row with a fault elsewhere still defines its name.</summary>
internal sealed class ScenarioNames(TableSet tables)
{
    /// <summary>Starts the name given to a column that has cells but no heading.</summary>
    public const string UnnamedPrefix = "unnamed_";

    public Vocabulary Crew => field ??= Vocabulary.OfCrew(tables["crew"].Values("id"));

    public Vocabulary Pairings => field ??= Vocabulary.OfPairings(tables["pairings"].Values("id"));

    public Vocabulary Complements => field ??= new(
        tables["combinations"].Values("complement"),
        new("complement", "机组配置"),
        new("Use one from the combinations table, or add its teams there.", "请填写搭配方案表中已有的配置，或在该表中添加。"));

    public bool HasGradeTable => tables["grades"].Rows.Count > 0;

    /// <summary>Without a grades table, those that the crew hold.</summary>
    public Vocabulary Grades => field ??= GradesNamed(tables[HasGradeTable ? "grades" : "crew"].Values("grade"));

    public Vocabulary GradesAndRanks => field ??= GradesNamed(Grades.Names.Concat(tables["grades"].Values("rank")));

    /// <summary>Every grade and rank that a seat lists.</summary>
    public IReadOnlySet<string> Seated => field ??= tables["combinations"].Rows
        .SelectMany(row => SeatPlaces(tables["combinations"]).SelectMany(place => Cell.Items(row[place]))).ToHashSet();

    public Vocabulary Bases => field ??= new(
        tables["crew"].Values("base"), new("base", "基地"), new("Nobody in the crew table has it.", "人员表中没有人属于该基地。"));

    public Vocabulary Qualifications => field ??= new(
        Items("crew", "qualifications").Concat(tables["qualifications"].Values("qualification")),
        new("qualification", "资质"),
        new("Nobody holds it.", "没有人具备该资质。"));

    public Vocabulary Tags => field ??= new(
        Items("pairings", "tags").Concat(Items("flights", "tags")), new("tag", "标签"), new("No pairing has it.", "没有任务环带有该标签。"));

    public Vocabulary CrewColumns => field ??= new(
        tables["crew"].Columns.Concat(CrewSpecs.Crew.Columns.Select(column => column.Name)),
        new("column", "列"),
        new("Name a column of the crew table.", "请填写人员表中的列名。"));

    public Vocabulary PairingColumns => field ??= new(
        tables["pairings"].Columns.Concat(WorkSpecs.Pairings.Columns.Select(column => column.Name)),
        new("column", "列"),
        new("Name a column of the pairings table.", "请填写任务环表中的列名。"));

    /// <summary>The columns of <c>combinations</c> that are seats.</summary>
    public static IEnumerable<int> SeatPlaces(Table combinations) =>
        from column in combinations.Columns.Index()
        where column.Item is not ("complement" or "option") && !column.Item.StartsWith(UnnamedPrefix, StringComparison.Ordinal)
            && !Headings.IsComment(column.Item)
        select column.Index;

    /// <summary>The values that stand in any column of a table.</summary>
    public Vocabulary ValuesOf(string table, string column) => new(
        Items(table, column), new("value", "取值"), new($"No row of {table} has it in the column {column}.", $"{table} 表的 {column} 列中没有该值。"));

    private IEnumerable<string> Items(string table, string column) => tables[table].Values(column).Distinct().SelectMany(Cell.Items);

    private Vocabulary GradesNamed(IEnumerable<string> names) => new(names, new("grade", "级别"), HasGradeTable
        ? new("Use one from the grades table, or add it there.", "请填写级别表中已有的级别，或在该表中添加。")
        : new("Nobody in the crew table has it.", "人员表中没有人属于该级别。"));
}

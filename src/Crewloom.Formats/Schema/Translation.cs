using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Schema;

/// <summary>Puts a clean table's name, headings and keywords into a language. Cleaning the result gives the table back.</summary>
internal static class Translation
{
    public static Table Of(Table table, Language language)
    {
        if (language == Language.English || Format.Table(table.Name) is not { } spec)
        {
            return table;
        }

        var columns = table.Columns.Select(spec.Column).ToArray();
        string Translate(Row row, int place) => (table.Name, table.Columns[place]) switch
        {
            ("settings", "setting") => Chinese(Format.Settings, row[place]),
            ("settings", "value") => Cell(row[place], Format.Settings.FirstOrDefault(setting => setting.Name == table.Cell(row, "setting"))),
            ("team_rules", "with") when table.Cell(row, "rule") == "needs" => InChinese(row[place], CrewSpecs.Crew),
            ("team_rules", "with") => Chinese(CrewSpecs.Crew.Columns, row[place]),
            _ => Cell(row[place], columns[place]),
        };
        return new Table(
            spec.Chinese,
            [.. table.Columns.Select(heading => Chinese(spec.Columns, heading))],
            [.. table.Rows.Select(row => row.With([.. row.Cells.Select((cell, place) => cell.Length == 0 ? cell : Translate(row, place))]))],
            table.Origin);
    }

    private static string Cell(string text, ColumnSpec? column) => column?.Kind switch
    {
        CellKind.Keyword => Chinese(column.Choices, text),
        CellKind.YesNo => Chinese(Choices.YesNo, text),
        CellKind.Window when text is [>= '0' and <= '9', ..] => text.Replace("d", "天").Replace("h", "小时"),
        CellKind.Window => Chinese(Choices.Windows, text),
        CellKind.Objective when text.Split(':', 3) is ["spread", "tag", var tag] => $"{Choices.Spread.Chinese}:{Choices.Tag.Chinese}:{tag}",
        CellKind.Objective => Chinese(column.Choices, text),
        CellKind.CrewColumns => string.Join('/', Model.Cell.Items(text).Select(name => Chinese(CrewSpecs.Crew.Columns, name))),
        CellKind.CrewSelector => InChinese(text, CrewSpecs.Crew),
        CellKind.PairingSelector => InChinese(text, WorkSpecs.Pairings),
        _ => text,
    };

    private static string InChinese(string selector, TableSpec spec) => new Selector(
        from condition in Selector.Parse(selector).Conditions
        select condition with
        {
            Column = Chinese(spec.Columns, condition.Column),
            Values = [.. condition.Values.Select(value => Cell(value, spec.Column(condition.Column)))],
        }).ToString();

    private static string Chinese(IEnumerable<Term> terms, string name) => terms.FirstOrDefault(term => term.Name == name)?.Chinese ?? name;
}

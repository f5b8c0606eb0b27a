using System.Text.RegularExpressions;
using Crewloom.Formats.Schema;

namespace Crewloom.Formats.Sources;

/// <summary>Tells which of the format's tables a file or a sheet holds.</summary>
internal static partial class SheetNames
{
    private const int TitleRows = 3;

    private static readonly string[] Companions = ["README", "NOTES", "NOTE", "HELP", "GUIDE", "LISTS", "说明", "填写说明", "使用说明", "备注", "选项"];

    /// <summary>The table of this name, with or without a number or a date beside it, as in "表2 任务环" or "crew (1)".</summary>
    public static TableSpec? ByName(string name) => Format.Tables.Find(name) ?? Format.Tables.Find(Bare(name));

    public static TableSpec? Identify(Sheet sheet, string[] names, ColumnMap map)
    {
        // Only a name that says nothing, such as Sheet1, lets the content decide: "limits old" was put aside on purpose.
        return names.Select(name => map.TableIn(name) ?? ByName(name)).FirstOrDefault(spec => spec is not null)
            ?? (Bare(sheet.Name).Length == 0 && !names.Any(IsCompanion) ? ByTitle(sheet) ?? ByHeader(sheet) : null);
    }

    /// <summary>The one table whose columns the header names best. A roster has the columns of <c>pinned</c>, so that is never guessed.</summary>
    public static TableSpec? ByHeader(Sheet sheet)
    {
        if (sheet.Rows.Take(TitleRows + 1).Any(row => row.Cells.Any(cell => LimitPhrase.Parse(cell) is not null)))
        {
            return RuleSpecs.Limits;
        }

        var best = Format.Tables.Select(spec => (Spec: spec, Score: TableFinder.Score(sheet, new Headings(spec, ColumnMap.None))))
            .Where(each => each.Score >= Math.Max(1, each.Spec.Columns.Count(column => column.IsRequired)))
            .Where(each => each.Spec != SettingSpecs.Table || sheet.Rows.Any(row => Format.Settings.Find(row[0]) is not null))
            .GroupBy(each => each.Score, each => each.Spec).MaxBy(equal => equal.Key);
        return best?.ToArray() is [var only] && only != CrewSpecs.Pinned ? only : null;
    }

    /// <summary>Whether something of this name is expected beside a scenario's tables, and needs no warning.</summary>
    public static bool IsCompanion(string name) => Companions.Contains(Spelling.NameKey(name))
        || name.Contains("roster", StringComparison.OrdinalIgnoreCase) || name.Contains("排班表", StringComparison.Ordinal);

    private static TableSpec? ByTitle(Sheet sheet) => sheet.Rows.Take(TitleRows)
        .Select(row => row.Cells.Where(cell => cell.Length > 0).Distinct().ToArray() is [var title] ? ByName(title) : null)
        .FirstOrDefault(spec => spec is not null);

    private static string Bare(string name) => Numbering().Replace(Spelling.NameKey(name), "");

    [GeneratedRegex(@"^(?:(?:SHEET|TABLE|TABELLE|FEUIL|HOJA|工作表|表)(?=\d|$))?(?:\d[\d年月]*)?|\d[\d年月]*$")]
    private static partial Regex Numbering();
}

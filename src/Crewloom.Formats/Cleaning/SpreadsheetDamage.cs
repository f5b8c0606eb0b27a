using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Cleaning;

/// <summary>Names what a spreadsheet did to a cell, where the cell would otherwise pass for text or get a puzzling error.</summary>
internal static class SpreadsheetDamage
{
    private static readonly string[] ErrorValues = ["#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!"];

    public static void Report(Table table, TableSpec spec, ProblemList problems)
    {
        for (var place = 0; place < table.Columns.Count; place++)
        {
            var kind = spec.Column(table.Columns[place])?.Kind;
            var severity = kind == CellKind.Text || (kind is null && table.Name != "combinations") ? Severity.Warning : Severity.Error;
            var isId = kind is CellKind.Code or CellKind.CrewId or CellKind.PairingId;
            for (var index = 0; index < table.Rows.Count; index++)
            {
                var row = table.Rows[index];
                if (DamageTo(row[place], row.Origin, isId) is { } text)
                {
                    problems.Add(severity, table, row, table.Columns[place], row[place], text);
                }
            }
        }
    }

    private static Message? DamageTo(string cell, Origin origin, bool isId) => cell switch
    {
        ['#', '#', '#', ..] when !cell.AsSpan().ContainsAnyExcept('#') => new(
            "Excel saved this in place of a value that it could not show. Widen the column, and save again.", "Excel 无法显示该值，保存成了 ###。请加宽该列后重新保存。"),
        ['#', ..] when ErrorValues.Contains(cell) => new("The cell's formula gives an error. Mend it, or type the value.", "单元格的公式出错。请修正公式，或直接输入值。"),
        ['=', ..] when origin.UnsavedFormulas.Contains(cell) => new(
            "This formula has no saved value. Open the workbook in a spreadsheet, and save it again.", "该公式没有保存计算结果。请用表格软件打开工作簿并重新保存。"),
        [_, '.' or ',', .., 'E', '+', _, _] when isId => new(
            "Excel has turned this long id into a rounded number. Format the column as text, and enter the ids again.",
            "Excel 把这个长编号变成了科学计数法，末位已丢失。请将该列设为文本格式后重新输入。"),
        _ => null,
    };
}

using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Sources;

/// <summary>The rows of a CSV file or a worksheet that are not empty, before the header among them is known.</summary>
internal sealed class Sheet(Origin origin)
{
    private readonly List<Row> _rows = [];
    private int _width;

    public Origin Origin => origin;

    public IReadOnlyList<Row> Rows => _rows;

    /// <exception cref="InputException">The sheet passes a size limit.</exception>
    public void Add(string[] cells, int number)
    {
        var width = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
        if (width == 0)
        {
            return;
        }

        _width = Math.Max(_width, width);
        if (_rows.Count > InputLimits.Rows || _width > InputLimits.Columns || (long)_rows.Count * _width > InputLimits.Cells)
        {
            throw Refusal(number, new(
                $"The table passes the limit of {InputLimits.Rows} rows, {InputLimits.Columns} columns or {InputLimits.Cells} cells. Remove what is not needed.",
                $"表格超过 {InputLimits.Rows} 行、{InputLimits.Columns} 列或 {InputLimits.Cells} 个单元格的上限。请删去不需要的内容。"));
        }

        if (Array.Exists(cells, cell => cell.Length > InputLimits.CellLength))
        {
            throw Refusal(number, new(
                $"A cell is longer than the limit of {InputLimits.CellLength} characters. Look for a quotation mark that is not closed.",
                $"单元格超过 {InputLimits.CellLength} 个字符的上限。请检查是否有未闭合的引号。"));
        }

        _rows.Add(new Row(cells.Length > InputLimits.Columns ? cells[..width] : cells, origin, number));
    }

    public InputException Refusal(int row, Message text) =>
        new([new InputProblem(Severity.Error, text) { File = origin.File, Sheet = origin.Sheet, Row = row }]);
}

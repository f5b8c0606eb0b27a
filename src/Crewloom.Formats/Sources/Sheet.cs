using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Sources;

/// <summary>The rows of a CSV file or a worksheet that are not empty, before the header among them is known.</summary>
internal sealed class Sheet(Origin origin)
{
    private readonly List<Row> _rows = [];

    public Origin Origin => origin;

    public IReadOnlyList<Row> Rows => _rows;

    /// <summary>Up to the last cell that holds anything.</summary>
    public int Width { get; private set; }

    public string Name => origin.Sheet ?? Path.GetFileNameWithoutExtension(origin.File) ?? "";

    /// <exception cref="InputException">The sheet passes a size limit.</exception>
    public void Add(string[] cells, int number)
    {
        var (width, longest, isEmpty) = (0, 0, true);
        for (var place = 0; place < cells.Length; place++)
        {
            // Print shortens a table with a row of dots, which is as good as empty.
            var cell = cells[place];
            isEmpty = isEmpty && cell is not "." && !cell.AsSpan().ContainsAnyExcept('.', '…');
            (width, longest) = (cell.Length > 0 ? place + 1 : width, Math.Max(longest, cell.Length));
        }

        if (isEmpty)
        {
            return;
        }

        Width = Math.Max(Width, width);
        CheckSize(_rows.Count, Width);
        if (longest > InputLimits.CellLength)
        {
            throw Refusal(number, new(
                $"A cell is longer than the limit of {InputLimits.CellLength} characters. Shorten it.",
                $"单元格超过 {InputLimits.CellLength} 个字符的上限。请缩短。"));
        }

        _rows.Add(new Row(cells.Length > InputLimits.Columns ? cells[..InputLimits.Columns] : cells, origin, number));
    }

    /// <exception cref="InputException">The size passes a limit.</exception>
    public void CheckSize(int rows, int columns)
    {
        var (limit, what) = rows > InputLimits.Rows ? (InputLimits.Rows, new Message("rows", "行"))
            : columns > InputLimits.Columns ? (InputLimits.Columns, new Message("columns", "列"))
            : (long)rows * columns > InputLimits.Cells ? (InputLimits.Cells, new Message("cells", "个单元格"))
            : default;
        if (limit > 0)
        {
            throw Refusal(null, new(
                $"The table is larger than the limit of {limit} {what.English}. Delete what the period does not need.",
                $"表格超过 {limit} {what.Chinese}的上限。请删去本排班周期不需要的内容。"));
        }
    }

    public InputException Refusal(int? row, Message text) => new([Problem(Severity.Error, text) with { Row = row }]);

    public InputProblem Problem(Severity severity, Message text) => new(severity, text) { File = origin.File, Sheet = origin.Sheet };
}

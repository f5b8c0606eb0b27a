using System.Collections.ObjectModel;

namespace Crewloom.Formats.Tables;

/// <summary>The file or sheet that rows came from, so that a problem can be shown where the planner will find it.</summary>
internal sealed record Origin(string? File = null, string? Sheet = null)
{
    public static Origin Nowhere { get; } = new();

    public int HeaderRow { get; init; } = 1;

    /// <summary>Whether semicolons part the cells, as they do where the comma is the decimal mark.</summary>
    public bool UsesSemicolons { get; init; }

    /// <summary>The headings as they were written, by the names that the format gives their columns.</summary>
    public IReadOnlyDictionary<string, string> Headings { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>Cells with one of these texts are formulas whose value the workbook does not hold.</summary>
    public IReadOnlySet<string> UnsavedFormulas { get; init; } = ReadOnlySet<string>.Empty;

    public Origin WithHeading(string column, string heading) =>
        this with { Headings = new Dictionary<string, string>(Headings) { [column] = heading } };

    public override string ToString() => Sheet is null ? File ?? "" : $"{File} [{Sheet}]";
}

/// <summary>A row of text cells. <see cref="Number"/> is the one that a spreadsheet shows beside it.</summary>
internal readonly struct Row(string[] cells, Origin origin, int number)
{
    public IReadOnlyList<string> Cells => cells;

    public Origin Origin => origin;

    public int Number => number;

    /// <summary>Empty outside the row, so that a column that a table lacks reads as empty cells.</summary>
    public string this[int index] => (uint)index < (uint)cells.Length ? cells[index] : "";

    public Row With(string[] newCells) => new(newCells, origin, number);

    public Row With(Origin newOrigin) => new(cells, newOrigin, number);

    /// <summary>The cells at these places, in this order.</summary>
    public Row Taking(int[] places)
    {
        var whole = this;
        return With(Array.ConvertAll(places, place => whole[place]));
    }

    public Row With(int index, string value)
    {
        var copy = new string[cells.Length];
        cells.CopyTo(copy, 0);
        copy[index] = value;
        return With(copy);
    }
}

using System.Globalization;

namespace Crewloom.Model;

/// <summary>A row that a <see cref="Selector"/> can test. Age and dated qualifications make the answer depend on the day.</summary>
internal interface ISelectable
{
    string Id { get; }

    /// <summary>The list in a column; for the empty name, a person's grade and rank or a pairing's tags.</summary>
    IReadOnlyList<string> Values(string column, int day);
}

internal enum Comparison
{
    AnyOf,
    NoneOf,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// <summary>One test of a column. A numeric comparison has its bound as the only value.</summary>
internal sealed record Condition(string Column, Comparison Comparison, IReadOnlyList<string> Values)
{
    private static readonly string[] Symbols = ["=", "!=", "<", "<=", ">", ">="];

    public bool IsNumeric => Comparison is not (Comparison.AnyOf or Comparison.NoneOf);

    public static Condition Parse(string text)
    {
        var at = text.AsSpan().IndexOfAny("=<>");
        if (at < 0)
        {
            return new Condition("", Comparison.AnyOf, Cell.Items(text));
        }

        var start = text[at] == '=' && at > 0 && text[at - 1] == '!' ? at - 1 : at;
        var end = text[at] != '=' && text.AsSpan(at + 1).StartsWith("=") ? at + 2 : at + 1;
        return new Condition(text[..start].Trim(), (Comparison)Array.IndexOf(Symbols, text[start..end]), Cell.Items(text[end..]));
    }

    public bool Holds(ISelectable row, int day)
    {
        // Lists of people who may not fly together make this the commonest test by far.
        if (Column == "id" && !IsNumeric)
        {
            return Values.Contains(row.Id) == (Comparison == Comparison.AnyOf);
        }

        var own = row.Values(Column, day);
        if (!IsNumeric)
        {
            return SharesValue(own) == (Comparison == Comparison.AnyOf);
        }

        // A lifted comparison is false where either side is null, as it must be on an empty cell.
        double? have = Cell.Number(own), bound = Cell.Number(Values);
        return Comparison switch
        {
            Comparison.Less => have < bound,
            Comparison.LessOrEqual => have <= bound,
            Comparison.Greater => have > bound,
            _ => have >= bound,
        };
    }

    public override string ToString() => (Column.Length == 0 ? "" : Column + Symbols[(int)Comparison]) + string.Join('/', Values);

    private bool SharesValue(IReadOnlyList<string> own)
    {
        for (var index = 0; index < own.Count; index++)
        {
            if (Values.Contains(own[index]))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>Picks crew or pairings: every condition must hold.</summary>
internal sealed class Selector(IEnumerable<Condition> conditions)
{
    private readonly Condition[] _conditions = [.. conditions];

    public static Selector Everything { get; } = new([]);

    public IReadOnlyList<Condition> Conditions => _conditions;

    /// <summary>Reads the clean form. Whether its columns and values exist is for the reader of a scenario to check.</summary>
    public static Selector Parse(string text) =>
        new(text.Split('&', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(Condition.Parse));

    public bool Selects(Pairing pairing) => Selects(pairing, pairing.Days.First);

    public bool Selects(ISelectable row, int day)
    {
        foreach (var condition in _conditions)
        {
            if (!condition.Holds(row, day))
            {
                return false;
            }
        }

        return true;
    }

    public override string ToString() => string.Join<Condition>(" & ", _conditions);
}

/// <summary>Lists and numbers in the clean form of a cell.</summary>
internal static class Cell
{
    public static string[] Items(string text) => text.Split('/', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public static string[] Of(double number) => [number.ToString(CultureInfo.InvariantCulture)];

    /// <summary>The number in a cell with one value; <c>H:MM</c> counts as hours.</summary>
    public static double? Number(IReadOnlyList<string> values)
    {
        if (values.Count != 1)
        {
            return null;
        }

        var text = values[0].AsSpan();
        var colon = text.IndexOf(':');
        return colon < 0 ? Parse(text) : Parse(text[..colon]) + (Parse(text[(colon + 1)..]) / 60);
    }

    private static double? Parse(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;
}

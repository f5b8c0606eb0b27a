using System.Globalization;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Cleaning;

/// <summary>Spells out lists of grades: "C15 C14", "C15、C14", "C7-C10" and "C7+".</summary>
internal sealed class GradeLists
{
    private static readonly string[] Dashes = ["-", "~", "至", "到", ".."];
    private static readonly string[] Upwards = ["+", "及以上", "以上"];

    private readonly Unifier _names = new();
    private readonly List<(string Name, string Rank)> _highestFirst;

    /// <summary>Without a grades table, the crew's grades form a series for each prefix, in which a larger number is higher.</summary>
    public GradeLists(Table grades, Table crew)
    {
        if (grades.Rows.Count > 0)
        {
            _highestFirst = [.. grades.Rows.Select(row => (grades.Cell(row, "grade"), grades.Cell(row, "rank")))];
            _highestFirst.ForEach(grade => _names.Define(grade.Name));
            _highestFirst = _highestFirst.ConvertAll(grade =>
                (grade.Name, grade.Rank.Length > 0 ? _names.Unify(grade.Rank) : Spelling.Stem(grade.Name)));
            return;
        }

        _names = Unifier.Of(crew.Values("grade"));
        _highestFirst =
            [.. crew.Values("grade").Select(_names.Unify).Distinct().OrderByDescending(Number).Select(name => (name, Spelling.Stem(name)))];
        IsByNumber = true;
    }

    /// <summary>An open range that the table's order makes run toward smaller numbers, which may not be what was meant.</summary>
    public (string Written, string Read)? Surprise { get; private set; }

    private bool IsByNumber { get; }

    public string One(string text) => _names.Find(text) ?? Spelling.Plain(text);

    public string Clean(string text) => _names.Find(text) ?? string.Join('/', Lists.Split(text).SelectMany(Expand).Distinct());

    private static int? Number(string name) =>
        int.TryParse(name.AsSpan(Spelling.Stem(name).Length), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private IEnumerable<string> Expand(string item) => _names.Find(item) is { } name
        ? [name]
        : Range(item) ?? (item.Contains(' ') ? item.Split(' ', StringSplitOptions.RemoveEmptyEntries).SelectMany(Expand) : [item]);

    private string[]? Range(string item)
    {
        if (Array.Find(Upwards, mark => item.EndsWith(mark, StringComparison.Ordinal)) is { } upward)
        {
            var range = Between(item[..^upward.Length].Trim(), null);
            Surprise ??= range is [var top, .., var bottom] && Number(top) < Number(bottom) ? (item, string.Join('/', range)) : null;
            return range;
        }

        return Dashes.Select(dash => item.Split(dash, StringSplitOptions.TrimEntries)).Where(ends => ends is [{ Length: > 0 }, { Length: > 0 }])
            .Select(ends => Between(ends[0], ends[1].All(char.IsAsciiDigit) ? Spelling.Stem(ends[0]) + ends[1] : ends[1]))
            .FirstOrDefault(range => range is not null);
    }

    /// <summary>From one grade to another, or to the top of its rank; null where that names no grades.</summary>
    private string[]? Between(string from, string? to)
    {
        if (IsByNumber)
        {
            var (first, last) = (Number(from), to is null ? int.MaxValue : Number(to));
            bool InSeries(string name) => Spelling.ValueKey(Spelling.Stem(name)) == Spelling.ValueKey(Spelling.Stem(from));
            string[] series = [.. _highestFirst.Select(grade => grade.Name).Where(name => InSeries(name) && InSeries(to ?? from)
                && Number(name) is var number && ((number >= first && number <= last) || (number <= first && number >= last)))];
            return series.Length > 0 ? series : null;
        }

        var start = _highestFirst.FindIndex(grade => grade.Name == _names.Find(from));
        var end = to is null ? 0 : _highestFirst.FindIndex(grade => grade.Name == _names.Find(to));
        return start < 0 || end < 0 ? null :
        [
            .. _highestFirst[Math.Min(start, end)..(Math.Max(start, end) + 1)]
                .Where(grade => grade.Rank == _highestFirst[start].Rank || (to is not null && _highestFirst[start].Rank != _highestFirst[end].Rank))
                .Select(grade => grade.Name),
        ];
    }
}

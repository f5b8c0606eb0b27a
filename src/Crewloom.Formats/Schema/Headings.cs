using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Schema;

/// <summary>Knows which column of a table a heading stands for, by the format's names and by the scenario's own <c>columns</c> table.</summary>
internal sealed class Headings
{
    private static readonly string[] MinuteUnits = ["MIN", "MINS", "MINUTES", "分", "分钟"];
    private static readonly string[] Comments =
        ["NOTE", "NOTES", "COMMENT", "COMMENTS", "REMARK", "REMARKS", "DESCRIPTION", "NAME", "备注", "说明", "姓名", "序号"];

    private readonly Dictionary<string, string> _columns = [];
    private readonly Dictionary<string, string> _mapped = [];

    public Headings(TableSpec spec, ColumnMap map)
    {
        Spec = spec;
        foreach (var term in Terms(spec))
        {
            foreach (var key in term.Keys)
            {
                _columns.TryAdd(key, term.Name);
            }
        }

        foreach (var (heading, column) in map.For(spec.Name))
        {
            _mapped[Spelling.ValueKey(heading)] = column;
            Mapping.Add((heading, column));
        }
    }

    public TableSpec Spec { get; }

    /// <summary>What the <c>columns</c> table says of this table.</summary>
    public List<(string Heading, string Column)> Mapping { get; } = [];

    /// <summary>The table's columns, and the date parts of its times.</summary>
    public static IEnumerable<Term> Terms(TableSpec spec) => spec.Columns.Concat(spec.Columns.Select(column => column.DatePart).OfType<Term>());

    /// <summary>A heading's name and what follows it in brackets or after a slash: a unit, a clock, or the name in another language.</summary>
    public static (string Name, string Remark) Split(string heading)
    {
        var plain = Spelling.Plain(heading);
        var at = plain.AsSpan().IndexOfAny("([/\n【");
        return at <= 0 ? (plain, "") : (plain[..at], Spelling.NameKey(plain[at..]));
    }

    /// <summary>What the heading of a column said after its name.</summary>
    public static string RemarkOn(Origin origin, string column) => Split(origin.Headings.GetValueOrDefault(column, "")).Remark;

    public static bool IsMinutes(string remark) => MinuteUnits.Contains(remark);

    /// <summary>Whether a column of this heading is plainly for people to read.</summary>
    public static bool IsComment(string heading) => Comments.Contains(Spelling.NameKey(heading));

    public bool IsMapped(string heading) => _mapped.Count > 0 && _mapped.ContainsKey(Spelling.ValueKey(heading));

    /// <summary>The format's name for a heading, or null.</summary>
    public string? ColumnOf(string heading) =>
        IsMapped(heading) ? _mapped[Spelling.ValueKey(heading)]
        : _columns.GetValueOrDefault(Spelling.NameKey(heading)) ?? _columns.GetValueOrDefault(Spelling.NameKey(Split(heading).Name));

    /// <summary>How many of the table's columns these cells name.</summary>
    public int Score(IEnumerable<string> cells) => cells.Where(cell => cell.Length > 0).Select(ColumnOf).OfType<string>().Distinct().Count();
}

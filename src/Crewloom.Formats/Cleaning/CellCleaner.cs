using System.Text.RegularExpressions;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using NodaTime;

namespace Crewloom.Formats.Cleaning;

/// <summary>Rewrites cells in the clean form, by their kind. What it cannot read it leaves, for the scenario's builder to report.</summary>
internal sealed partial class CellCleaner
{
    private static readonly string[] Blanks = ["-", "--", "/", "N/A", "n/a", "无", "NULL", "null", "NaN", "nan"];

    private readonly Func<string, Draft> _draft;
    private readonly Unifier _airports;
    private readonly Unifier _qualifications = new();
    private readonly Unifier _tags = new();

    /// <summary>The names that other tables refer to are read from <paramref name="draft"/> when they are first needed.</summary>
    public CellCleaner(Func<string, Draft> draft)
    {
        _draft = draft;
        _airports = Unifier.Of(draft("crew").Column("base").Texts);
        Crew = new SelectorCleaner(draft("crew"), CrewSpecs.Crew, this);
        Pairings = new SelectorCleaner(draft("pairings"), WorkSpecs.Pairings, this);
    }

    public Conventions Conventions { get; set; } = new();

    public SelectorCleaner Crew { get; }

    public SelectorCleaner Pairings { get; }

    public GradeLists Grades => field ??= new GradeLists(Plain("grades", "grade"), _draft("crew").ToTable());

    public Vocabulary CrewIds => field ??= Vocabulary.OfCrew(Plain("crew", "id").Values("id"));

    public Vocabulary PairingIds => field ??= Vocabulary.OfPairings(Plain("pairings", "id").Values("id"));

    private Unifier Complements => field ??= Unifier.Of(_draft("combinations").Column("complement").Texts);

    public static bool IsDate(CellKind kind) => kind is CellKind.Date or CellKind.BirthDate or CellKind.Time or CellKind.EndTime;

    public void Clean(Column column, CellKind kind) => Clean(column, new ColumnSpec("", "", kind, default));

    /// <summary>Dates are only made ready here: <see cref="DateColumns"/> reads all those of a table together.</summary>
    public void Clean(Column column, ColumnSpec spec)
    {
        foreach (var row in MayBeBlank(spec.Kind) ? column.Filled : [])
        {
            if (column[row] is { Length: <= 4 } text && Blanks.Contains(Spelling.Plain(text)) && (spec.Kind, text) is not (CellKind.YesNo, "无"))
            {
                column[row] = "";
            }
        }

        if (spec.Kind is CellKind.Number or CellKind.Count or CellKind.Duration)
        {
            NumberColumns.Clean(column, spec.Kind, Conventions);
        }
        else if (spec.Kind is not (CellKind.Text or CellKind.Varies) && !IsDate(spec.Kind))
        {
            column.Map(spec.Kind is CellKind.Qualifications or CellKind.Tags ? text => Lists.Clean(text, ItemCleaner(spec)) : ItemCleaner(spec));
        }
    }

    /// <summary>Cleans one value of a column, or one item of its list.</summary>
    public Func<string, string> ItemCleaner(ColumnSpec spec) => spec.Kind switch
    {
        CellKind.Keyword => spec.Choices.NameOf,
        CellKind.YesNo => Choices.YesNo.NameOf,
        CellKind.Zone => Zone,
        CellKind.Window => Window,
        CellKind.CrewId => text => CrewIds.Find(text) ?? text,
        CellKind.PairingId => text => PairingIds.Find(text) ?? text,
        CellKind.Airport => _airports.Unify,
        CellKind.Complement => text => Complements.Find(text) ?? text,
        CellKind.Grade => text => Grades.One(text),
        CellKind.Grades => text => Grades.Clean(text),
        CellKind.Qualifications => _qualifications.Unify,
        CellKind.Tags => _tags.Unify,
        CellKind.CrewColumns => text => Lists.Clean(text.Replace('+', '/'), Crew.ComparedColumn),
        CellKind.CrewSelector => Crew.Clean,
        CellKind.PairingSelector => Pairings.Clean,
        CellKind.Objective => Objective,
        _ => Spelling.Plain,
    };

    public string Tag(string text) => _tags.Find(text) ?? text;

    // A dash or N/A is how people write "nothing here", but it may be a real code, and an empty selector picks everything.
    private static bool MayBeBlank(CellKind kind) => IsDate(kind) || kind is CellKind.Number or CellKind.Count or CellKind.Duration
        or CellKind.YesNo or CellKind.Window or CellKind.Grades or CellKind.Qualifications or CellKind.Tags;

    private static string Zone(string text)
    {
        var zones = DateTimeZoneProviders.Tzdb;
        if (zones.GetZoneOrNull(text) is not null && !text.StartsWith("UTC", StringComparison.Ordinal))
        {
            return text;
        }

        // The IANA names of fixed offsets have their sign reversed.
        var key = Spelling.ValueKey(text);
        var offset = WholeHourOffset().Match(key);
        return offset.Success
            ? $"Etc/GMT{(offset.Groups["sign"].Value == "+" ? '-' : '+')}{offset.Groups["hours"].Value}"
            : Choices.Zones.Find(text)?.Name ?? zones.Ids.FirstOrDefault(id => Spelling.ValueKey(id.Replace("_", "")) == key.Replace("_", ""))
                ?? text;
    }

    private static string Window(string text) => RollingWindow().Match(Spelling.ValueKey(text)) is { Success: true } match
        ? match.Groups["count"].Value + (match.Groups["hours"].Success ? "h" : "d")
        : Choices.Windows.NameOf(text);

    [GeneratedRegex("^(?:UTC|GMT)(?<sign>[-+])0?(?<hours>[0-9]{1,2})(?::?00)?$")]
    private static partial Regex WholeHourOffset();

    [GeneratedRegex("^(?:任意|连续|每)*(?<count>[0-9]+)(?:DAYS?|D|天|日|个日历日|(?<hours>HOURS?|HRS?|H|小时))内?$")]
    private static partial Regex RollingWindow();

    private string Objective(string text) => Spelling.Plain(text).Split(':', 3, StringSplitOptions.TrimEntries) switch
    {
        [var spread, var tag, var name] when Is(Choices.Spread, spread) && Is(Choices.Tag, tag) => $"spread:tag:{Tag(name)}",
        [var spread, var measure] when Is(Choices.Spread, spread) => $"spread:{Choices.Measures.NameOf(measure)}",
        _ => Choices.Objectives.NameOf(text),
    };

    private static bool Is(Term term, string text) => term.Keys.Contains(Spelling.NameKey(text));

    private Table Plain(string table, string column)
    {
        _draft(table).Column(column).Map(Spelling.Plain);
        return _draft(table).ToTable();
    }
}

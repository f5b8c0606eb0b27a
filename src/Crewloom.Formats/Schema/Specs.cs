using Crewloom.Model;

namespace Crewloom.Formats.Schema;

/// <summary>A name in the format, its Chinese name, and the other spellings that are read as it.</summary>
internal record Term(string Name, string Chinese)
{
    /// <summary>Parted by <c>|</c>.</summary>
    public string Aliases { get; init; } = "";

    public IEnumerable<string> Spellings => [Name, Chinese, .. Aliases.Split('|', StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>What each spelling is compared by. A symbol has no letters, and stands for itself.</summary>
    public IEnumerable<string> Keys => Spellings.Select(spelling => Spelling.NameKey(spelling) is { Length: > 0 } key ? key : spelling);

    public string In(Language language) => language == Language.Chinese ? Chinese : Name;
}

/// <summary>What a cell holds, which decides the forms in which it may be written.</summary>
internal enum CellKind
{
    /// <summary>Kept exactly as written.</summary>
    Text,

    /// <summary>An id or a code that this column defines.</summary>
    Code,
    Number,

    /// <summary>A number that never has three decimals, so that <c>7,621</c> is thousands.</summary>
    Count,
    Duration,
    Date,
    BirthDate,
    Time,

    /// <summary>A time for which a date alone means the end of that day.</summary>
    EndTime,
    YesNo,

    /// <summary>One of the column's <see cref="ColumnSpec.Choices"/>.</summary>
    Keyword,
    Zone,
    Window,
    CrewId,
    PairingId,
    Airport,
    Complement,

    /// <summary>One grade or rank.</summary>
    Grade,
    Grades,
    Qualifications,
    Tags,
    CrewColumns,
    CrewSelector,
    PairingSelector,
    Objective,

    /// <summary>Another cell of the row decides, as a limit's rule does for its value.</summary>
    Varies,
}

/// <summary>A column or a setting. <see cref="Note"/> explains it in the template.</summary>
internal sealed record ColumnSpec(string Name, string Chinese, CellKind Kind, Message Note) : Term(Name, Chinese)
{
    public IReadOnlyList<Term> Choices { get; init; } = [];

    public bool IsRequired { get; init; }

    /// <summary>For a time: the headings of a separate column that holds its date.</summary>
    public Term? DatePart { get; init; }
}

/// <summary>A table. <see cref="Note"/> explains it in the template.</summary>
internal sealed record TableSpec(string Name, string Chinese, Message Note, IReadOnlyList<ColumnSpec> Columns) : Term(Name, Chinese)
{
    /// <summary>Whether further columns have a use, as seats or for selectors.</summary>
    public bool TakesOtherColumns { get; init; }

    public ColumnSpec? Column(string name) => Columns.FirstOrDefault(column => column.Name == name);
}

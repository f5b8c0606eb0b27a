using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using NodaTime;

namespace Crewloom.Formats.Building;

/// <summary>A row being read.</summary>
internal readonly struct Entry(Table table, Row row, ProblemList problems)
{
    public Row Row => row;

    public Field this[string column] => new(table, row, column, table.Cell(row, column), problems);

    public Field this[int place] => new(table, row, table.Columns[place], row[place], problems);

    /// <summary>The cells of some columns, for selectors.</summary>
    public Dictionary<string, string> Cells(IEnumerable<string> columns)
    {
        var cells = new Dictionary<string, string>();
        foreach (var column in columns)
        {
            cells.TryAdd(column, table.Cell(row, column));
        }

        return cells;
    }
}

internal static class Entries
{
    public static IEnumerable<Entry> Read(this Table table, ProblemList problems) => table.Rows.Select(row => new Entry(table, row, problems));
}

/// <summary>A clean cell being read. Each reading gives null for an empty cell, and null and an error for a wrong one.</summary>
internal readonly struct Field(Table table, Row row, string column, string text, ProblemList problems)
{
    public string Text => text;

    public bool IsEmpty => text.Length == 0;

    public int RowNumber => row.Number;

    public string[] Items => IsEmpty ? [] : Cell.Items(text);

    public void Error(Message message) => problems.Add(Severity.Error, table, row, column, text, message);

    public void Warn(Message message) => problems.Add(Severity.Warning, table, row, column, text, message);

    public Field Required()
    {
        if (IsEmpty && table.Has(column))
        {
            Error(Faults.Empty);
        }
        else if (IsEmpty)
        {
            problems.AddAtHeading(Severity.Error, table, column, Faults.MissingColumn(table, column));
        }

        return this;
    }

    /// <summary>Minutes, from <paramref name="least"/> up to <paramref name="mostHours"/> hours.</summary>
    public int? Duration(int least = 0, int mostHours = InputLimits.Hours) => (CleanText.Duration(text) ?? CleanText.Hours(text)) switch
    {
        null => Refuse<int>(Faults.NotDuration),
        var minutes when minutes < least => Refuse<int>(Faults.Below(Clock.FormatDuration(least))),
        var minutes when minutes > mostHours * Clock.MinutesPerHour => Refuse<int>(Faults.TooLong(mostHours)),
        var minutes => minutes,
    };

    public double? Number(double least = 0, double most = InputLimits.Number) => CleanText.Number(text) switch
    {
        null => Refuse<double>(Faults.NotNumber),
        var number when number < least => Refuse<double>(Faults.Below(Cell.Of(least)[0])),
        var number when number > most => Refuse<double>(Faults.Above(Cell.Of(most)[0])),
        var number => number,
    };

    public int? Count(int least = 0, int most = (int)InputLimits.Number) => Number(least, most) switch
    {
        null => null,
        double number when double.IsInteger(number) => (int)number,
        _ => Refuse<int>(Faults.NotWhole),
    };

    public int? Date() => CleanText.Date(text) ?? Refuse<int>(Faults.NotDate);

    /// <summary>Minutes since 1970 UTC. A time without an offset is on the clock of <paramref name="zone"/>.</summary>
    public int? Time(DateTimeZone zone)
    {
        if (CleanText.Time(text) is not { } time)
        {
            return Refuse<int>(Faults.NotTime);
        }

        if (time.Offset is { } offset)
        {
            return time.Minute - offset;
        }

        // An offset that holds from a day before to a day after leaves no doubt, and spares the costly mapping.
        var interval = zone.GetZoneInterval(Clock.ToInstant(time.Minute - Clock.MinutesPerDay));
        if (interval.Contains(Clock.ToInstant(time.Minute + Clock.MinutesPerDay)))
        {
            return time.Minute - (interval.WallOffset.Seconds / 60);
        }

        var mapping = zone.MapLocal(time.Local);
        return mapping.Count == 1 ? time.Minute - (mapping.EarlyInterval.WallOffset.Seconds / 60) : Refuse<int>(Faults.ClockChange(mapping, time));
    }

    /// <summary>The time from this cell to a later one. Both are required.</summary>
    public TimeRange? Until(Field end, DateTimeZone zone) => (Required().Time(zone), end.Required().Time(zone)) switch
    {
        (int from, int to) when from < to => new TimeRange(from, to),
        (int, int) => end.Refuse<TimeRange>(Faults.EndNotAfter(text)),
        _ => null,
    };

    public bool? YesNo() => text switch
    {
        "yes" => true,
        "no" => false,
        _ => Refuse<bool>(Faults.NotYesNo),
    };

    public DateTimeZone? Zone()
    {
        var zone = IsEmpty ? null : DateTimeZoneProviders.Tzdb.GetZoneOrNull(text);
        if (zone is null && !IsEmpty)
        {
            Error(Faults.UnknownZone(text));
        }

        return zone;
    }

    public T? Keyword<T>()
        where T : struct, Enum =>
        IsEmpty ? null : KeywordsOf<T>.Values.TryGetValue(text, out var value) ? value : Refuse<T>(Faults.NotAmong(text, KeywordsOf<T>.Values.Keys));

    public string? OneOf(IReadOnlyCollection<string> choices) => OneOf(Vocabulary.OfChoices(choices, Faults.Keyword));

    public string? OneOf(Vocabulary known)
    {
        var name = IsEmpty ? null : known.Find(text);
        if (name is null && !IsEmpty)
        {
            Error(known.Unknown(text));
        }

        return name;
    }

    /// <summary>Whether this is the first row with this text. <paramref name="seen"/> holds the row in which each text came first.</summary>
    public bool IsUnique(Dictionary<string, int> seen)
    {
        if (IsEmpty || seen.TryAdd(text, row.Number))
        {
            return !IsEmpty;
        }

        Error(Faults.Duplicate(seen[text]));
        return false;
    }

    private T? Refuse<T>(Message message)
        where T : struct
    {
        if (!IsEmpty)
        {
            Error(message);
        }

        return null;
    }

    private static class KeywordsOf<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<string, T> Values = Enum.GetValues<T>().ToDictionary(value => value.Keyword());
    }
}

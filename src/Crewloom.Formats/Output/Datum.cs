using System.Globalization;
using Crewloom.Model;

namespace Crewloom.Formats.Output;

internal enum DatumKind
{
    Text,
    Flag,
    Count,
    Decimal,

    /// <summary>A small figure, such as a spread, that needs four decimals.</summary>
    Fine,

    /// <summary>Minutes.</summary>
    Duration,

    /// <summary>Minutes since 1970 on the local clock.</summary>
    Time,
}

/// <summary>A value in an output table. It keeps its type, so that a workbook can sum it and a CSV file can print it.</summary>
internal readonly record struct Datum(DatumKind Kind, double Number, string? Text = null)
{
    public static implicit operator Datum(string? text) => new(DatumKind.Text, 0, text);

    public static Datum Flag(bool value) => new(DatumKind.Flag, value ? 1 : 0);

    public static Datum Count(double count) => new(DatumKind.Count, count);

    public static Datum Decimal(double number) => new(DatumKind.Decimal, number);

    public static Datum Fine(double number) => new(DatumKind.Fine, number);

    /// <summary>A part of a minute rounds up, as in the checker's messages.</summary>
    public static Datum Duration(double minutes) => new(DatumKind.Duration, Math.Ceiling(minutes - 1e-6) + 0.0);

    public static Datum Time(int minute, ZoneCalendar calendar) =>
        new(DatumKind.Time, minute + (calendar.Zone.GetUtcOffset(Clock.ToInstant(minute)).Seconds / 60));

    /// <summary>A local time in a format of <see cref="DateTime"/>.</summary>
    public string FormatTime(string format) => DateTime.UnixEpoch.AddMinutes(Number).ToString(format, CultureInfo.InvariantCulture);

    /// <summary>The value as the scenario format writes it.</summary>
    public override string ToString() => Kind switch
    {
        DatumKind.Text => Text ?? "",
        DatumKind.Flag => Number > 0 ? "yes" : "",
        DatumKind.Count => Number.ToString("0.##", CultureInfo.InvariantCulture),
        DatumKind.Decimal => Number.ToString("0.00", CultureInfo.InvariantCulture),
        DatumKind.Fine => Number.ToString("0.0000", CultureInfo.InvariantCulture),
        DatumKind.Duration => Clock.FormatDuration(Number),
        _ => FormatTime("yyyy-MM-dd HH:mm"),
    };
}

/// <summary>A column of an output table: its name in CSV, its heading for people, and its value.</summary>
internal sealed record Column<TRow>(string Key, Message Heading, Func<TRow, Datum> Read)
{
    /// <summary>The same column for rows that lead to this one's.</summary>
    public Column<TOuter> Via<TOuter>(Func<TOuter, TRow> inner) => new(Key, Heading, row => Read(inner(row)));
}

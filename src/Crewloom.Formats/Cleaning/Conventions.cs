using Crewloom.Model;
using NodaTime;

namespace Crewloom.Formats.Cleaning;

internal enum DecimalMark
{
    Point,
    Comma,
}

internal enum EndDates
{
    Inclusive,
    Exclusive,
}

internal enum LegTimes
{
    Scenario,
    Local,
    Utc,
}

/// <summary>What the settings say on how to read the other cells. Null is a setting that was not given.</summary>
internal sealed record Conventions
{
    public DateOrder? DateOrder { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public EndDates? EndDates { get; init; }

    public LegTimes LegTimes { get; init; }

    public DayRange? Period { get; init; }

    public DateTimeZone Zone { get; init; } = DateTimeZone.Utc;
}

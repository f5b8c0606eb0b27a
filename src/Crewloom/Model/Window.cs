using NodaTime;

namespace Crewloom.Model;

internal enum WindowKind
{
    None,
    Period,
    Month,
    Year,

    /// <summary>Any so many consecutive calendar days.</summary>
    Days,

    /// <summary>Any so many consecutive hours, starting at any minute.</summary>
    Hours,

    /// <summary>One given day.</summary>
    Date,
}

/// <summary>The stretch of time over which a limit counts. <see cref="Number"/> is the days, the hours or the day number.</summary>
internal readonly record struct Window(WindowKind Kind, int Number = 0)
{
    public static Window Period => new(WindowKind.Period);

    public static Window Month => new(WindowKind.Month);

    public static Window Year => new(WindowKind.Year);

    public static Window Days(int count) => new(WindowKind.Days, count);

    public static Window Hours(int count) => new(WindowKind.Hours, count);

    /// <summary>Every calendar window of this kind that holds one of the days, in order. The period always counts.</summary>
    public IEnumerable<DayRange> Around(IEnumerable<int> days, DayRange period)
    {
        var length = Number;
        IEnumerable<DayRange> windows = Kind switch
        {
            WindowKind.Period => [period],
            WindowKind.Month => days.Select(MonthOf),
            WindowKind.Year => days.Select(YearOf),
            WindowKind.Days => days.SelectMany(day => Enumerable.Range(day - length + 1, length)).Distinct()
                .Select(first => new DayRange(first, first + length - 1)),
            _ => throw new InvalidOperationException($"The window '{this}' is not made of calendar days."),
        };
        return windows.Distinct().OrderBy(window => window.First);
    }

    public override string ToString() => Kind switch
    {
        WindowKind.None => "",
        WindowKind.Days => $"{Number}d",
        WindowKind.Hours => $"{Number}h",
        WindowKind.Date => Clock.FormatDay(Number),
        _ => Kind.Keyword(),
    };

    private static DayRange MonthOf(int day)
    {
        var date = Clock.ToDate(day);
        return new DayRange(day - date.Day + 1, Clock.ToDay(date.With(DateAdjusters.EndOfMonth)));
    }

    private static DayRange YearOf(int day)
    {
        var date = Clock.ToDate(day);
        return new DayRange(day - date.DayOfYear + 1, Clock.ToDay(new LocalDate(date.Year, 12, 31)));
    }
}

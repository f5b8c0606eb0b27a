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
        if (Kind == WindowKind.Period)
        {
            return [period];
        }

        var windows = new List<DayRange>();
        foreach (var day in days.Order())
        {
            var (earliest, latestStart) = Kind switch
            {
                WindowKind.Month => (MonthOf(day), MonthOf(day).First),
                WindowKind.Year => (YearOf(day), YearOf(day).First),
                WindowKind.Days => (new DayRange(day - Number + 1, day), day),
                _ => throw new InvalidOperationException($"The window '{this}' is not made of calendar days."),
            };
            for (var first = windows.Count == 0 ? earliest.First : Math.Max(earliest.First, windows[^1].First + 1); first <= latestStart; first++)
            {
                windows.Add(new DayRange(first, first + earliest.Count - 1));
            }
        }

        return windows;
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
        var date = Clock.ToDateOnly(day);
        return new DayRange(day - date.Day + 1, day - date.Day + DateTime.DaysInMonth(date.Year, date.Month));
    }

    private static DayRange YearOf(int day)
    {
        var date = Clock.ToDateOnly(day);
        return new DayRange(day - date.DayOfYear + 1, day - date.DayOfYear + (DateTime.IsLeapYear(date.Year) ? 366 : 365));
    }
}

using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Rules;
using Crewloom.Rules.Limits;

namespace Crewloom.Regulations.Lines;

/// <summary>A cap on hours in a window. A month window with a number is that many consecutive calendar months.</summary>
internal sealed record CumulativeRule(Provision Provision, Workload Workload, Window Window, ZoneCalendar Calendar, bool SplitsAtMidnight)
    : ITimelineRule
{
    public bool IsRolling => Window.Kind == WindowKind.Hours;

    public static Message Name(Workload workload) =>
        workload == Workload.FlightDuty ? new("flight duty", "飞行值勤期") : workload == Workload.Block ? Excess.FlightTime : Wording.Of(HourKind.Duty);

    /// <summary>Where the hours of some work fall. Unless they are split, a leg or a duty belongs to the day on which it starts.</summary>
    public IEnumerable<Stretch> HoursOf(WorkProfile work) =>
        from stretch in work.Stretches(Workload)
        where stretch.Minutes > 0
        select SplitsAtMidnight || IsRolling || work.Duties is [] or [{ IsSingle: false }]
            ? stretch
            : stretch with { Time = stretch.Time with { End = stretch.Time.Start + 1 } };

    /// <summary>The calendar windows that hold one of the days, in order.</summary>
    public IEnumerable<TimeRange> WindowsAround(IEnumerable<int> days)
    {
        var windows = Window.Around(days, default);
        if (Window is { Kind: WindowKind.Month, Number: > 1 and var months })
        {
            windows = windows.SelectMany(month => Enumerable.Range(0, months), (month, back) => Clock.ToDate(month.First).PlusMonths(-back))
                .Distinct().Order().Select(first => new DayRange(Clock.ToDay(first), Clock.ToDay(first.PlusMonths(months)) - 1));
        }

        return windows.Select(Calendar.TimeOf);
    }

    public int LooksBackTo(int minute) =>
        IsRolling ? minute - (Window.Number * Clock.MinutesPerHour) : WindowsAround([Calendar.DayOf(minute)]).First().Start;

    public IEnumerable<Violation> Check(Timeline timeline)
    {
        var hours = Shares(timeline);
        if (hours.Sum(share => (long)share.Stretch.Minutes) <= Provision.Value)
        {
            return [];
        }

        return HourWindows.Breaches(hours, WindowsOf(hours), Provision.Value)
            .Select(breach => Provision.Broken(Describe(breach), timeline.Person, breach.Pairings));
    }

    /// <summary>The fullest window to which an assigned pairing adds; null where there is none.</summary>
    public WindowFigure? Fullest(Timeline timeline) => Shares(timeline) is var hours ? HourWindows.Fullest(hours, WindowsOf(hours), Calendar) : null;

    private List<HourShare> Shares(Timeline timeline) =>
        [.. timeline.Work.SelectMany(HoursOf, (work, stretch) => new HourShare(work.Pairing, stretch))];

    private IEnumerable<TimeRange> WindowsOf(List<HourShare> hours) => IsRolling
        ? HourWindows.Peaks(hours, Window)
        : WindowsAround(hours.Where(share => share.Pairing is not null).SelectMany(share => Calendar.DaysTouched(share.Stretch.Time).All).Distinct());

    private Message Describe(HourBreach breach) => breach.Describe(
        Name(Workload),
        Provision.Value,
        IsRolling ? HourWindows.Format(breach.Window, Calendar) : Clock.FormatDays(Calendar.DaysTouched(breach.Window)));
}

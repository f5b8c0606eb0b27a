using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Rules;

namespace Crewloom.Advice.Carry;

/// <summary>How far back, and how finely, a period's rules look.</summary>
internal sealed class Reach
{
    private const int LeastDaysInDetail = 14;

    public Reach(Scenario scenario)
    {
        var (calendar, limits) = (scenario.Calendar, scenario.Parts.Limits);
        FirstReport = scenario.Pairings.Select(pairing => pairing.Time.Start).Append(calendar.Midnight(scenario.Period.First)).Min();
        Pack = scenario.Crew.Take(1).SelectMany(Rulebook.For(scenario).LineRules).OfType<RegulationRule>().FirstOrDefault();
        CountsWorkingDays = limits.Any(limit => limit.Kind is LimitKind.MaxConsecutiveDays or LimitKind.MinDaysOff);

        var (firstDay, rules) = (calendar.DayOf(FirstReport), Pack?.Rules ?? []);
        var offDays = rules.OfType<CumulativeRule>().Where(cap => cap.IsRolling || cap.Calendar.Midnight(firstDay) != calendar.Midnight(firstDay));
        var byTheMinute = limits.Where(limit => limit is { Window.Kind: WindowKind.Hours, Kind: LimitKind.MaxBlock or LimitKind.MaxCredit });
        ByTheMinuteFrom = Earliest(byTheMinute, offDays.Where(cap => cap.Workload == Workload.Block), int.MaxValue);

        var inDetail = rules.Where(rule => rule is not CumulativeRule { Window.Kind: WindowKind.Month or WindowKind.Year }).Concat(offDays);
        DetailFrom = Earliest(limits.Where(limit => !IsCalendarTotal(limit)), inDetail, calendar.Midnight(firstDay - LeastDaysInDetail));

        int Earliest(IEnumerable<Limit> own, IEnumerable<ITimelineRule> regulated, int latest) =>
            own.Select(Opening).Concat(regulated.Select(rule => rule.LooksBackTo(FirstReport))).Append(latest).Min();

        int Opening(Limit limit) => limit.Window.Kind switch
        {
            WindowKind.Hours => FirstReport - (limit.Window.Number * Clock.MinutesPerHour),
            WindowKind.Days or WindowKind.Month or WindowKind.Year =>
                calendar.Midnight(limit.Window.Around([firstDay], scenario.Period).First().First),
            _ when limit.Kind == LimitKind.MaxConsecutiveDays => calendar.Midnight(firstDay - Math.Min(limit.Value, 366)),
            _ => FirstReport,
        };
    }

    /// <summary>No pairing of the period starts before this minute.</summary>
    public int FirstReport { get; }

    /// <summary>Of what ended before this minute, the rules need only each calendar month's totals.</summary>
    public int DetailFrom { get; }

    /// <summary>From this minute on, a window may open in the middle of a day, so that each leg's hours must stand where they fell.</summary>
    public int ByTheMinuteFrom { get; }

    public bool CountsWorkingDays { get; }

    public RegulationRule? Pack { get; }

    private static bool IsCalendarTotal(Limit limit) =>
        limit is { Kind: LimitKind.MaxBlock or LimitKind.MaxDuty or LimitKind.MaxCredit, Window.Kind: WindowKind.Month or WindowKind.Year };
}

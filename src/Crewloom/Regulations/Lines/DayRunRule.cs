using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Rules;

namespace Crewloom.Regulations.Lines;

/// <summary>The days that a duty adds to a run, and those on which it may not be part of a run that is too long. Either may be empty.</summary>
internal readonly record struct DayMarks(DayRange Counted, DayRange Barred)
{
    public static DayRange NoDays { get; } = new(0, -1);

    public static DayMarks None { get; } = new(NoDays, NoDays);
}

/// <summary>After so many counted days in a row, the next is barred to some duties: China's fifth day, and consecutive nights.</summary>
/// <param name="Provision">The rule.</param>
/// <param name="Days">The longest run that is free of the bar.</param>
/// <param name="MarksOf">The days of a duty, given its person's base.</param>
/// <param name="Describe">The message, given the days of the run as text.</param>
internal sealed record DayRunRule(Provision Provision, int Days, Func<DutyPeriod, string, DayMarks> MarksOf, Func<string, Message> Describe)
    : ITimelineRule
{
    /// <summary>Fewer free days than this do not end a run.</summary>
    public int FreeDaysToRestart { get; init; } = 1;

    /// <summary>Whether a barred duty is barred from every day of a longer run, and not only from its last.</summary>
    public bool BarsWholeRun { get; init; }

    public int LooksBackTo(int minute) => minute - (Days * FreeDaysToRestart * Clock.MinutesPerDay);

    public IEnumerable<DayMarks> Marks(WorkProfile work) => work.Duties.Select(duty => MarksOf(duty, work.Pairing?.Base ?? duty.From));

    public IEnumerable<Violation> Check(Timeline timeline)
    {
        var marks = timeline.Work.SelectMany(Marks, (work, days) => (work.Pairing, Days: days)).ToList();
        var counted = marks.SelectMany(mark => mark.Days.Counted.All, (mark, day) => (day, mark.Pairing)).ToLookup(on => on.day, on => on.Pairing);
        var barred = marks.SelectMany(mark => mark.Days.Barred.All, (mark, day) => (day, mark.Pairing)).ToLookup(on => on.day, on => on.Pairing);
        return from last in BarsWholeRun ? counted : barred
               orderby last.Key
               let before = RunBefore(last.Key, counted.Contains)
               where before.Count == Days && before.Append(last.Key).Any(barred.Contains)
               let pairings = before.SelectMany(day => counted[day]).Concat(last).OfType<Pairing>().ToList()
               where pairings.Count > 0
               select Provision.Broken(Describe(Clock.FormatDays(new(before.Append(last.Key).Min(), last.Key))), timeline.Person, pairings);
    }

    // The counted days that lead up to a day, earliest first, and no more than make a full run.
    private List<int> RunBefore(int last, Func<int, bool> isCounted)
    {
        var run = new List<int>();
        for (var (day, free) = (last - 1, 0); run.Count < Days && free < FreeDaysToRestart; day--)
        {
            free = isCounted(day) ? 0 : free + 1;
            if (free == 0)
            {
                run.Insert(0, day);
            }
        }

        return run;
    }
}

using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Rules;

namespace Crewloom.Regulations.Lines;

/// <summary>Each calendar month holds so many rests of two whole days. Four free days in a row are two of them.</summary>
internal sealed record DoubleDaysOffRule(Provision Provision, ZoneCalendar Calendar) : ITimelineRule
{
    public IEnumerable<int> DutyDays(WorkProfile work) => work.Duties.SelectMany(duty => Calendar.DaysTouched(duty.Time).All);

    public int LooksBackTo(int minute) => Calendar.Midnight(Window.Month.Around([Calendar.DayOf(minute)], default).Single().First);

    public IEnumerable<Violation> Check(Timeline timeline)
    {
        var onDuty = timeline.Work.SelectMany(DutyDays, (work, day) => (day, work.Pairing)).ToLookup(on => on.day, on => on.Pairing);
        return from month in Window.Month.Around(onDuty.Where(day => day.OfType<Pairing>().Any()).Select(day => day.Key), default)
               let rests = CountPairs(month, onDuty.Contains)
               where rests < Provision.Value
               let days = Clock.FormatDays(month)
               select Provision.Broken(new(
                   $"{rests} rests of two whole days, needs {Provision.Value}, in {days}",
                   $"{days} 有 {rests} 次连续两整天的休息，至少需要 {Provision.Value} 次"), timeline.Person, month.All.SelectMany(day => onDuty[day]));
    }

    private static int CountPairs(DayRange month, Func<int, bool> isOnDuty)
    {
        var pairs = 0;
        for (var day = month.First; day < month.Last; day++)
        {
            if (!isOnDuty(day) && !isOnDuty(day + 1))
            {
                (pairs, day) = (pairs + 1, day + 1);
            }
        }

        return pairs;
    }
}

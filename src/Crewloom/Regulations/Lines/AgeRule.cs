using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Rules;

namespace Crewloom.Regulations.Lines;

/// <summary>Nobody flies, or stands by to fly, from a certain birthday on.</summary>
internal sealed record AgeRule(Provision Provision, ZoneCalendar Calendar) : ITimelineRule
{
    /// <summary>The end of the last duty that the ceiling bears on.</summary>
    public static int LastFlying(WorkProfile work) => work.Duties
        .Where(duty => duty.Is(DutyTraits.Flight | DutyTraits.Standby)).Select(duty => duty.FlightDuty.End).DefaultIfEmpty(int.MinValue).Max();

    /// <summary>The first minute of that birthday. Someone born on 29 February has it on the 28th, the safer reading.</summary>
    public int Ceiling(CrewMember? person) =>
        person?.BirthDate is { } born ? Calendar.Midnight(Clock.ToDay(born.PlusYears(Provision.Value))) : int.MaxValue;

    public int LooksBackTo(int minute) => minute;

    public IEnumerable<Violation> Check(Timeline timeline)
    {
        var (ceiling, age) = (Ceiling(timeline.Person), Provision.Value);
        return from work in timeline.Work
               where work.IsAssigned && LastFlying(work) > ceiling
               let birthday = Clock.FormatDay(Calendar.DayOf(ceiling))
               select Provision.Broken(new(
                   $"is {age} from {birthday}, and {work.Pairing} ends after that day begins",
                   $"自 {birthday} 起年满 {age} 周岁，不得执行 {work.Pairing}"), timeline.Person, work.Pairing);
    }
}

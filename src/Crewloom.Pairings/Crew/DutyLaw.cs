using Crewloom.Model;
using Crewloom.Pairings.Network;
using Crewloom.Rules;

namespace Crewloom.Pairings.Crew;

/// <summary>What the regulation pack says of one duty by itself. What depends on the whole pairing is left to <see cref="CrewCheck"/>.</summary>
internal sealed class DutyLaw(Timetable timetable, Complement complement, IRegulation? regulation)
{
    public bool Applies => regulation is not null;

    public bool Allows(Step[] duty) => regulation?.Allows(DutyOf(duty), complement, RestFacility(duty)) ?? true;

    /// <summary>The first flight that the team can take once it has rested.</summary>
    public int FirstAfterLayover(Step[] duty)
    {
        var last = duty[^1].Flight;
        var rest = regulation?.RestAfter(DutyOf(duty), timetable.Flights[duty[0].Flight].From, RestFacility(duty)) ?? 0;
        return rest > timetable.Limits.MinLayover ? timetable.FirstAfterRest(last, rest) : timetable.FirstAfterLayover[last];
    }

    private Duty DutyOf(Step[] steps) =>
        new(new TimeRange(timetable.Report(steps[0].Flight), timetable.Release(steps[^1].Flight)), Route.LegsOf(timetable, steps));

    private int? RestFacility(Step[] steps) =>
        Route.RestFacilityOf([.. steps.Where(step => !step.IsDeadhead).Select(step => timetable.Flights[step.Flight])]);
}

using Crewloom.Pairings.Crew;

namespace Crewloom.Pairings.Network;

/// <summary>The first steps of a route, which keep every pairing limit so far. It never changes: a further step gives a new walk.</summary>
internal sealed record Walk(Fleet Fleet, int Home, Walk? Before, Step Step, int Deadline, int DutyStart, int DutyBlock, int DutyLegs)
{
    public bool IsHome => Timetable.To[Step.Flight] == Fleet.Bases[Home].Airport;

    private Timetable Timetable => Fleet.Timetable;

    /// <summary>Null where the flight leaves no base, or breaks a limit.</summary>
    public static Walk? Start(Fleet fleet, int flight, bool isDeadhead)
    {
        var home = Array.FindIndex(fleet.Bases, each => each.Airport == fleet.Timetable.From[flight]);
        var atBase = home < 0 ? null : new Walk(fleet, home, Before: null, default, fleet.Deadline(home, flight), 0, 0, 0);
        return atBase?.Take(new Step(flight, isDeadhead, StartsDuty: true), before: null);
    }

    /// <summary>The ways to go on, earliest first: in this duty, then after a layover.</summary>
    public IEnumerable<Walk> Onward(Func<int, bool> mayOperate, bool mayDeadhead)
    {
        var dutyEnd = DutyStart + Timetable.Limits.MaxDutyLength;
        var sameDuty = Timetable.OnwardFrom(Timetable.FirstConnection[Step.Flight]).TakeWhile(flight => Timetable.Departure[flight] < dutyEnd)
            .Select(flight => new Step(flight, IsDeadhead: false, StartsDuty: false));
        var nextDuty = Timetable.OnwardFrom(Fleet.Law.FirstAfterLayover(Duty)).TakeWhile(flight => Timetable.Departure[flight] < Deadline)
            .Select(flight => new Step(flight, IsDeadhead: false, StartsDuty: true));
        foreach (var step in sameDuty.Concat(nextDuty))
        {
            if (mayOperate(step.Flight) && Take(step, this) is { } operating)
            {
                yield return operating;
            }

            if (mayDeadhead && Take(step with { IsDeadhead = true }, this) is { } riding)
            {
                yield return riding;
            }
        }
    }

    public Route ToRoute() => new(Timetable, Home, [.. Backward.Reverse()]);

    private IEnumerable<Step> Backward
    {
        get
        {
            for (var walk = this; walk is not null; walk = walk.Before)
            {
                yield return walk.Step;
            }
        }
    }

    private Step[] Duty => [.. Backward.Take(DutyLegs).Reverse()];

    private Walk? Take(Step step, Walk? before)
    {
        var (limits, release) = (Timetable.Limits, Timetable.Release(step.Flight));
        var (start, block, legs) = step.StartsDuty ? (Timetable.Report(step.Flight), 0, 1) : (DutyStart, DutyBlock, DutyLegs + 1);
        block += step.IsDeadhead ? 0 : Timetable.Block[step.Flight];
        if (release > Deadline || release - start > limits.MaxDutyLength || block > limits.MaxDutyBlock || legs > limits.MaxDutyLegs)
        {
            return null;
        }

        var next = new Walk(Fleet, Home, before, step, Deadline, start, block, legs);
        return !Fleet.Law.Applies || Fleet.Law.Allows(next.Duty) ? next : null;
    }
}

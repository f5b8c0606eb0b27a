using Crewloom.Model;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Checks;

/// <summary>The times on duty of every trip and of every person's work activities, in order of start.</summary>
internal sealed class DutyTimes(Problem problem)
{
    public Jagged<TimeRange> OfTrip { get; } =
        new(problem.Pairings.Select(pairing => pairing.Timing.Stretches(HourKind.Duty).Select(duty => duty.Time)));

    public Jagged<TimeRange> OfPerson { get; } = new(problem.Crew.Select(person =>
        problem.Scenario.ActivitiesOf(person).Where(activity => activity.IsWork).Select(activity => activity.Time)));
}

/// <summary>Walks the free stretches and the windows together: each stretch that is long enough serves a run of windows.</summary>
internal sealed class LongRestCheck(Problem problem, int least, DayWindows windows, DutyTimes duties) : LineCheck
{
    private readonly Trip[] _trips = problem.Trips;
    private readonly TimeRange[] _windows =
        [.. windows.All.Select(days => new TimeRange(problem.Horizon.Midnight(days.First), problem.Horizon.Midnight(days.Last + 1)))];

    public override bool Allows(LineProbe line)
    {
        var next = 0;
        foreach (var position in line.Added)
        {
            var holding = windows.Holding(_trips[line.Trips[position]]);
            next = Math.Max(next, holding.Start);
            if (least > 0 && next < holding.End && !AreAllServed(line, position, _windows.AsSpan(next, holding.End - next)))
            {
                return false;
            }

            next = holding.End;
        }

        return true;
    }

    private bool AreAllServed(LineProbe line, int position, ReadOnlySpan<TimeRange> unserved)
    {
        var trips = line.Trips;
        while (position > 0 && _trips[trips[position - 1]].End > unserved[0].Start)
        {
            position--;
        }

        var activities = duties.OfPerson[line.Person];
        ReadOnlySpan<TimeRange> flown = [];
        var freeFrom = unserved[0].Start;
        while (true)
        {
            if (flown.IsEmpty && position < trips.Length)
            {
                flown = duties.OfTrip[trips[position++]];
            }

            var duty = new TimeRange(int.MaxValue, int.MaxValue);
            if (!activities.IsEmpty && (flown.IsEmpty || activities[0].Start < flown[0].Start))
            {
                duty = activities[0];
                activities = activities[1..];
            }
            else if (!flown.IsEmpty)
            {
                duty = flown[0];
                flown = flown[1..];
            }

            while (Math.Min(duty.Start, unserved[0].End) - Math.Max(freeFrom, unserved[0].Start) >= least)
            {
                unserved = unserved[1..];
                if (unserved.IsEmpty)
                {
                    return true;
                }
            }

            freeFrom = Math.Max(freeFrom, duty.End);
            if (freeFrom > unserved[0].End - least)
            {
                return false;
            }
        }
    }
}

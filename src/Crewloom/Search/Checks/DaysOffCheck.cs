using Crewloom.Search.Compiled;

namespace Crewloom.Search.Checks;

internal sealed class DaysOffCheck(Problem problem, int least, DayWindows windows) : LineCheck
{
    private readonly Trip[] _trips = problem.Trips;

    public override bool Allows(LineProbe line)
    {
        var working = line.WorkingDays;
        var next = 0;
        foreach (var position in line.Added)
        {
            var holding = windows.Holding(_trips[line.Trips[position]]);
            for (next = Math.Max(next, holding.Start); next < holding.End; next++)
            {
                var days = windows.All[next];
                if (days.Count - DayBits.Count(working, days.First, days.Last) < least)
                {
                    return false;
                }
            }
        }

        return true;
    }
}

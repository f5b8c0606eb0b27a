using Crewloom.Search.Compiled;

namespace Crewloom.Search.Checks;

internal sealed class ConsecutiveDaysCheck(Problem problem, int most) : LineCheck
{
    private readonly Trip[] _trips = problem.Trips;

    public override bool Allows(LineProbe line)
    {
        var working = line.WorkingDays;
        foreach (var position in line.Added)
        {
            if (DayBits.RunThrough(working, _trips[line.Trips[position]].FirstDay) > most)
            {
                return false;
            }
        }

        return true;
    }
}

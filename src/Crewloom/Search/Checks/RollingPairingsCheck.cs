using Crewloom.Search.Compiled;

namespace Crewloom.Search.Checks;

/// <summary>One trip too many in a row fit a window if the first's last day and the last's first day do.</summary>
internal sealed class RollingPairingsCheck(Problem problem, int most, int days) : LineCheck
{
    private readonly Trip[] _trips = problem.Trips;

    public override bool Allows(LineProbe line)
    {
        var trips = line.Trips;
        for (var last = most; last < trips.Length; last++)
        {
            if (_trips[trips[last]].FirstDay - _trips[trips[last - most]].LastDay < days)
            {
                return false;
            }
        }

        return true;
    }
}

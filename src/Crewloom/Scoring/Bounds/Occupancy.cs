using Crewloom.Model;

namespace Crewloom.Scoring.Bounds;

/// <summary>A count that changes over time, such as the people who are tied up.</summary>
internal sealed class Occupancy
{
    private readonly Dictionary<int, int> _changes = [];

    public void Add(TimeRange time, int count)
    {
        if (time.Length > 0)
        {
            _changes[time.Start] = _changes.GetValueOrDefault(time.Start) + count;
            _changes[time.End] = _changes.GetValueOrDefault(time.End) - count;
        }
    }

    /// <summary>Each minute at which the count changes, in order, and the count from then on.</summary>
    public (int[] Minutes, int[] Counts) Steps()
    {
        var (minutes, counts) = (new int[_changes.Count], new int[_changes.Count]);
        _changes.Keys.CopyTo(minutes, 0);
        Array.Sort(minutes);
        for (var (step, count) = (0, 0); step < minutes.Length; step++)
        {
            counts[step] = count += _changes[minutes[step]];
        }

        return (minutes, counts);
    }
}

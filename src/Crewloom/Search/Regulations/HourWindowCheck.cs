using Crewloom.Model;
using Crewloom.Rules.Limits;

namespace Crewloom.Search.Regulations;

/// <summary>A cap on hours in a window that may start at any minute.</summary>
internal sealed class HourWindowCheck(ItemHours hours, int limit, Window window) : SequenceCheck
{
    private readonly int _length = window.Minutes();

    public override bool Allows(in Sequence line)
    {
        var added = hours.Hull(line.Added);
        if (added.Start > added.End)
        {
            return true;
        }

        var reach = new TimeRange(added.Start + 1 - _length, added.End - 1 + _length);
        var near = hours.Near(line.Items, reach);
        if (hours.SurelyFit(near, reach, limit) || hours.SurelyFitEveryWindow(near, _length, limit))
        {
            return true;
        }

        // The fullest window starts or ends with some hours, or holds just one minute of them.
        foreach (var item in near)
        {
            foreach (var (time, _) in hours.Of(item))
            {
                if (Breaks(near, added, time.Start) || Breaks(near, added, time.End - _length)
                    || Breaks(near, added, time.End - 1) || Breaks(near, added, time.Start + 1 - _length))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool Breaks(ReadOnlySpan<int> near, TimeRange added, int start)
    {
        var time = new TimeRange(start, start + _length);
        return time.Overlaps(added) && !hours.SurelyFit(near, time, limit) && hours.Breaks(near, time, limit);
    }
}

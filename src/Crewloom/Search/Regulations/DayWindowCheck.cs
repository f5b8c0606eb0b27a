using Crewloom.Model;
using Crewloom.Regulations.Lines;

namespace Crewloom.Search.Regulations;

/// <summary>A cap on hours in consecutive days of a pack's own calendar, which need not be the scenario's.</summary>
internal sealed class DayWindowCheck : SequenceCheck
{
    private readonly ItemHours _hours;
    private readonly int _limit;
    private readonly int _longest;
    private readonly int _origin;
    private readonly TimeRange[] _windows;

    // For each hour from the origin: the first and the last window that reach into it.
    private readonly (int First, int Last)[] _around;

    public DayWindowCheck(ItemHours hours, CumulativeRule rule)
    {
        var flown = hours.Flown;
        (_hours, _limit, _origin) = (hours, rule.Provision.Value, flown.Start);
        _windows = [.. rule.WindowsAround(rule.Calendar.DaysTouched(flown).All)];
        _longest = _windows.Max(window => window.Length);
        _around =
        [
            .. from hour in Enumerable.Range(0, ((flown.Length - 1) / Clock.MinutesPerHour) + 1)
               let time = new TimeRange(_origin + (hour * Clock.MinutesPerHour), _origin + ((hour + 1) * Clock.MinutesPerHour))
               select (Array.FindIndex(_windows, time.Overlaps), Array.FindLastIndex(_windows, time.Overlaps)),
        ];
    }

    public override bool Allows(in Sequence line)
    {
        var added = _hours.Hull(line.Added);
        if (added.Start > added.End)
        {
            return true;
        }

        var (first, last) = (Around(added.Start).First, Around(added.End - 1).Last);
        var reach = new TimeRange(_windows[first].Start, _windows[last].End);
        if (_hours.SurelyFit(line.Items, reach, _limit))
        {
            return true;
        }

        var near = _hours.Near(line.Items, reach);
        if (_hours.SurelyFitEveryWindow(near, _longest, _limit))
        {
            return true;
        }

        foreach (var window in _windows.AsSpan(first..(last + 1)))
        {
            if (_hours.Breaks(near, window, _limit))
            {
                return false;
            }
        }

        return true;
    }

    // Fixed work between two added trips can reach beyond all trips.
    private (int First, int Last) Around(int minute) => _around[Math.Clamp((minute - _origin) / Clock.MinutesPerHour, 0, _around.Length - 1)];
}

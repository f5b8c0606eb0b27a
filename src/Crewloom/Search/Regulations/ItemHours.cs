using Crewloom.Model;
using Crewloom.Rules.Limits;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Regulations;

/// <summary>Some kind of hours, for every item of a <see cref="WorkIndex"/>.</summary>
internal sealed class ItemHours
{
    private readonly int _firstFixed;
    private readonly Jagged<Stretch> _stretches;

    // All of an item's minutes, and the time from the first to the last. With none, it overlaps nothing.
    private readonly Stretch[] _wholes;

    public ItemHours(WorkIndex index, IEnumerable<IEnumerable<Stretch>> hours)
    {
        Stretch[][] stretches = [.. hours.Select(own => own.Where(stretch => stretch.Minutes > 0).ToArray())];
        (_firstFixed, _stretches) = (index.FirstFixed, new(stretches));
        _wholes = Array.ConvertAll(stretches, own => own.Length == 0
            ? new Stretch(new TimeRange(int.MaxValue, int.MinValue), 0)
            : new Stretch(new TimeRange(own.Min(each => each.Time.Start), own.Max(each => each.Time.End)), own.Sum(each => each.Minutes)));
    }

    /// <summary>From the first hours of any trip to the last; some one minute if they have none.</summary>
    public TimeRange Flown => Hull([.. Enumerable.Range(0, _firstFixed)]) is var hull && hull.Start < hull.End ? hull : new TimeRange(0, 1);

    public ReadOnlySpan<Stretch> Of(int item) => _stretches[item];

    /// <summary>From the first of these items' hours to the last; it ends before it starts if they have none.</summary>
    public TimeRange Hull(ReadOnlySpan<int> items)
    {
        var (start, end) = (int.MaxValue, int.MinValue);
        foreach (var item in items)
        {
            (start, end) = (Math.Min(start, _wholes[item].Time.Start), Math.Max(end, _wholes[item].Time.End));
        }

        return new TimeRange(start, end);
    }

    /// <summary>Whether the items that reach into a time are within a limit even if each counts whole.</summary>
    public bool SurelyFit(ReadOnlySpan<int> items, TimeRange time, int limit)
    {
        var (total, wholes) = (0L, _wholes);
        foreach (var item in items)
        {
            ref readonly var whole = ref wholes[item];
            total += whole.Minutes & -(whole.Time.Start < time.End & time.Start < whole.Time.End ? 1 : 0);
        }

        return total <= limit;
    }

    /// <summary>The items from the first that reaches into a time to the last.</summary>
    public ReadOnlySpan<int> Near(ReadOnlySpan<int> items, TimeRange time)
    {
        var (first, end) = (0, items.Length);
        while (first < end && !_wholes[items[first]].Time.Overlaps(time))
        {
            first++;
        }

        while (first < end && !_wholes[items[end - 1]].Time.Overlaps(time))
        {
            end--;
        }

        return items[first..end];
    }

    /// <summary>Whether no window of some length can exceed a limit: whichever item comes first in it, the window ends that long after it.</summary>
    public bool SurelyFitEveryWindow(ReadOnlySpan<int> items, int length, int limit)
    {
        for (var first = 0; first < items.Length; first++)
        {
            if (_wholes[items[first]] is { Minutes: > 0, Time.End: var end }
                && !SurelyFit(items[first..], new TimeRange(int.MinValue, end + length), limit))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a window is over a limit with an assigned item adding to it.</summary>
    public bool Breaks(ReadOnlySpan<int> items, TimeRange window, int limit)
    {
        var (total, assigned) = (0.0, false);
        foreach (var item in items)
        {
            var share = Within(item, window);
            total += share;
            assigned |= item < _firstFixed & share > 0;
        }

        return assigned && total > limit + MaxHoursRule.Tolerance;
    }

    public double Within(int item, TimeRange window)
    {
        var (time, minutes) = _wholes[item];
        if (!time.Overlaps(window))
        {
            return 0;
        }

        if (window.Start <= time.Start && time.End <= window.End)
        {
            return minutes;
        }

        var share = 0.0;
        foreach (var stretch in _stretches[item])
        {
            share += stretch.Within(window);
        }

        return share;
    }
}

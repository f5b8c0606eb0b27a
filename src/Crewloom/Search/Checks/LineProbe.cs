using Crewloom.Search.Compiled;

namespace Crewloom.Search.Checks;

/// <summary>A proposed line as the checks see it. Each thread reuses one.</summary>
internal sealed class LineProbe(Problem problem)
{
    private readonly Trip[] _times = problem.Trips;
    private readonly ulong[] _workingDays = new ulong[problem.Horizon.Words];
    private int[] _trips = [];
    private int[] _added = [];
    private int _count;
    private int _addedCount;
    private bool _hasWorkingDays;

    public int Person { get; private set; }

    /// <summary>In time order.</summary>
    public ReadOnlySpan<int> Trips => _trips.AsSpan(0, _count);

    /// <summary>The positions in <see cref="Trips"/> that are new, in order; at least one.</summary>
    public ReadOnlySpan<int> Added => _added.AsSpan(0, _addedCount);

    /// <summary>The days of the horizon that a trip or a work activity touches, as <see cref="DayBits"/>.</summary>
    public ReadOnlySpan<ulong> WorkingDays
    {
        get
        {
            if (!_hasWorkingDays)
            {
                MarkWorkingDays();
            }

            return _workingDays;
        }
    }

    /// <summary>Whether the first <paramref name="count"/> trips, in index order, are legal, given that <paramref name="legal"/> is.</summary>
    public bool IsLegal(int person, int[] trips, int count, ReadOnlySpan<int> legal)
    {
        (Person, _trips, _count, _addedCount, _hasWorkingDays) = (person, trips, count, 0, false);
        if (_added.Length < count)
        {
            _added = new int[trips.Length];
        }

        var spacing = problem.Lines.SpacingOf(person);
        var (known, readyAt) = (0, int.MinValue);
        for (var position = 0; position < count; position++)
        {
            var trip = trips[position];
            if (_times[trip].Start < readyAt)
            {
                return false;
            }

            readyAt = spacing.ReadyAfter(_times[trip]);
            while (known < legal.Length && legal[known] < trip)
            {
                known++;
            }

            if (known == legal.Length || legal[known] != trip)
            {
                _added[_addedCount++] = position;
                if (!problem.Eligibility.MayFly(person, trip))
                {
                    return false;
                }
            }
        }

        return _addedCount == 0 || PassesChecks();
    }

    private bool PassesChecks()
    {
        foreach (var check in problem.Lines.ChecksOf(Person))
        {
            if (!check.Allows(this))
            {
                return false;
            }
        }

        return true;
    }

    private void MarkWorkingDays()
    {
        var fixedDays = problem.Lines.FixedWorkingDays(Person);
        for (var word = 0; word < fixedDays.Length; word++)
        {
            _workingDays[word] = fixedDays[word];
        }

        foreach (var trip in Trips)
        {
            DayBits.Add(_workingDays, _times[trip].FirstDay, _times[trip].LastDay);
        }

        _hasWorkingDays = true;
    }
}

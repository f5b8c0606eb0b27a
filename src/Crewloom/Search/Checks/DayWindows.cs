using Crewloom.Model;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Checks;

/// <summary>The calendar windows of one kind that some trip takes part in, in days of the horizon.</summary>
internal sealed class DayWindows
{
    private readonly int[] _firstHolding;
    private readonly int[] _lastHolding;

    public DayWindows(Problem problem, Window window)
    {
        var horizon = problem.Horizon;
        var flown = problem.Trips.Length == 0 ? [] : new DayRange(problem.Trips.Min(trip => trip.FirstDay), problem.Trips.Max(trip => trip.LastDay)).All;
        All = [.. window.Around(flown.Select(day => day + horizon.Days.First), problem.Scenario.Period).Select(horizon.Relative)];
        (_firstHolding, _lastHolding) = (new int[horizon.Days.Count], new int[horizon.Days.Count]);

        // The period counts for every trip, even one outside it.
        foreach (var day in window.Kind == WindowKind.Period ? [] : flown)
        {
            _firstHolding[day] = Array.FindIndex(All, each => each.Contains(day));
            _lastHolding[day] = Array.FindLastIndex(All, each => each.Contains(day));
        }
    }

    /// <summary>In order.</summary>
    public DayRange[] All { get; }

    public IndexRange Holding(in Trip trip) => new(_firstHolding[trip.FirstDay], _lastHolding[trip.LastDay] + 1);
}

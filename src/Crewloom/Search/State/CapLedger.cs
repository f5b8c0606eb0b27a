using Crewloom.Search.Compiled;

namespace Crewloom.Search.State;

/// <summary>The room that an edit has under the <c>max_crew_at_work</c> limits.</summary>
internal sealed class CapLedger(Problem problem)
{
    private readonly int[] _room = new int[problem.Caps.Limits.Length];
    private readonly List<(int Cell, int People)> _journal = [];
    private int _overfullCells;

    public bool IsKept => _overfullCells == 0;

    public void SetRoom(ReadOnlySpan<int> room) => room.CopyTo(_room);

    /// <summary>Counts a person in (1) or out (-1) on those days of a trip that none of their other trips touches.</summary>
    public void Count(int person, int trip, ReadOnlySpan<int> otherTrips, int people)
    {
        if (_room.Length == 0)
        {
            return;
        }

        foreach (var firstCell in problem.Caps.FirstCellsOf(person))
        {
            for (var day = problem.Trips[trip].FirstDay; day <= problem.Trips[trip].LastDay; day++)
            {
                if (!Touches(otherTrips, day))
                {
                    ref var room = ref _room[firstCell + day];
                    _overfullCells += (room - people < 0 ? 1 : 0) - (room < 0 ? 1 : 0);
                    room -= people;
                    _journal.Add((firstCell + day, people));
                }
            }
        }
    }

    public void Keep() => _journal.Clear();

    public void Undo()
    {
        foreach (var (cell, people) in _journal)
        {
            _room[cell] += people;
        }

        _journal.Clear();
        _overfullCells = 0;
    }

    private bool Touches(ReadOnlySpan<int> trips, int day)
    {
        foreach (var trip in trips)
        {
            if (problem.Trips[trip].FirstDay <= day && day <= problem.Trips[trip].LastDay)
            {
                return true;
            }
        }

        return false;
    }
}

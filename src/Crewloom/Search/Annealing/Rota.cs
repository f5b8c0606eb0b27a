namespace Crewloom.Search.Annealing;

/// <summary>How many moves lie between two tries of one kind: while it keeps succeeding, and while it keeps failing.</summary>
internal readonly record struct Pace(int Busiest, int Idlest);

/// <summary>When each of the dearer moves is next tried on a shard. One that succeeds often enough comes round sooner.</summary>
internal sealed class Rota(int moves)
{
    // Together these hold a move at its busiest while more than about 3 tries in 100 succeed.
    private const double AfterSuccess = 0.7;
    private const double AfterFailure = 1.01;

    private readonly double[] _intervals = new double[moves];
    private readonly long[] _due = new long[moves];
    private long _now;
    private int _next;

    public int? NextDue() => ++_now >= _due[_next] ? _next : null;

    public void Reschedule(int move, bool succeeded, Pace pace)
    {
        _intervals[move] = Math.Clamp(_intervals[move] * (succeeded ? AfterSuccess : AfterFailure), pace.Busiest, pace.Idlest);
        _due[move] = _now + (long)_intervals[move];
        for (var other = 0; other < _due.Length; other++)
        {
            _next = _due[other] < _due[_next] ? other : _next;
        }
    }
}

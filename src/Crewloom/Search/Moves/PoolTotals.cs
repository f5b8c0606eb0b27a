using System.Runtime.Intrinsics;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>The people of one seat class and fairness group, summed for each measure.</summary>
internal struct Pool
{
    public Vector256<double> Size;
    public Vector256<double> Capacity;
    public Vector256<double> Total;
    public Vector256<double> Staged;

    /// <summary>Everybody's value if the total were shared fairly.</summary>
    public readonly Vector256<double> Level => (Total + Staged) / Vector256.MaxNative(Capacity, Vector256.Create(1e-9));
}

/// <summary>Every pool as it stood when the round began. Threads only read it.</summary>
internal sealed class PoolTotals
{
    private readonly RosterState _state;
    private readonly CostTable _costs;
    private readonly int[] _poolOf;

    public PoolTotals(RosterState state)
    {
        (_state, _costs) = (state, state.Problem.Costs);
        var numbers = new Dictionary<(int Group, int Class), int>();
        var keys = _costs.GroupOf.Zip(state.Problem.Teams.ClassOf);
        _poolOf = [.. keys.Select(key => numbers.TryGetValue(key, out var known) ? known : numbers[key] = numbers.Count)];
        Pools = new Pool[numbers.Count * _costs.Width];
        Recount();
    }

    /// <summary>By <see cref="PlaceOf"/>.</summary>
    public Pool[] Pools { get; }

    public int PlaceOf(int person, int part) => (_poolOf[person] * _costs.Width) + part;

    public void Recount()
    {
        Array.Clear(Pools);
        for (var person = 0; person < _poolOf.Length; person++)
        {
            for (var part = 0; part < _costs.Width; part++)
            {
                var own = (person * _costs.Width) + part;
                var counts = Vector256.GreaterThan(_costs.Scales[own], Vector256<double>.Zero);
                ref var pool = ref Pools[PlaceOf(person, part)];
                pool.Size += counts & Vector256<double>.One;
                pool.Capacity += counts & (Vector256<double>.One / _costs.Scales[own]);
                pool.Total += counts & _state.Totals[own];
            }
        }
    }
}

using System.Runtime.Intrinsics;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>
/// Prices a draft as if each person's gain or loss were shared by their pool: the people of one seat class and fairness group.
/// Exchanges within a pool soon make that true. Without this, the jolt to a few lines would freeze the choice of options
/// and downgrades long before the grades were level.
/// </summary>
internal sealed class PoolPricer
{
    private readonly Edit _edit;
    private readonly CostTable _costs;
    private readonly GroupSums _pooled;
    private readonly int[] _poolOf;
    private readonly Pool[] _pools;

    public PoolPricer(Edit edit)
    {
        var problem = edit.State.Problem;
        (_edit, _costs, _pooled) = (edit, problem.Costs, new GroupSums(edit.State));
        var numbers = new Dictionary<(int Group, int Class), int>();
        _poolOf = [.. _costs.GroupOf.Zip(problem.Teams.ClassOf).Select(key => numbers.TryGetValue(key, out var known) ? known : numbers[key] = numbers.Count)];
        _pools = new Pool[numbers.Count * _costs.Width];
    }

    /// <summary>Exchanges between classes move the pools a little, so they are counted afresh for each shift.</summary>
    public void Recount(ReadOnlySpan<int> people)
    {
        Array.Clear(_pools);
        _pooled.CopyFrom(_edit.Sums);
        foreach (var person in people)
        {
            for (var part = 0; part < _costs.Width; part++)
            {
                var (own, scale) = ((person * _costs.Width) + part, _costs.Scales[(person * _costs.Width) + part]);
                var counts = Vector256.GreaterThan(scale, Vector256<double>.Zero);
                ref var pool = ref _pools[(_poolOf[person] * _costs.Width) + part];
                pool.Size += counts & Vector256<double>.One;
                pool.Capacity += counts & (Vector256<double>.One / scale);
                pool.Total += counts & _edit.State.Totals[own];
            }
        }
    }

    /// <summary>The change in the spreads' cost, for a draft that has been priced.</summary>
    public double SpreadChange()
    {
        _pooled.Unstage();
        foreach (var line in _edit.Lines)
        {
            for (var part = 0; part < _costs.Width; part++)
            {
                _pools[(_poolOf[line.Person] * _costs.Width) + part].Staged = Vector256<double>.Zero;
            }
        }

        foreach (var line in _edit.Lines)
        {
            for (var part = 0; part < _costs.Width; part++)
            {
                ref var pool = ref _pools[(_poolOf[line.Person] * _costs.Width) + part];
                var before = pool.Level;
                pool.Staged += line.Totals[part] - _edit.State.Totals[(line.Person * _costs.Width) + part];
                _pooled.Stage(_costs.GroupOf[line.Person], part, pool.Size, before, pool.Level);
            }
        }

        return _pooled.StagedCostChange();
    }

    /// <summary>Takes in the draft last priced, which is about to be committed.</summary>
    public void Apply()
    {
        _pooled.ApplyStaged();
        foreach (var line in _edit.Lines)
        {
            for (var part = 0; part < _costs.Width; part++)
            {
                ref var pool = ref _pools[(_poolOf[line.Person] * _costs.Width) + part];
                (pool.Total, pool.Staged) = (pool.Total + pool.Staged, Vector256<double>.Zero);
            }
        }
    }

    private struct Pool
    {
        public Vector256<double> Size;
        public Vector256<double> Capacity;
        public Vector256<double> Total;
        public Vector256<double> Staged;

        /// <summary>Everybody's value if the total were shared fairly.</summary>
        public readonly Vector256<double> Level => (Total + Staged) / Vector256.MaxNative(Capacity, Vector256.Create(1e-9));
    }
}

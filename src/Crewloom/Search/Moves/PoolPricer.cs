using System.Runtime.Intrinsics;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>
/// Prices a draft as if each person's gain or loss were shared by their pool. Exchanges within a pool soon make that true.
/// Without this, the jolt to a few lines would freeze the choice of options and downgrades long before the grades were level.
/// </summary>
internal sealed class PoolPricer(Edit edit, PoolTotals totals)
{
    private const double MostPartsOnWholePools = 2.5;

    private readonly CostTable _costs = edit.State.Problem.Costs;
    private readonly GroupSums _pooled = new(edit.State);
    private readonly Pool[] _pools = new Pool[totals.Pools.Length];

    /// <summary>Where a base has many parts, each prices against a share of the pools only, or they would all mend the same gap and overshoot.</summary>
    public void Begin(double shareOfBase)
    {
        _pooled.CopyFrom(edit.Sums);
        var share = Math.Min(1, MostPartsOnWholePools * shareOfBase);
        for (var place = 0; place < _pools.Length; place++)
        {
            var whole = totals.Pools[place];
            _pools[place] = new Pool { Size = whole.Size * share, Capacity = whole.Capacity * share, Total = whole.Total * share };
        }
    }

    /// <summary>The change in the spreads' cost, for a draft that has been priced.</summary>
    public double SpreadChange()
    {
        _pooled.Unstage();
        foreach (var line in edit.Lines)
        {
            for (var part = 0; part < _costs.Width; part++)
            {
                _pools[totals.PlaceOf(line.Person, part)].Staged = Vector256<double>.Zero;
            }
        }

        foreach (var line in edit.Lines)
        {
            for (var part = 0; part < _costs.Width; part++)
            {
                ref var pool = ref _pools[totals.PlaceOf(line.Person, part)];
                var before = pool.Level;
                pool.Staged += line.Totals[part] - edit.State.Totals[(line.Person * _costs.Width) + part];
                _pooled.Stage(_costs.GroupOf[line.Person], part, pool.Size, before, pool.Level);
            }
        }

        return _pooled.StagedCostChange();
    }

    /// <summary>Takes in the draft last priced, which is about to be committed.</summary>
    public void Apply()
    {
        _pooled.ApplyStaged();
        foreach (var line in edit.Lines)
        {
            for (var part = 0; part < _costs.Width; part++)
            {
                ref var pool = ref _pools[totals.PlaceOf(line.Person, part)];
                (pool.Total, pool.Staged) = (pool.Total + pool.Staged, Vector256<double>.Zero);
            }
        }
    }
}

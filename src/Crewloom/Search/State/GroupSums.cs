using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.State;

/// <summary>
/// Each fairness group's mean and variance, from which a change to a few people is priced in constant time.
/// Changes are staged, priced, and then applied or dropped.
/// </summary>
internal sealed class GroupSums
{
    private readonly RosterState _state;
    private readonly CostTable _costs;
    private readonly int _width;
    private readonly Vector256<double>[] _meanShifts;
    private readonly Vector256<double>[] _squareShifts;
    private readonly int[] _staged;
    private int _stagedCount;

    public GroupSums(RosterState state)
    {
        (_state, _costs, _width) = (state, state.Problem.Costs, state.Problem.Costs.Width);
        var length = _costs.GroupCount * _width;
        (Means, Variances, Deviations) = (new Vector256<double>[length], new Vector256<double>[length], new Vector256<double>[length]);
        (_meanShifts, _squareShifts, _staged) = (new Vector256<double>[length], new Vector256<double>[length], new int[length]);
        Recount();
    }

    public Vector256<double>[] Means { get; }

    public Vector256<double>[] Variances { get; }

    public Vector256<double>[] Deviations { get; }

    /// <summary>Two passes, as a sum of squares would lose the digits that matter in a very fair roster.</summary>
    public void Recount()
    {
        Array.Clear(Means);
        Array.Clear(Variances);
        var (totals, scales, inverseSizes) = (_state.Totals, _costs.Scales, _costs.InverseSizes);
        for (var own = 0; own < totals.Length; own++)
        {
            var at = (_costs.GroupOf[own / _width] * _width) + (own % _width);
            Means[at] += totals[own] * scales[own] * inverseSizes[at];
        }

        for (var own = 0; own < totals.Length; own++)
        {
            var at = (_costs.GroupOf[own / _width] * _width) + (own % _width);
            var gap = ((totals[own] * scales[own]) - Means[at]) & Vector256.GreaterThan(scales[own], Vector256<double>.Zero);
            Variances[at] += gap * gap * inverseSizes[at];
        }

        for (var at = 0; at < Variances.Length; at++)
        {
            Deviations[at] = Root(Variances[at]);
        }
    }

    public void CopyFrom(GroupSums other)
    {
        other.Means.CopyTo(Means, 0);
        other.Variances.CopyTo(Variances, 0);
        other.Deviations.CopyTo(Deviations, 0);
    }

    public double Cost(IEnumerable<int> groups) =>
        groups.Sum(group => Enumerable.Range(0, _width).Sum(part => Vector256.Dot(_costs.Weights[part], Deviations[(group * _width) + part])));

    /// <summary>The change in cost if only this person, with these totals, gained a trip.</summary>
    public double PriceOfGain(int person, ReadOnlySpan<Vector256<double>> totals, int trip)
    {
        var price = Vector256<double>.Zero;
        for (var part = 0; part < totals.Length; part++)
        {
            var (at, scale) = ((_costs.GroupOf[person] * _width) + part, _costs.Scales[(person * _width) + part]);
            var (gain, gap) = (_costs.Amounts[(trip * _width) + part] * scale, (totals[part] * scale) - Means[at]);
            var shift = gain * _costs.InverseSizes[at];
            price += _costs.Weights[part] * (Root(Variances[at] + (shift * (gap + gap + gain - shift))) - Deviations[at]);
        }

        return Vector256.Sum(price);
    }

    public void Unstage() => _stagedCount = 0;

    /// <summary>Notes that a person's totals would go from the state's to these.</summary>
    public void Stage(int person, ReadOnlySpan<Vector256<double>> totals)
    {
        for (var part = 0; part < totals.Length; part++)
        {
            var own = (person * _width) + part;
            Stage(_costs.GroupOf[person], part, Vector256<double>.One, _state.Totals[own] * _costs.Scales[own], totals[part] * _costs.Scales[own]);
        }
    }

    /// <summary>Notes that so many people of a group would go from one value to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Stage(int group, int part, Vector256<double> people, Vector256<double> before, Vector256<double> after)
    {
        var (at, place) = ((group * _width) + part, 0);
        while (place < _stagedCount && _staged[place] != at)
        {
            place++;
        }

        if (place == _stagedCount)
        {
            (_staged[_stagedCount++], _meanShifts[at], _squareShifts[at]) = (at, Vector256<double>.Zero, Vector256<double>.Zero);
        }

        var shift = (after - before) * people * _costs.InverseSizes[at];
        _meanShifts[at] += shift;
        _squareShifts[at] += shift * (after + before - Means[at] - Means[at]);
    }

    public double StagedCostChange()
    {
        var change = Vector256<double>.Zero;
        foreach (var at in _staged.AsSpan(0, _stagedCount))
        {
            change += _costs.Weights[_width == 1 ? 0 : at % _width] * (Root(StagedVariance(at)) - Deviations[at]);
        }

        return Vector256.Sum(change);
    }

    public void ApplyStaged()
    {
        foreach (var at in _staged.AsSpan(0, _stagedCount))
        {
            Variances[at] = StagedVariance(at);
            Deviations[at] = Root(Variances[at]);
            Means[at] += _meanShifts[at];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Root(Vector256<double> variance) => Vector256.Sqrt(Vector256.MaxNative(variance, Vector256<double>.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> StagedVariance(int at) => Variances[at] + _squareShifts[at] - (_meanShifts[at] * _meanShifts[at]);
}

using System.Runtime.Intrinsics;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>
/// Prices every subset of a few blocks that two people could exchange, eight subsets to a vector.
/// Single precision is enough, as it only screens: the edit prices the chosen subset exactly.
/// </summary>
internal sealed class SubsetPricer(CostTable costs, Edit edit)
{
    public const int MostBlocks = 7;

    private const int BlocksPerVector = 3;
    private const float Never = 1e30f;
    private const float Noise = 1e-8f;

    private readonly float[] _flows = new float[costs.MeasureCount * MostBlocks];
    private readonly float[] _sideCosts = new float[MostBlocks];
    private readonly Vector256<float>[] _prices = new Vector256<float>[1 << (MostBlocks - BlocksPerVector)];
    private readonly Vector256<float>[] _sums = new Vector256<float>[1 << (MostBlocks - BlocksPerVector)];
    private readonly int[] _passing = new int[1 << MostBlocks];
    private int _passingCount;

    public int Count { get; private set; }

    public void Clear() => Count = 0;

    /// <param name="flow">By measure, what the first person gains and the second loses.</param>
    /// <param name="sideCost">The block's cost apart from the spreads.</param>
    public void Add(ReadOnlySpan<double> flow, double sideCost)
    {
        for (var measure = 0; measure < costs.MeasureCount; measure++)
        {
            _flows[(measure * MostBlocks) + Count] = (float)flow[measure];
        }

        _sideCosts[Count++] = (float)sideCost;
    }

    /// <summary>Finds the subsets within the allowance. Gives the smallest rise in cost among all subsets, if any raises it.</summary>
    public double? PriceAll(int first, int second, double allowance)
    {
        for (var unused = Count; unused < BlocksPerVector; unused++)
        {
            _sideCosts[unused] = Never;
        }

        var prices = SumSubsets(_sideCosts, _prices);
        var (firstGroup, secondGroup) = (costs.GroupOf[first], costs.GroupOf[second]);
        for (var measure = 0; measure < costs.MeasureCount; measure++)
        {
            var flows = SumSubsets(_flows.AsSpan(measure * MostBlocks, MostBlocks), _sums);
            var (gains, loses) = (PullOf(first, measure), PullOf(second, measure));
            if (firstGroup == secondGroup)
            {
                AddSpread(prices, flows, firstGroup, measure, gains, loses);
            }
            else
            {
                AddSpread(prices, flows, firstGroup, measure, gains, default);
                AddSpread(prices, flows, secondGroup, measure, default, loses);
            }
        }

        return Screen(prices, (float)allowance);
    }

    /// <summary>A subset within the allowance that was not given before, as a bit mask; 0 when none is left.</summary>
    public int TakeNext(Rng random)
    {
        if (_passingCount == 0)
        {
            return 0;
        }

        var chosen = random.Below(_passingCount);
        var subset = _passing[chosen];
        _passing[chosen] = _passing[--_passingCount];
        return subset;
    }

    private (double Scale, double Gap) PullOf(int person, int measure)
    {
        var scale = costs.Lane(costs.Scales, person, measure);
        return (scale, (costs.Lane(edit.State.Totals, person, measure) * scale) - costs.Lane(edit.Sums.Means, costs.GroupOf[person], measure));
    }

    private Span<Vector256<float>> SumSubsets(ReadOnlySpan<float> values, Span<Vector256<float>> sums)
    {
        sums[0] = (Vector256.Create(0f, 1, 0, 1, 0, 1, 0, 1) * values[0])
            + (Vector256.Create(0f, 0, 1, 1, 0, 0, 1, 1) * values[1])
            + (Vector256.Create(0f, 0, 0, 0, 1, 1, 1, 1) * values[2]);
        var known = 1;
        for (var block = BlocksPerVector; block < Count; block++, known *= 2)
        {
            var value = Vector256.Create(values[block]);
            for (var at = 0; at < known; at++)
            {
                sums[known + at] = sums[at] + value;
            }
        }

        return sums[..known];
    }

    // A flow f turns the group's variance into variance + f × (slope + f × curve).
    private void AddSpread(
        Span<Vector256<float>> prices, ReadOnlySpan<Vector256<float>> flows, int group, int measure, (double Scale, double Gap) gains, (double Scale, double Gap) loses)
    {
        var share = costs.Lane(costs.InverseSizes, group, measure);
        var meanShift = share * (gains.Scale - loses.Scale);
        var slope = Vector256.Create((float)(2 * share * ((gains.Scale * gains.Gap) - (loses.Scale * loses.Gap))));
        var curve = Vector256.Create((float)((share * ((gains.Scale * gains.Scale) + (loses.Scale * loses.Scale))) - (meanShift * meanShift)));
        var variance = Vector256.MaxNative(Vector256.Create((float)costs.Lane(edit.Sums.Variances, group, measure)), Vector256<float>.Zero);
        var (deviation, weight) = (Vector256.Sqrt(variance), Vector256.Create((float)costs.Lane(costs.Weights, 0, measure)));
        for (var at = 0; at < prices.Length; at++)
        {
            var changed = Vector256.MaxNative(variance + (flows[at] * (slope + (flows[at] * curve))), Vector256<float>.Zero);
            prices[at] += weight * (Vector256.Sqrt(changed) - deviation);
        }
    }

    private double? Screen(Span<Vector256<float>> prices, float allowance)
    {
        var leastRise = Vector256.Create(Never);
        _passingCount = 0;
        for (var at = 0; at < prices.Length; at++)
        {
            leastRise = Vector256.MinNative(leastRise, Vector256.ConditionalSelect(Vector256.GreaterThan(prices[at], Vector256.Create(Noise)), prices[at], leastRise));
            var passing = Vector256.LessThanOrEqual(prices[at], Vector256.Create(allowance + Noise)).ExtractMostSignificantBits();
            for (passing &= at == 0 ? ~1u : ~0u; passing != 0; passing &= passing - 1)
            {
                _passing[_passingCount++] = (at << BlocksPerVector) + (int)uint.TrailingZeroCount(passing);
            }
        }

        var half = Vector128.MinNative(leastRise.GetLower(), leastRise.GetUpper());
        var least = float.MinNative(float.MinNative(half[0], half[1]), float.MinNative(half[2], half[3]));
        return least < Never / 2 ? least : null;
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Crewloom.Pairings.Pricing;

/// <summary>
/// The labels at one node: sixteen ends of pairings, each running from base to the node or from the node back to base.
/// A pairing pays the larger of two sums, so a label carries its part of both reduced costs.
/// Each lane keeps the best label for one mix of the two and one band of time, which makes extending them all a few vector instructions.
/// </summary>
internal struct Front
{
    public const int Lanes = 16;
    public const float Empty = 1e30f;

    /// <summary>The reduced cost if the pairing is paid by its duties.</summary>
    public Vector512<float> ByDuty;

    /// <summary>The reduced cost if it is paid by its time away.</summary>
    public Vector512<float> ByTime;

    /// <summary>The lane's mix of the two.</summary>
    public Vector512<float> Mixed;

    /// <summary>The last release of a way home; of a way out, minus its deadline. Two ends fit if their sum is not positive.</summary>
    public Vector512<int> Reach;

    /// <summary>The duty next to the node. The label before that duty stands in the same lane.</summary>
    public Vector512<int> Arc;

    public static Front None { get; } = new() { ByDuty = Vector512.Create(Empty), ByTime = Vector512.Create(Empty), Mixed = Vector512.Create(Empty) };

    /// <summary>Takes each label of another front that is better once a duty is added, and reaches no further than a bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(in Front other, float byDuty, float byTime, Vector512<float> mixes, int bound, Vector512<int> arc)
    {
        var mixed = other.Mixed + Vector512.Create(byTime) + (mixes * (byDuty - byTime));
        var better = Vector512.LessThan(mixed, Mixed) & Vector512.LessThanOrEqual(other.Reach, Vector512.Create(bound)).AsSingle();
        ByDuty = Vector512.ConditionalSelect(better, other.ByDuty + Vector512.Create(byDuty), ByDuty);
        ByTime = Vector512.ConditionalSelect(better, other.ByTime + Vector512.Create(byTime), ByTime);
        Mixed = Vector512.ConditionalSelect(better, mixed, Mixed);
        Reach = Vector512.ConditionalSelect(better.AsInt32(), other.Reach, Reach);
        Arc = Vector512.ConditionalSelect(better.AsInt32(), arc, Arc);
    }

    /// <summary>The cheapest pairing made of one of these ways out and one of some ways home.</summary>
    public readonly (float Cost, int Out, int Home) BestWith(in Front waysHome)
    {
        var (least, partner) = (Vector512.Create(Empty), Vector512<int>.Zero);
        for (var lane = 0; lane < Lanes; lane++)
        {
            var cost = Vector512.MaxNative(waysHome.ByDuty + Vector512.Create(ByDuty[lane]), waysHome.ByTime + Vector512.Create(ByTime[lane]));
            var better = Vector512.LessThan(cost, least) & Vector512.LessThanOrEqual(waysHome.Reach, Vector512.Create(-Reach[lane])).AsSingle();
            least = Vector512.ConditionalSelect(better, cost, least);
            partner = Vector512.ConditionalSelect(better.AsInt32(), Vector512.Create(lane), partner);
        }

        var best = 0;
        for (var lane = 1; lane < Lanes; lane++)
        {
            best = least[lane] < least[best] ? lane : best;
        }

        return (least[best], partner[best], best);
    }
}

using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Moves;

/// <summary>
/// Two people exchange any set of blocks, a block being a run of their trips that clash with each other.
/// All sets are priced at once, so one try holds the paper's Move, Swap and Rebuild for that pair.
/// </summary>
internal sealed class RecombineLines(Workspace space) : Move(space)
{
    private const int SubsetsChecked = 3;
    private const double ChanceOfOwnClass = 0.6;

    private readonly SubsetPricer _pricer = new(space.Problem.Costs, space.Edit);
    private readonly IndexRange[] _offered = new IndexRange[SubsetPricer.MostBlocks];
    private readonly Vector256<double>[] _flow = new Vector256<double>[space.Problem.Costs.Width];

    // Both lines in time order; the second person's trips are stored as their complement.
    private readonly int[] _merged = new int[2 * space.Edit.State.LongestLine];
    private readonly int[] _blockStarts = new int[(2 * space.Edit.State.LongestLine) + 1];

    protected override bool Attempt()
    {
        var first = Random.Pick(Shard.People);
        var second = PartnerFor(first);
        if (first == second || !OfferBlocks(first, second, CutIntoBlocks(first, second)))
        {
            return false;
        }

        var thermostat = Shard.ThermostatOf(first);
        var allowance = thermostat.Allowance(Random);
        if (_pricer.PriceAll(first, second, allowance) is { } leastWorsening)
        {
            thermostat.Observe(leastWorsening, allowance);
        }

        for (var tries = 0; tries < SubsetsChecked && _pricer.TakeNext(Random) is > 0 and var blocks; tries++)
        {
            Draft(first, second, blocks);
            if (Space.Settle(allowance + 1e-9))
            {
                return true;
            }

            Edit.Discard();
        }

        return false;
    }

    private int PartnerFor(int person)
    {
        var own = Problem.Teams.ClassOf[person];
        var related = Problem.Teams.RelatedTo(own);
        var people = Shard.PeopleOf(related.IsEmpty || Random.Chance(ChanceOfOwnClass) ? own : Random.Pick(related));
        return people.IsEmpty ? person : Random.Pick(people);
    }

    private int CutIntoBlocks(int first, int second)
    {
        ReadOnlySpan<int> one = State.LineOf(first), other = State.LineOf(second);
        var spacing = Problem.Lines.SpacingOf(first).Stricter(Problem.Lines.SpacingOf(second));
        var (trips, merged, starts) = (Problem.Trips, _merged, _blockStarts);
        int blocks = 0, readyAt = int.MinValue, i = 0, j = 0, count = one.Length + other.Length;
        for (var at = 0; at < count; at++)
        {
            var (a, b) = (i < one.Length ? one[i] : int.MaxValue, j < other.Length ? other[j] : int.MaxValue);
            var isSecond = b < a ? 1 : 0;
            var trip = Math.Min(a, b);
            (i, j, merged[at]) = (i + 1 - isSecond, j + isSecond, trip ^ -isSecond);
            starts[blocks] = at;
            blocks += trips[trip].Start >= readyAt ? 1 : 0;
            readyAt = Math.Max(readyAt, spacing.ReadyAfter(trips[trip]));
        }

        starts[blocks] = count;
        return blocks;
    }

    private bool OfferBlocks(int first, int second, int blocks)
    {
        _pricer.Clear();
        var block = blocks > SubsetPricer.MostBlocks ? Random.Below(blocks) : 0;
        for (var seen = 0; seen < blocks && _pricer.Count < SubsetPricer.MostBlocks; seen++, block = block + 1 == blocks ? 0 : block + 1)
        {
            var range = new IndexRange(_blockStarts[block], _blockStarts[block + 1]);
            if (Appraise(first, second, range) is { } sideCost)
            {
                _offered[_pricer.Count] = range;
                _pricer.Add(MemoryMarshal.Cast<Vector256<double>, double>(_flow), sideCost);
            }
        }

        return _pricer.Count > 0;
    }

    /// <summary>Sums what the first person would gain by the block. Gives its cost apart from the spreads, or null if it cannot change hands.</summary>
    private double? Appraise(int first, int second, IndexRange block)
    {
        var cost = 0.0;
        for (var part = 0; part < _flow.Length; part++)
        {
            _flow[part] = Vector256<double>.Zero;
        }

        foreach (var entry in _merged.AsSpan(block.Start, block.Count))
        {
            var (trip, giver, taker) = entry >= 0 ? (entry, first, second) : (~entry, second, first);
            if (!Problem.Eligibility.MayFly(taker, trip) || Problem.Eligibility.IsPinned(trip, giver))
            {
                return null;
            }

            if (Problem.Teams.ClassOf[giver] != Problem.Teams.ClassOf[taker])
            {
                if (!Shard.OwnsTrip(trip))
                {
                    return null;
                }

                var (before, after) = (State.Fits[trip], Edit.Fitter.FitWith(trip, State.SlotsOf(trip), giver, Problem.Teams.ClassOf[taker]));
                if (after.Open > before.Open)
                {
                    return null;
                }

                cost += (after.Downgrades - before.Downgrades) * Problem.Costs.DowngradeCost;
            }
            else if (!Shard.OwnsTrip(trip) && !Problem.Teams.AreAlike(trip, giver, taker))
            {
                return null;
            }

            cost += Problem.Requests.Estimate(taker, trip) - Problem.Requests.Estimate(giver, trip);
            Problem.Costs.AddTrip(_flow, trip, entry >= 0 ? -1 : 1);
        }

        return cost;
    }

    // A trip that both fly refuses either replacement, and so stays with both.
    private void Draft(int first, int second, int blocks)
    {
        for (; blocks != 0; blocks &= blocks - 1)
        {
            var block = _offered[int.TrailingZeroCount(blocks)];
            foreach (var entry in _merged.AsSpan(block.Start, block.Count))
            {
                _ = entry >= 0 ? Edit.Replace(entry, first, second) : Edit.Replace(~entry, second, first);
            }
        }
    }
}

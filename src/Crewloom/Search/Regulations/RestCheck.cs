using Crewloom.Regulations.Duties;

namespace Crewloom.Search.Regulations;

/// <summary>The rests owed after each item. Nearly always the next item starts after the last of them is over.</summary>
internal sealed class RestCheck(WorkIndex index, WorkProfile[] items) : SequenceCheck
{
    private readonly int _firstFixed = index.FirstFixed;
    private readonly (int Start, int BusyFrom, int ClearFrom)[] _times = Array.ConvertAll(items, Times);

    // A transfer, or a duty taken into a flight duty period, makes an item busy up to this long before its place in the order.
    private readonly int _lead = items.SelectMany(item => item.Duties.Take(1), (item, duty) => item.Work.Time.Start - duty.Busy.Start)
        .DefaultIfEmpty().Max();

    public override int LeastRest { get; } = RestBetweenAnyTwo(items[..index.FirstFixed]);

    public override bool Allows(in Sequence line)
    {
        var order = line.Items;
        var times = _times;
        for (var before = 0; before < order.Length - 1; before++)
        {
            var clearFrom = times[order[before]].ClearFrom;
            for (var after = before + 1; after < order.Length && times[order[after]].Start - _lead < clearFrom; after++)
            {
                if (times[order[after]].BusyFrom < clearFrom && Math.Min(order[before], order[after]) < _firstFixed
                    && CutsShort(items[order[before]], items[order[after]]))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static (int Start, int BusyFrom, int ClearFrom) Times(WorkProfile item) => item.Duties.Count == 0
        ? (item.Work.Time.Start, int.MaxValue, int.MinValue)
        : (item.Work.Time.Start, item.Duties[0].Busy.Start, item.Duties[^1].Busy.End + item.RestsAfter.Max(due => due.Minutes));

    private static int RestBetweenAnyTwo(WorkProfile[] trips)
    {
        DutyTraits[] openings = [.. trips.Select(trip => trip.Duties[0].Traits).Distinct()];
        int Owed(WorkProfile trip) => trip.RestsAfter.Where(due => openings.All(traits => (traits & due.Before) != 0))
            .Select(due => due.Minutes + trip.Duties[^1].Busy.End - trip.Work.Time.End).DefaultIfEmpty().Max();

        var owed = trips.Select(Owed).DefaultIfEmpty().Min();
        return owed == 0 ? 0 : owed + trips.Min(trip => trip.Work.Time.Start - trip.Duties[0].Busy.Start);
    }

    private static bool CutsShort(WorkProfile before, WorkProfile after)
    {
        for (var owed = 0; owed < before.RestsAfter.Count; owed++)
        {
            var due = before.RestsAfter[owed];
            for (var next = 0; next < after.Duties.Count; next++)
            {
                if (after.Duties[next].Is(due.Before) && after.Duties[next].Busy.Start < before.Duties[^1].Busy.End + due.Minutes)
                {
                    return !after.LeadIn.Contains(before);
                }
            }
        }

        return false;
    }
}

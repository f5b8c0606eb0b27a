using System.Runtime.Intrinsics;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.State;

/// <summary>One person's line within an edit. Its trips are in index order, and may clash until it is checked.</summary>
internal sealed class LineDraft(CostTable costs)
{
    public int Person { get; private set; }

    public int[] Buffer { get; private set; } = new int[32];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Trips => Buffer.AsSpan(0, Count);

    public Vector256<double>[] Totals { get; } = new Vector256<double>[costs.Width];

    public double RequestCost { get; set; }

    public bool IsKnownLegal { get; set; }

    public void Load(RosterState state, int person)
    {
        var line = state.LineOf(person);
        if (Buffer.Length <= line.Length)
        {
            Buffer = new int[line.Length * 2];
        }

        line.CopyTo(Buffer);
        for (var part = 0; part < Totals.Length; part++)
        {
            Totals[part] = state.Totals[(person * Totals.Length) + part];
        }

        (Person, Count, IsKnownLegal) = (person, line.Length, true);
    }

    public void Insert(int trip)
    {
        if (Count == Buffer.Length)
        {
            Buffer = [.. Buffer, .. Buffer];
        }

        var (trips, at) = (Buffer, Count++);
        for (; at > 0 && trips[at - 1] > trip; at--)
        {
            trips[at] = trips[at - 1];
        }

        trips[at] = trip;
        costs.AddTrip(Totals, trip, 1);
        IsKnownLegal = false;
    }

    public void Delete(int trip)
    {
        var trips = Buffer;
        for (int at = --Count, carried = trips[at]; carried != trip; at--)
        {
            (trips[at - 1], carried) = (carried, trips[at - 1]);
        }

        costs.AddTrip(Totals, trip, -1);
    }
}

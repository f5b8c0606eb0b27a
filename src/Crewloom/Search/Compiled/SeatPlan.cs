using System.Numerics;
using Crewloom.Model;

namespace Crewloom.Search.Compiled;

/// <summary>One option of a complement, with the seats that each seat class may take as bit masks.</summary>
internal sealed class SeatPlan
{
    private const int Unreachable = 1 << 20;

    private readonly ulong[] _any;
    private readonly ulong[] _own;
    private readonly Jagged<int> _classesFor;

    /// <param name="option">The option.</param>
    /// <param name="classes">One grade of each seat class.</param>
    public SeatPlan(TeamOption option, Grade[] classes)
    {
        Size = option.Seats.Count;
        _any = [.. classes.Select(grade => Mask(option, seat => seat.Fit(grade) != SeatFit.None))];
        _own = [.. classes.Select(grade => Mask(option, seat => seat.Fit(grade) == SeatFit.Own))];
        _classesFor = new(option.Seats.Select(seat => Enumerable.Range(0, classes.Length).Where(each => seat.Fit(classes[each]) != SeatFit.None)));
    }

    public int Size { get; }

    public ReadOnlySpan<int> ClassesFor(int seat) => _classesFor[seat];

    public bool IsDowngrade(int seatClass, int seat) => ((_own[seatClass] >> seat) & 1) == 0;

    /// <summary>The fewest downgrades with which all of these classes sit, or -1.</summary>
    public int Downgrades(ReadOnlySpan<int> classes)
    {
        Span<int> occupants = stackalloc int[Size];
        occupants.Fill(-1);
        var downgrades = 0;
        foreach (var seatClass in classes)
        {
            if (Seat(seatClass, occupants) is not { } added)
            {
                return -1;
            }

            downgrades += added;
        }

        return downgrades;
    }

    /// <summary>
    /// Seats one more class (-1 marks an empty seat), shifting others along the cheapest chain.
    /// Gives the downgrades added, or null if there is no room.
    /// </summary>
    public int? Seat(int seatClass, Span<int> occupants)
    {
        Span<int> distance = stackalloc int[Size];
        Span<int> previous = stackalloc int[Size];
        distance.Fill(Unreachable);
        var pending = Relax(seatClass, -1, 0, distance, previous);
        while (pending != 0)
        {
            var seat = BitOperations.TrailingZeroCount(pending);
            pending &= pending - 1;
            if (occupants[seat] is >= 0 and var mover)
            {
                pending |= Relax(mover, seat, distance[seat] - (IsDowngrade(mover, seat) ? 1 : 0), distance, previous);
            }
        }

        var (end, added) = (-1, Unreachable);
        for (var seat = 0; seat < Size; seat++)
        {
            if (occupants[seat] < 0 && distance[seat] < added)
            {
                (end, added) = (seat, distance[seat]);
            }
        }

        for (; end >= 0; end = previous[end])
        {
            occupants[end] = previous[end] < 0 ? seatClass : occupants[previous[end]];
        }

        return added == Unreachable ? null : added;
    }

    private static ulong Mask(TeamOption option, Func<Seat, bool> test) =>
        option.Seats.Index().Where(each => test(each.Item)).Aggregate(0UL, (mask, each) => mask | (1UL << each.Index));

    private ulong Relax(int mover, int from, int distanceSoFar, Span<int> distance, Span<int> previous)
    {
        var improved = 0UL;
        for (var seats = _any[mover]; seats != 0; seats &= seats - 1)
        {
            var seat = BitOperations.TrailingZeroCount(seats);
            var through = distanceSoFar + (IsDowngrade(mover, seat) ? 1 : 0);
            if (through < distance[seat])
            {
                (distance[seat], previous[seat]) = (through, from);
                improved |= 1UL << seat;
            }
        }

        return improved;
    }
}

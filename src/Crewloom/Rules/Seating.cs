using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>A team placed in the seats of one option. An open seat has no occupant.</summary>
internal sealed record Seating(TeamOption Option, IReadOnlyList<CrewMember?> Occupants)
{
    public IEnumerable<Seat> OpenSeats => Option.Seats.Where((_, place) => Occupants[place] is null);

    public int OpenCount { get; } = Occupants.Count(person => person is null);

    public int Downgrades => Enumerable.Range(0, Occupants.Count).Count(IsDowngrade);

    public bool IsDowngrade(int place) => Occupants[place] is { } person && Option.Seats[place].Fit(person.Grade) == SeatFit.Downgrade;

    /// <summary>The seating with the fewest downgrades, or null where the team does not fit.</summary>
    public static Seating? Best(TeamOption option, IReadOnlyList<CrewMember> team)
    {
        if (team.Count > option.Seats.Count)
        {
            return null;
        }

        var occupants = new CrewMember?[option.Seats.Count];
        for (var member = 0; member < team.Count; member++)
        {
            if (!SeatCheaply(team[member], option.Seats, occupants))
            {
                return null;
            }
        }

        return new Seating(option, occupants);
    }

    // Successive shortest paths: the newcomer takes a seat whose occupant moves on, along the chain with the fewest downgrades.
    private static bool SeatCheaply(CrewMember newcomer, IReadOnlyList<Seat> seats, CrewMember?[] occupants)
    {
        Span<(double Downgrades, int? From)> chains = stackalloc (double, int?)[seats.Count];
        for (var place = 0; place < seats.Count; place++)
        {
            chains[place] = (Price(seats[place], newcomer), null);
        }

        while (Lengthen(chains, seats, occupants))
        {
        }

        var (end, least) = (-1, double.PositiveInfinity);
        for (var place = 0; place < seats.Count; place++)
        {
            if (occupants[place] is null && chains[place].Downgrades < least)
            {
                (end, least) = (place, chains[place].Downgrades);
            }
        }

        if (end < 0)
        {
            return false;
        }

        for (; chains[end].From is { } from; end = from)
        {
            occupants[end] = occupants[from];
        }

        occupants[end] = newcomer;
        return true;
    }

    /// <summary>Tries one more step from each seat that a chain has reached. True if that found a cheaper way to some seat.</summary>
    private static bool Lengthen(Span<(double Downgrades, int? From)> chains, IReadOnlyList<Seat> seats, CrewMember?[] occupants)
    {
        var improved = false;
        for (var from = 0; from < seats.Count; from++)
        {
            if (occupants[from] is not { } mover || double.IsInfinity(chains[from].Downgrades))
            {
                continue;
            }

            var standing = chains[from].Downgrades - Price(seats[from], mover);
            for (var to = 0; to < seats.Count; to++)
            {
                if (standing + Price(seats[to], mover) is var through && through < chains[to].Downgrades)
                {
                    (chains[to], improved) = ((through, from), true);
                }
            }
        }

        return improved;
    }

    private static double Price(Seat seat, CrewMember person) => seat.Fit(person.Grade) switch
    {
        SeatFit.Own => 0,
        SeatFit.Downgrade => 1,
        _ => double.PositiveInfinity,
    };
}

using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>A team placed in the seats of one option. An open seat has no occupant.</summary>
internal sealed record Seating(TeamOption Option, IReadOnlyList<CrewMember?> Occupants)
{
    public IEnumerable<Seat> OpenSeats => Option.Seats.Where((_, place) => Occupants[place] is null);

    public int OpenCount => Occupants.Count(person => person is null);

    public int Downgrades => Enumerable.Range(0, Occupants.Count).Count(IsDowngrade);

    public bool IsDowngrade(int place) => Occupants[place] is { } person && Option.Seats[place].Fit(person.Grade) == SeatFit.Downgrade;

    /// <summary>The seating with the fewest downgrades, or null where the team does not fit.</summary>
    public static Seating? Best(TeamOption option, IReadOnlyList<CrewMember> team)
    {
        if (team.Count > option.Seats.Count)
        {
            return null;
        }

        var fits = team.Select(person => option.Seats.Select(seat => seat.Fit(person.Grade)).ToArray()).ToArray();
        var occupant = new int?[option.Seats.Count];
        for (var member = 0; member < team.Count; member++)
        {
            if (!SeatCheaply(member, fits, occupant))
            {
                return null;
            }
        }

        return new Seating(option, [.. occupant.Select(member => member is { } seated ? team[seated] : null)]);
    }

    // Successive shortest paths: the newcomer takes a seat whose occupant moves on, along the chain with the fewest downgrades.
    private static bool SeatCheaply(int newcomer, SeatFit[][] fits, int?[] occupant)
    {
        var places = Enumerable.Range(0, occupant.Length).ToArray();
        var distance = places.Select(place => Price(fits[newcomer][place])).ToArray();
        var cameFrom = new int?[occupant.Length];
        for (var changed = true; changed;)
        {
            changed = false;
            foreach (var from in places.Where(place => occupant[place] is not null))
            {
                var mover = fits[occupant[from]!.Value];
                foreach (var to in places)
                {
                    var through = distance[from] - Price(mover[from]) + Price(mover[to]);
                    if (through < distance[to])
                    {
                        (distance[to], cameFrom[to], changed) = (through, from, true);
                    }
                }
            }
        }

        var end = places.Where(place => occupant[place] is null).MinBy(place => distance[place]);
        if (double.IsInfinity(distance[end]))
        {
            return false;
        }

        for (; cameFrom[end] is { } from; end = from)
        {
            occupant[end] = occupant[from];
        }

        occupant[end] = newcomer;
        return true;
    }

    private static double Price(SeatFit fit) => fit switch
    {
        SeatFit.Own => 0,
        SeatFit.Downgrade => 1,
        _ => double.PositiveInfinity,
    };
}

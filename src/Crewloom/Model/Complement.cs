namespace Crewloom.Model;

internal enum SeatFit
{
    None,
    Own,
    Downgrade,
}

/// <summary>One place in a team. <see cref="Accepts"/> lists grades or ranks.</summary>
internal sealed record Seat(string Role, IReadOnlyList<string> Accepts)
{
    public SeatFit Fit(Grade grade)
    {
        var fit = SeatFit.None;
        for (var index = 0; index < Accepts.Count; index++)
        {
            if (Accepts[index] == grade.Name || Accepts[index] == grade.Rank)
            {
                return SeatFit.Own;
            }

            fit = grade.Covers.Count > 0 && grade.Covers.Contains(Accepts[index]) ? SeatFit.Downgrade : fit;
        }

        return fit;
    }
}

/// <summary>One legal team: a row of <c>combinations</c>.</summary>
internal sealed record TeamOption(string Name, IReadOnlyList<Seat> Seats)
{
    public const int MaxSeats = 40;
}

/// <summary>The teams that may fly a kind of pairing. They may differ in size.</summary>
internal sealed record Complement(string Name, IReadOnlyList<TeamOption> Options);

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
    public SeatFit Fit(Grade grade) =>
        Accepts.Contains(grade.Name) || Accepts.Contains(grade.Rank) ? SeatFit.Own
        : grade.Covers.Any(Accepts.Contains) ? SeatFit.Downgrade
        : SeatFit.None;
}

/// <summary>One legal team: a row of <c>combinations</c>.</summary>
internal sealed record TeamOption(string Name, IReadOnlyList<Seat> Seats)
{
    public const int MaxSeats = 40;
}

/// <summary>The teams that may fly a kind of pairing. They may differ in size.</summary>
internal sealed record Complement(string Name, IReadOnlyList<TeamOption> Options);

using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Formats.Output;

/// <summary>One seat of a pairing: open without a person, and without a seat for a member of an illegal team.</summary>
internal sealed record SeatRow(Pairing Pairing, string Option, Seat? Seat, CrewMember? Person, bool IsDowngrade, bool IsPinned)
{
    public string Role => Seat?.Role ?? "";
}

/// <summary>A roster seat by seat, in the order of the pairings and of each option's seats.</summary>
internal sealed class SeatList
{
    private readonly Dictionary<Pairing, SeatRow[]> _seats;
    private readonly HashSet<(string Pairing, string? Crew)> _violating;

    public SeatList(Evaluation evaluation)
    {
        var scenario = evaluation.View.Scenario;
        var pinned = scenario.Parts.Pinned.ToHashSet();
        _seats = scenario.Pairings.ToDictionary(pairing => pairing, pairing => RowsOf(evaluation, pairing, pinned));
        _violating = [.. evaluation.Violations.SelectMany(violation => violation.PairingIds.Select(id => (id, violation.CrewId)))];
        All = [.. scenario.Pairings.SelectMany(Of)];
    }

    public IReadOnlyList<SeatRow> All { get; }

    public IEnumerable<SeatRow> Taken => All.Where(seat => seat.Person is not null);

    public IEnumerable<SeatRow> Open => All.Where(seat => seat.Person is null);

    public IReadOnlyList<SeatRow> Of(Pairing pairing) => _seats[pairing];

    /// <summary>Empty for an illegal team.</summary>
    public string OptionOf(Pairing pairing) => _seats[pairing] is [var first, ..] ? first.Option : "";

    /// <summary>Whether the assignment takes part in a violation on the person's line or on the team.</summary>
    public bool BreaksARule(Pairing pairing, CrewMember person) =>
        _violating.Count > 0 && (_violating.Contains((pairing.Id, person.Id)) || _violating.Contains((pairing.Id, null)));

    private static SeatRow[] RowsOf(Evaluation evaluation, Pairing pairing, HashSet<Assignment> pinned)
    {
        bool IsPinned(CrewMember? person) => person is not null && pinned.Contains(new Assignment(pairing.Id, person.Id));

        return evaluation.VerdictOn(pairing).Seating is { } seating
            ? [.. seating.Occupants.Select((person, place) =>
                new SeatRow(pairing, seating.Option.Name, seating.Option.Seats[place], person, seating.IsDowngrade(place), IsPinned(person)))]
            : [.. evaluation.View.TeamOf(pairing).Select(person => new SeatRow(pairing, "", null, person, false, IsPinned(person)))];
    }
}

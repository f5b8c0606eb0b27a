namespace Crewloom.Model;

/// <summary>A scheduled flight that no pairing holds yet. It is known by its number and departure.</summary>
internal sealed record Flight(string Number, string From, string To, TimeRange Time, Complement Complement)
{
    public IReadOnlyList<string> Requires { get; init; } = [];

    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>The class of the on-board rest facility, 1 (best) to 3.</summary>
    public int? RestFacility { get; init; }
}

/// <summary>The settings that bound a pairing built from flights. Durations are minutes.</summary>
internal sealed record PairingLimits
{
    public int MinConnection { get; init; } = 40;

    public int MaxDutyLength { get; init; } = 12 * 60;

    public int MaxDutyBlock { get; init; } = 8 * 60;

    public int MaxDutyLegs { get; init; } = 4;

    public int MinLayover { get; init; } = 10 * 60;

    public int MaxTimeAway { get; init; } = 96 * 60;
}

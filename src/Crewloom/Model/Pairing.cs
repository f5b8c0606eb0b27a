using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using NodaTime;

namespace Crewloom.Model;

internal enum PairingKind
{
    Flight,
    Standby,
    Training,
}

/// <summary>A trip from base back to base, to be given to a team. Two are equal only if they are the same object.</summary>
public sealed record Pairing : ISelectable
{
    internal Pairing(string id, string homeBase, Complement complement, Timing timing) =>
        (Id, Base, Complement, Timing) = (id, homeBase, complement, timing);

    /// <summary>The id in the <c>pairings</c> table.</summary>
    public string Id { get; internal init; }

    /// <summary>The base whose crew may take it.</summary>
    public string Base { get; internal init; }

    /// <summary>The first report.</summary>
    public Instant Start => Clock.ToInstant(Time.Start);

    /// <summary>The last release.</summary>
    public Instant End => Clock.ToInstant(Time.End);

    /// <summary>Flight time, deadheads left out.</summary>
    public double BlockHours => Timing.Total(HourKind.Block) / 60.0;

    internal PairingKind Kind { get; init; }

    internal Complement Complement { get; init; }

    internal Timing Timing { get; init; }

    internal TimeRange Time => Timing.Time;

    internal DayRange Days => Timing.Days;

    internal IReadOnlyList<string> Requires { get; init; } = [];

    internal IReadOnlyList<string> Tags { get; init; } = [];

    internal double Priority { get; init; } = 1;

    /// <summary>The class of the on-board rest facility, 1 (best) to 3.</summary>
    internal int? RestFacility { get; init; }

    /// <summary>The row's other cells in their clean form, for selectors.</summary>
    internal IReadOnlyDictionary<string, string> Columns { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>What one open seat adds to a roster's open hours.</summary>
    internal double OpenSeatHours => Priority * (BlockHours > 0 ? BlockHours : Timing.Total(HourKind.Duty) / 60.0);

    /// <inheritdoc/>
    public bool Equals(Pairing? other) => ReferenceEquals(this, other);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    IReadOnlyList<string> ISelectable.Values(string column, int day) => column switch
    {
        "" or "tags" => Tags,
        "id" => [Id],
        "base" => [Base],
        "kind" => [Kind.Keyword()],
        "complement" => [Complement.Name],
        "requires" => Requires,
        "priority" => Cell.Of(Priority),
        "layovers" => Cell.Of(Timing.Layovers),
        "block" => Cell.Of(BlockHours),
        "duty" => Cell.Of(Timing.Total(HourKind.Duty) / 60.0),
        "credit" => Cell.Of(Timing.Total(HourKind.Credit) / 60.0),
        _ => Cell.Items(Columns.GetValueOrDefault(column, "")),
    };
}

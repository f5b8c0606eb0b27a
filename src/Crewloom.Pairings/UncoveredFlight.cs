using Crewloom.Model;
using NodaTime;

namespace Crewloom.Pairings;

/// <summary>Why no pairing operates a flight.</summary>
public enum UncoveredReason
{
    /// <summary>The flight alone is longer than a duty may be.</summary>
    TooLong,

    /// <summary>No base has crew for its complement and qualifications.</summary>
    NoCrew,

    /// <summary>No flights bring a team to its departure in time.</summary>
    NoWayThere,

    /// <summary>No flights take the team home afterwards.</summary>
    NoWayBack,

    /// <summary>The quickest way there and back keeps the team away for too long.</summary>
    TooLongAway,

    /// <summary>No way there and back was found that keeps the limits on duties and layovers, the regulation pack's included.</summary>
    DutyLimits,

    /// <summary>Every pairing found for it breaks a limit or a regulation for the crew.</summary>
    CrewLimits,

    /// <summary>The time limit or a cancellation came first.</summary>
    Stopped,
}

/// <summary>A flight that no pairing operates.</summary>
public sealed class UncoveredFlight
{
    internal UncoveredFlight(Flight flight, UncoveredReason reason, Message explanation) =>
        (Flight, Reason, Explanation) = (flight, reason, explanation);

    /// <summary>The flight's number.</summary>
    public string Number => Flight.Number;

    /// <summary>Its departure.</summary>
    public Instant Departure => Clock.ToInstant(Flight.Time.Start);

    /// <summary>The kind of obstacle.</summary>
    public UncoveredReason Reason { get; }

    /// <summary>The obstacle in words.</summary>
    public Message Explanation { get; }

    internal Flight Flight { get; }
}

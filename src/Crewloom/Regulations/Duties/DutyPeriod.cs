using Crewloom.Model;

namespace Crewloom.Regulations.Duties;

/// <summary>What a duty is, for the rules that single some out.</summary>
[Flags]
internal enum DutyTraits
{
    None = 0,
    Flight = 1,

    /// <summary>Nothing but positioning.</summary>
    Positioning = 2,
    AirportStandby = 4,
    HomeStandby = 8,
    Ground = 16,
    EarlyStart = 32,
    LateOrNight = 64,

    /// <summary>The start of a trip that goes far east of its base.</summary>
    Eastward = 128,
    Westward = 256,
    Standby = AirportStandby | HomeStandby,
    Any = Flight | Positioning | Standby | Ground,
}

/// <summary>The place whose time a person's body keeps, since which report, and whether the law takes them to be acclimatised.</summary>
internal readonly record struct BodyClock(string Place, int Since, bool IsAcclimatised = true);

/// <summary>One duty as a regulation sees it. Work without legs is one of these too, however many days it spans.</summary>
/// <param name="Time">Report to release.</param>
/// <param name="Traits">What it is.</param>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it ends.</param>
internal sealed record DutyPeriod(TimeRange Time, DutyTraits Traits, string From, string To)
{
    /// <summary>The time that cannot be rest: the duty and, where rest runs from hotel to hotel, the transfers.</summary>
    public TimeRange Busy { get; init; } = Time;

    /// <summary>Report to the end of the last operated leg; the whole duty where it has none.</summary>
    public TimeRange FlightDuty { get; init; } = Time;

    /// <summary>Minutes of <see cref="Time"/> that work without legs does not count as duty.</summary>
    public int Idle { get; init; }

    /// <summary>Positioning included.</summary>
    public IReadOnlyList<Leg> Legs { get; init; } = [];

    /// <summary>Operated legs.</summary>
    public int Sectors { get; init; }

    public int Block { get; init; }

    /// <summary>False for work without legs that spans several duties.</summary>
    public bool IsSingle { get; init; } = true;

    /// <summary>Time in accommodation between legs, and where.</summary>
    public IReadOnlyList<(TimeRange Time, string Place)> Breaks { get; init; } = [];

    public BodyClock Clock { get; init; } = new(From, Time.Start);

    /// <summary>The class of the on-board rest facility.</summary>
    public int? RestFacility { get; init; }

    public int Minutes => Time.Length - Idle;

    public int FlightDutyMinutes => Math.Max(0, FlightDuty.Length - Idle);

    /// <summary>Where the last operated leg lands.</summary>
    public string FlightDutyTo => Legs.LastOrDefault(leg => !leg.IsDeadhead)?.To ?? To;

    public bool Is(DutyTraits traits) => (Traits & traits) != 0;
}

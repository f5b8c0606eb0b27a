using System.Collections.ObjectModel;
using NodaTime;

namespace Crewloom.Model;

/// <summary>An approved figure that replaces the law's or, where <see cref="IsRelative"/>, relaxes it by so much. Durations are minutes.</summary>
internal sealed record Deviation(int Value, bool IsRelative = false, string Approval = "");

/// <summary>Which of EASA's two sets of bands makes a start early and a finish late. Each state picks one.</summary>
internal enum DisruptiveType
{
    Both,
    Early,
    Late,
}

/// <summary>Which built-in rule pack applies, and how the points that its text leaves open are read. Durations are minutes.</summary>
internal sealed record RegulationSettings
{
    public const string NoPack = "none";
    public const int DefaultTransferTime = 30;

    public string Pack { get; init; } = NoPack;

    /// <summary>Between an airport and the accommodation, each way; null where the planner has not said.</summary>
    public int? TransferTime { get; init; }

    /// <summary>The zone of the pack's calendar days; null for the pack's own choice.</summary>
    public DateTimeZone? CalendarZone { get; init; }

    public bool MidnightUsesTwoDays { get; init; } = true;

    public bool PositioningOnFifthDay { get; init; } = true;

    public int FreeDaysToRestart { get; init; } = 1;

    public bool LookBackAtEveryLeg { get; init; }

    public bool SplitAtMidnight { get; init; } = true;

    /// <summary>A stop that leaves this long in accommodation is spent there; null where none is.</summary>
    public int? HotelBreak { get; init; }

    public bool SummerTimeCounts { get; init; } = true;

    public bool StandbyCountsAsFdp { get; init; }

    public bool SeatTimeOnly { get; init; }

    /// <summary>Whether standby is main standby, at the airport, rather than at home.</summary>
    public bool AirportStandby { get; init; } = true;

    public bool AllCargo { get; init; }

    public bool FatigueRiskManagement { get; init; }

    public DisruptiveType DisruptiveType { get; init; }

    /// <summary>The class of rest facility on pairings that name none.</summary>
    public int? RestFacility { get; init; }

    /// <summary>The approved minimum on pairings that give neither theirs nor their seats.</summary>
    public int? MinCabinCrew { get; init; }

    /// <summary>Grades or ranks, as are the next three. Where a list is empty, it is worked out from names and seats.</summary>
    public IReadOnlyList<string> Captains { get; init; } = [];

    public IReadOnlyList<string> CruiseCaptains { get; init; } = [];

    public IReadOnlyList<string> Pursers { get; init; } = [];

    public IReadOnlyList<string> NonAttendants { get; init; } = [];

    /// <summary>The qualifications that mark a cabin trainee; where empty, the usual words for one.</summary>
    public IReadOnlyList<string> TraineeQualifications { get; init; } = [];

    /// <summary>By how much each limit is tightened, by the limit's name.</summary>
    public IReadOnlyDictionary<string, int> Buffers { get; init; } = ReadOnlyDictionary<string, int>.Empty;

    public IReadOnlyDictionary<string, Deviation> Deviations { get; init; } = ReadOnlyDictionary<string, Deviation>.Empty;
}

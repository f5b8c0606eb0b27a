namespace Crewloom.Model;

internal enum ActivityKind
{
    Leave,
    Off,
    Flown,
    Standby,
    Training,
    Ground,
    Hours,
}

/// <summary>Something already fixed in a person's calendar, history included.</summary>
internal sealed record Activity(string CrewId, ActivityKind Kind, Timing Timing)
{
    public TimeRange Time => Timing.Time;

    public DayRange Days => Timing.Days;

    public bool BlocksPairings => Kind != ActivityKind.Hours;

    public bool IsWork => CountsAsWork(Kind);

    public bool CutsAvailableDays => Kind is ActivityKind.Leave or ActivityKind.Training or ActivityKind.Ground;

    public static bool CountsAsWork(ActivityKind kind) =>
        kind is ActivityKind.Flown or ActivityKind.Standby or ActivityKind.Training or ActivityKind.Ground;
}

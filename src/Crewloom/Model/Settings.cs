using NodaTime;

namespace Crewloom.Model;

/// <summary>The <c>settings</c> table. Durations are minutes.</summary>
internal sealed record Settings
{
    public const string DefaultZone = "Asia/Shanghai";

    public required DayRange Period { get; init; }

    public ZoneCalendar Calendar { get; init; } = new(DateTimeZoneProviders.Tzdb[DefaultZone]);

    public int ReportTime { get; init; } = 60;

    public int ReleaseTime { get; init; }

    public int LayoverGap { get; init; } = 8 * 60;

    public IReadOnlyList<string> FairnessGroups { get; init; } = ["base", "rank"];

    public RegulationSettings Regulation { get; init; } = new();

    public PairingLimits PairingLimits { get; init; } = new();
}

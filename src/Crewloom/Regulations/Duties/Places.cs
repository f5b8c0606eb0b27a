using System.Collections.Frozen;
using Crewloom.Model;
using NodaTime;
using NodaTime.TimeZones;

namespace Crewloom.Regulations.Duties;

/// <summary>The time zone and the hotel transfer of each airport.</summary>
internal sealed class Places(Settings settings, IEnumerable<Airport> airports)
{
    private const int HalfDay = Clock.MinutesPerDay / 2;

    private static readonly Lazy<FrozenDictionary<string, double>> Longitudes = new(() =>
        TzdbDateTimeZoneSource.Default.ZoneLocations!.ToFrozenDictionary(location => location.ZoneId, location => location.Longitude));

    private readonly Dictionary<string, Airport> _airports = airports.ToDictionary(airport => airport.Code);

    public bool HasZone(string place) => _airports.GetValueOrDefault(place)?.Zone is not null;

    public DateTimeZone Zone(string place) => _airports.GetValueOrDefault(place)?.Zone ?? settings.Calendar.Zone;

    public int Transfer(string place) =>
        _airports.GetValueOrDefault(place)?.TransferTime ?? settings.Regulation.TransferTime ?? RegulationSettings.DefaultTransferTime;

    /// <summary>How many minutes one place's clocks are ahead of another's, the short way round the globe.</summary>
    public int Ahead(string place, string of, int minute)
    {
        var (there, here) = (Zone(place), Zone(of));
        var ahead = there == here ? 0 : Offset(there, minute) - Offset(here, minute);
        return ((ahead + HalfDay + (2 * Clock.MinutesPerDay)) % Clock.MinutesPerDay) - HalfDay;
    }

    public int TimeDifference(string place, string other, int minute) => Math.Abs(Ahead(place, other, minute));

    /// <summary>Degrees of longitude between two places, each taken to lie at the city that names its zone.</summary>
    public double DegreesApart(string place, string other, int minute)
    {
        var degrees = Math.Abs(Longitude(Zone(place), minute) - Longitude(Zone(other), minute)) % 360;
        return Math.Min(degrees, 360 - degrees);
    }

    private static double Longitude(DateTimeZone zone, int minute) => Longitudes.Value.TryGetValue(zone.Id, out var longitude)
        ? longitude
        : zone.GetZoneInterval(Clock.ToInstant(minute)).StandardOffset.Seconds / 3600.0 * 15;

    private int Offset(DateTimeZone zone, int minute)
    {
        var interval = zone.GetZoneInterval(Clock.ToInstant(minute));
        return (settings.Regulation.SummerTimeCounts ? interval.WallOffset : interval.StandardOffset).Seconds / 60;
    }
}

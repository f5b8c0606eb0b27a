using Crewloom.Model;

namespace Crewloom.Pairings.Network;

/// <summary>
/// The time-space network. Flights are numbered in order of departure, so every arc leads to a higher number.
/// <see cref="Count"/> stands for "no such flight".
/// </summary>
internal sealed class Timetable
{
    private readonly Dictionary<string, int> _airports = [];
    private readonly int[][] _flightsFrom;
    private readonly int[][] _departuresFrom;

    public Timetable(Settings settings, IEnumerable<Flight> flights)
    {
        Settings = settings;
        Flights = [.. flights.OrderBy(flight => flight.Time.Start).ThenBy(flight => flight.Number, StringComparer.Ordinal)];
        (Departure, Arrival) = (Each(flight => flight.Time.Start), Each(flight => flight.Time.End));
        (From, To, Block) = (Each(flight => Register(flight.From)), Each(flight => Register(flight.To)), Each(flight => flight.Time.Length));
        ReportDay = Each(flight => settings.Calendar.DayOf(flight.Time.Start - settings.ReportTime));
        ReleaseDay = Each(flight => settings.Calendar.DayOf(flight.Time.End + settings.ReleaseTime - 1));
        Days = Count == 0 ? settings.Period : new DayRange(ReportDay[0], ReleaseDay.Max());

        var leaving = All.ToLookup(flight => From[flight]);
        _flightsFrom = [.. Enumerable.Range(0, AirportCount).Select(airport => leaving[airport].ToArray())];
        _departuresFrom = Array.ConvertAll(_flightsFrom, own => Array.ConvertAll(own, flight => Departure[flight]));
        NextFromSameAirport = new int[Count];
        foreach (var own in _flightsFrom)
        {
            for (var place = 0; place < own.Length; place++)
            {
                NextFromSameAirport[own[place]] = place + 1 < own.Length ? own[place + 1] : Count;
            }
        }

        FirstConnection = [.. All.Select(flight => FirstDeparture(To[flight], Arrival[flight] + Limits.MinConnection))];
        FirstAfterLayover = [.. All.Select(flight => FirstAfterRest(flight, Limits.MinLayover))];
    }

    public Settings Settings { get; }

    public PairingLimits Limits => Settings.PairingLimits;

    public Flight[] Flights { get; }

    public int Count => Flights.Length;

    public IEnumerable<int> All => Enumerable.Range(0, Count);

    public int AirportCount => _airports.Count;

    /// <summary>The days that a pairing of these flights can touch.</summary>
    public DayRange Days { get; }

    public int[] Departure { get; }

    public int[] Arrival { get; }

    public int[] Block { get; }

    public int[] From { get; }

    public int[] To { get; }

    public int[] ReportDay { get; }

    public int[] ReleaseDay { get; }

    public int[] NextFromSameAirport { get; }

    /// <summary>The first flight that a team arriving on this one can take in the same duty.</summary>
    public int[] FirstConnection { get; }

    /// <summary>The first flight that it can take after the shortest layover.</summary>
    public int[] FirstAfterLayover { get; }

    public int? FindAirport(string code) => _airports.TryGetValue(code, out var airport) ? airport : null;

    public int Report(int flight) => Departure[flight] - Settings.ReportTime;

    public int Release(int flight) => Arrival[flight] + Settings.ReleaseTime;

    /// <summary>The last release of a pairing that starts with a flight and touches at most so many days.</summary>
    public int Deadline(int flight, int days) => Math.Min(Report(flight) + Limits.MaxTimeAway, Settings.Calendar.Midnight(ReportDay[flight] + days));

    /// <summary>The first flight, from any airport, that leaves at or after a minute.</summary>
    public int FirstDeparture(int minute) => CountBefore(Departure, minute);

    public int FirstAfterRest(int flight, int rest) =>
        FirstDeparture(To[flight], Math.Max(Release(flight) + rest + Settings.ReportTime, Arrival[flight] + Limits.MinConnection));

    /// <summary>A flight and all that leave its airport after it.</summary>
    public IEnumerable<int> OnwardFrom(int first)
    {
        for (var flight = first; flight < Count; flight = NextFromSameAirport[flight])
        {
            yield return flight;
        }
    }

    private static int CountBefore(int[] minutes, int minute)
    {
        var (low, high) = (0, minutes.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = minutes[middle] < minute ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private int FirstDeparture(int airport, int minute) =>
        CountBefore(_departuresFrom[airport], minute) is var place && place < _flightsFrom[airport].Length ? _flightsFrom[airport][place] : Count;

    private int[] Each(Converter<Flight, int> value) => Array.ConvertAll(Flights, value);

    private int Register(string code) => FindAirport(code) ?? (_airports[code] = _airports.Count);
}

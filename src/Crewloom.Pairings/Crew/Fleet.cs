using System.Collections.Concurrent;
using Crewloom.Model;
using Crewloom.Pairings.Network;

namespace Crewloom.Pairings.Crew;

/// <summary>A base as the search knows it.</summary>
internal readonly record struct Home(int Airport, BaseCrew Crew);

/// <summary>The flights of one complement and the bases that can fly them. Fleets share no pairing, so each is a problem of its own.</summary>
internal sealed class Fleet
{
    private const int MaskWidth = 64;

    private readonly CrewCheck _crew;
    private readonly ConcurrentDictionary<int, Message> _objections = new();

    public Fleet(Scenario scenario, Timetable timetable, int[] flights, Workforce workforce, CrewCheck crew)
    {
        (Timetable, Flights, _crew) = (timetable, flights, crew);
        Complement = timetable.Flights[flights[0]].Complement;
        Law = new DutyLaw(timetable, Complement, crew.Rules.Regulation);
        Bases =
        [
            .. from home in workforce.BasesFor(Complement)
               let airport = timetable.FindAirport(home.Code)
               where airport is not null
               select new Home(airport.Value, home),
        ];
        BarredBases = FindBarredBases();

        var given = scenario.Pairings.Where(pairing => pairing.Complement == Complement).ToLookup(pairing => pairing.Base);
        var block = flights.Sum(flight => (double)timetable.Block[flight])
            + given.SelectMany(own => own).Sum(pairing => pairing.Timing.Total(HourKind.Block));
        Capacity = new Capacity([.. Bases.Select(home => home.Crew)], timetable.Days, block);
        GivenLoad = Capacity.Sum(Bases.SelectMany((home, place) =>
            given[home.Crew.Code].SelectMany(pairing => Capacity.UseBy(place, pairing.Days, pairing.Timing.Total(HourKind.Block)))));
    }

    public Timetable Timetable { get; }

    public Complement Complement { get; }

    /// <summary>The flights to cover, in order. Any flight of the timetable may carry a deadheading team.</summary>
    public int[] Flights { get; }

    public Home[] Bases { get; }

    public DutyLaw Law { get; }

    public Capacity Capacity { get; }

    /// <summary>What the scenario's own pairings take of each allowance.</summary>
    public double[] GivenLoad { get; }

    /// <summary>For each flight, the bits of the bases that lack crew with its qualifications.</summary>
    public ulong[] BarredBases { get; }

    /// <summary>Whether the checker has turned down a route, and so knows of rules that the network does not.</summary>
    public bool HasObjections => !_objections.IsEmpty;

    /// <summary>A base beyond the mask's width has no bit; the checker alone keeps it from flights that it may not operate.</summary>
    public static ulong BitOf(int home) => home < MaskWidth ? 1UL << home : 0;

    /// <summary>The last release of a pairing that starts with a flight.</summary>
    public int Deadline(int home, int flight) => Timetable.Deadline(flight, Bases[home].Crew.DaysInARow);

    public bool CanFly(Route route)
    {
        if (_crew.Objection(route.ToPairing(Timetable, Timetable.Flights[route.Operated[0]].Number)) is not { } objection)
        {
            return true;
        }

        Array.ForEach(route.Operated, flight => _objections[flight] = objection);
        return false;
    }

    /// <summary>What was wrong with the last route through a flight that the checker turned down.</summary>
    public Message? ObjectionTo(int flight) => _objections.TryGetValue(flight, out var objection) ? objection : null;

    private ulong[] FindBarredBases()
    {
        var barred = new ulong[Timetable.Count];
        foreach (var alike in Flights.GroupBy(flight => string.Join('/', Timetable.Flights[flight].Requires)))
        {
            var requires = Timetable.Flights[alike.First()].Requires;
            var mask = Bases.Index().Where(home => !_crew.HasQualified(home.Item.Crew.Code, Complement, requires))
                .Aggregate(0UL, (bits, home) => bits | BitOf(home.Index));
            foreach (var flight in alike)
            {
                barred[flight] = mask;
            }
        }

        return barred;
    }
}

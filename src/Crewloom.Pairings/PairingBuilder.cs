using System.Globalization;
using Crewloom.Model;
using Crewloom.Pairings.Checking;
using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;
using Crewloom.Pairings.Search;

namespace Crewloom.Pairings;

/// <summary>Builds pairings from a scenario's flights, with as few flights uncovered, and then as few paid hours, as it can.</summary>
public static class PairingBuilder
{
    // The rest of the time is kept for the final check.
    private const double SearchShare = 0.96;

    /// <summary>
    /// Covers the flights that the scenario's own pairings, if it has any, do not operate.
    /// Cancelling ends the run early and returns the best pairings so far.
    /// </summary>
    public static PairingResult Build(Scenario scenario, PairingOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        options ??= new PairingOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        var run = new RunLimit(options.TimeLimit ?? (options.Iterations is null ? TimeFor(scenario.Parts.Flights.Count) : null), cancellation);
        var timetable = new Timetable(scenario.Settings, scenario.Parts.Flights);
        var (routes, uncovered) = Cover(FleetsOf(scenario, timetable), options, run.Share(SearchShare));

        List<Pairing> pairings = [.. routes.OrderBy(route => (route.Time.Start, route.Operated[0])).Zip(FreeIds(scenario, routes.Count),
            (route, id) => route.ToPairing(timetable, id))];
        if (new PairingAudit(scenario).Faults(pairings).FirstOrDefault() is { } fault)
        {
            throw new InvalidOperationException($"The search built pairings that the checker rejects ({fault}). This is a fault in Crewloom.");
        }

        var paired = new Scenario(scenario.Parts with { Pairings = [.. scenario.Pairings, .. pairings] });
        return new PairingResult(paired, pairings, [.. uncovered.OrderBy(flight => flight.Departure)], run.Elapsed);
    }

    private static TimeSpan TimeFor(int flights) => TimeSpan.FromSeconds(Math.Clamp(flights / 150.0, 5, 120));

    private static List<Fleet> FleetsOf(Scenario scenario, Timetable timetable)
    {
        var (workforce, crew) = (new Workforce(scenario, timetable.Days), new CrewCheck(scenario));
        var wanted = PairingAudit.NotOperated(timetable.Flights, scenario.Pairings).ToHashSet();
        return
        [
            .. timetable.All.Where(flight => wanted.Contains(timetable.Flights[flight])).GroupBy(flight => timetable.Flights[flight].Complement)
                .Select(own => new Fleet(scenario, timetable, [.. own], workforce, crew)).OrderBy(fleet => fleet.Flights.Length),
        ];
    }

    // Each fleet gets time by its size. The small ones go first, and what they do not need passes to the others.
    private static (List<Route> Routes, List<UncoveredFlight> Uncovered) Cover(List<Fleet> fleets, PairingOptions options, RunLimit limit)
    {
        var (routes, uncovered) = (new List<Route>(), new List<UncoveredFlight>());
        var (done, total) = (0.0, fleets.Sum(WorkOf));
        foreach (var fleet in fleets)
        {
            var (obstacles, size) = (new Obstacles(fleet), WorkOf(fleet));
            var coverable = Array.FindAll(fleet.Flights, flight => obstacles.Certain(flight) is null);
            var time = limit.Share(size / (total - done));
            var (own, isThorough) = Enumerator.Optimum(fleet, coverable, time.Share(0.5)) is { } optimum
                ? (optimum, true)
                : new WindowSearch(fleet, coverable, options, time).Run(Report);
            routes.AddRange(own);
            uncovered.AddRange(fleet.Flights.Except(own.SelectMany(route => route.Operated)).Select(flight => obstacles.Explain(flight, isThorough)));
            Report(1);
            done += size;

            void Report(double share) => options.Progress?.Report((done + (share * size)) / total);
        }

        return (routes, uncovered);
    }

    // Pricing also runs over the other fleets' flights, as deadheads.
    private static int WorkOf(Fleet fleet) => (2 * fleet.Flights.Length) + fleet.Timetable.Count;

    private static IEnumerable<string> FreeIds(Scenario scenario, int count)
    {
        var digits = Math.Max(4, count.ToString(CultureInfo.InvariantCulture).Length);
        return Enumerable.Range(1, count + scenario.Pairings.Count)
            .Select(number => "P" + number.ToString($"D{digits}", CultureInfo.InvariantCulture))
            .Where(id => scenario.FindPairing(id) is null);
    }
}

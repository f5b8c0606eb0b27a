using Crewloom.Model;
using Crewloom.Pairings.Crew;

namespace Crewloom.Pairings.Checking;

/// <summary>
/// Judges built pairings from the model alone, written to be read rather than to be fast. It shares nothing with the network or the search.
/// </summary>
internal sealed class PairingAudit(Scenario scenario)
{
    private readonly Dictionary<(string, int), Flight> _flights = scenario.Parts.Flights.ToDictionary(flight => (flight.Number, flight.Time.Start));
    private readonly CrewCheck _crew = new(scenario);

    /// <summary>A duty pays its block and half its deadheads, at least 4 hours; a pairing its duties, at least a quarter of its time away.</summary>
    public static double PaidHours(Pairing pairing)
    {
        var byDuty = pairing.Timing.Duties.Sum(duty => Math.Max(4 * 60, duty.Legs.Sum(leg => leg.Time.Length / (leg.IsDeadhead ? 2.0 : 1))));
        return Math.Max(byDuty, pairing.Time.Length / 4.0) / Clock.MinutesPerHour;
    }

    /// <summary>The flights that none of the pairings operates.</summary>
    public static IEnumerable<Flight> NotOperated(IEnumerable<Flight> flights, IEnumerable<Pairing> pairings)
    {
        var operated = pairings.SelectMany(Operated).Select(KeyOf).ToHashSet();
        return flights.Where(flight => !operated.Contains((flight.Number, flight.Time.Start)));
    }

    /// <summary>What is wrong with pairings that are to join the scenario's own, each as "rule: where".</summary>
    public IEnumerable<string> Faults(IReadOnlyList<Pairing> built)
    {
        var given = scenario.Pairings.SelectMany(Operated).Select(KeyOf).Distinct();
        var twice = built.SelectMany(Operated).Select(KeyOf).Concat(given).CountBy(key => key).Where(times => times.Value > 1);
        return twice.Select(times => $"operated_twice: {times.Key.Number}")
            .Concat(built.SelectMany(pairing => BrokenRules(pairing).Select(rule => $"{rule}: {pairing}")));
    }

    private static IEnumerable<Leg> Operated(Pairing pairing) => pairing.Timing.Legs.Where(leg => !leg.IsDeadhead);

    private static (string Number, int Departure) KeyOf(Leg leg) => (leg.Flight, leg.Time.Start);

    private static IEnumerable<(T Before, T After)> Neighbours<T>(IReadOnlyList<T> items) => items.Zip(items.Skip(1));

    private bool IsScheduled(Leg leg) =>
        _flights.TryGetValue(KeyOf(leg), out var flight) && (flight.From, flight.To, flight.Time) == (leg.From, leg.To, leg.Time);

    private IEnumerable<string> BrokenRules(Pairing pairing)
    {
        var (limits, duties, legs) = (scenario.Settings.PairingLimits, pairing.Timing.Duties, pairing.Timing.Legs.ToList());
        if (!legs.TrueForAll(IsScheduled))
        {
            return ["unknown_flight"];
        }

        var flights = Operated(pairing).Select(leg => _flights[KeyOf(leg)]).ToList();
        (string Rule, bool Holds)[] rules =
        [
            ("base", legs[0].From == pairing.Base && legs[^1].To == pairing.Base),
            ("continuity", Neighbours(legs).All(pair => pair.Before.To == pair.After.From)),
            ("min_connection", Neighbours(legs).All(pair => pair.After.Time.Start - pair.Before.Time.End >= limits.MinConnection)),
            ("min_layover", Neighbours(duties).All(pair => pair.After.Time.Start - pair.Before.Time.End >= limits.MinLayover)),
            ("max_duty_length", duties.All(duty => duty.Time.Length <= limits.MaxDutyLength)),
            ("max_duty_block", duties.All(duty => duty.Legs.Where(leg => !leg.IsDeadhead).Sum(leg => leg.Time.Length) <= limits.MaxDutyBlock)),
            ("max_duty_legs", duties.All(duty => duty.Legs.Count <= limits.MaxDutyLegs)),
            ("max_time_away", pairing.Time.Length <= limits.MaxTimeAway),
            ("complement", flights.Count > 0 && flights.TrueForAll(flight => flight.Complement == pairing.Complement)),
            ("requires", flights.SelectMany(flight => flight.Requires).All(pairing.Requires.Contains)),
            ("tags", flights.SelectMany(flight => flight.Tags).All(pairing.Tags.Contains)),
            ("crew", _crew.Objection(pairing) is null),
        ];
        return rules.Where(rule => !rule.Holds).Select(rule => rule.Rule);
    }
}

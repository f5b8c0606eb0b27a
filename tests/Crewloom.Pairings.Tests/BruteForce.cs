using Crewloom.Model;

namespace Crewloom.Pairings.Tests;

/// <summary>The optimum of a tiny schedule, straight from the format's wording. It uses none of the builder's code.</summary>
internal static class BruteForce
{
    public static (int Uncovered, double PaidHours) Optimum(Scenario scenario)
    {
        var flights = scenario.Parts.Flights.OrderBy(flight => flight.Time.Start).ToArray();
        var best = new (int Uncovered, double Paid)[1 << flights.Length];
        var pairings = Pairings(scenario, flights).ToList();
        for (var set = 1; set < best.Length; set++)
        {
            best[set] = pairings.Where(pairing => pairing.Operated != 0 && (pairing.Operated & ~set) == 0)
                .Select(pairing => (best[set - pairing.Operated].Uncovered, best[set - pairing.Operated].Paid + pairing.Paid))
                .Append((int.PopCount(set), 0)).Min();
        }

        return (best[^1].Uncovered, best[^1].Paid / 60);
    }

    // Every set of flights that leads from a base back to it, with every choice of deadheads and of layovers.
    private static IEnumerable<(int Operated, double Paid)> Pairings(Scenario scenario, Flight[] flights) =>
        from set in Enumerable.Range(1, (1 << flights.Length) - 1)
        let places = Enumerable.Range(0, flights.Length).Where(place => Has(set, place)).ToArray()
        let legs = Array.ConvertAll(places, place => flights[place])
        where legs[0].From == legs[^1].To && scenario.Crew.Any(person => person.Base == legs[0].From)
        where legs.Zip(legs.Skip(1)).All(pair =>
            pair.First.To == pair.Second.From && pair.Second.Time.Start - pair.First.Time.End >= scenario.Settings.PairingLimits.MinConnection)
        from deadheads in Enumerable.Range(0, 1 << legs.Length)
        from layovers in Enumerable.Range(0, 1 << (legs.Length - 1))
        let paid = Paid(scenario.Settings, legs, deadheads, layovers)
        where paid is not null
        select (places.Where((_, leg) => !Has(deadheads, leg)).Sum(place => 1 << place), paid.Value);

    private static double? Paid(Settings settings, Flight[] legs, int deadheads, int layovers)
    {
        var duties = legs.Index().GroupBy(leg => int.PopCount(layovers & ((1 << leg.Index) - 1))).Select(duty => (
            Start: duty.First().Item.Time.Start - settings.ReportTime,
            End: duty.Last().Item.Time.End + settings.ReleaseTime,
            Legs: duty.Count(),
            Block: duty.Where(leg => !Has(deadheads, leg.Index)).Sum(leg => leg.Item.Time.Length),
            Riding: duty.Where(leg => Has(deadheads, leg.Index)).Sum(leg => leg.Item.Time.Length))).ToList();
        var (limits, away) = (settings.PairingLimits, duties[^1].End - duties[0].Start);
        var isLegal = away <= limits.MaxTimeAway
            && duties.TrueForAll(duty => duty.End - duty.Start <= limits.MaxDutyLength && duty.Block <= limits.MaxDutyBlock
                && duty.Legs <= limits.MaxDutyLegs)
            && duties.Zip(duties.Skip(1)).All(pair => pair.Second.Start - pair.First.End >= limits.MinLayover);
        return isLegal ? Math.Max(duties.Sum(duty => Math.Max(240, duty.Block + (duty.Riding / 2.0))), away / 4.0) : null;
    }

    private static bool Has(int set, int place) => (set & (1 << place)) != 0;
}

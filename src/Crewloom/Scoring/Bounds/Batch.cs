using Crewloom.Model;

namespace Crewloom.Scoring.Bounds;

/// <summary>The seats that a fairness group takes on each of some pairings, in any roster that meets the bound on open hours.</summary>
internal sealed record GroupSeats(Batch Batch, int Least, int Most);

/// <summary>Pairings of one base that are alike in their options and in how many seats stay open.</summary>
internal sealed class Batch(IReadOnlyList<TeamOption> options, int unfillable, bool mustFill, Pairing[] pairings)
{
    private readonly Dictionary<Measure, (long Sum, long Divisor)> _amounts = [];

    public double LeastCrewHours => SeatsFilled(_ => true) * pairings.Sum(pairing => pairing.BlockHours);

    public static IEnumerable<Batch> AllOf(CoverBound cover) =>
        from each in cover.Station.Jobs.Index()
        group each.Item.Pairing by (each.Item.Options, Open: cover.Unfillable[each.Index], MustFill: cover.MustFill(each.Item)) into alike
        select new Batch(alike.Key.Options, alike.Key.Open, alike.Key.MustFill, [.. alike]);

    /// <summary>Hours count in minutes, so that every amount is whole.</summary>
    public static int ScaleOf(Measure measure) => measure.IsHours ? Clock.MinutesPerHour : 1;

    public static long WholeAmount(Measure measure, Pairing pairing) => (long)Math.Round(Measures.AmountOf(measure, pairing) * ScaleOf(measure));

    public static long Gcd(long a, long b) => b == 0 ? a : Gcd(b, a % b);

    /// <summary>The least downgrades on these pairings, given the grades at their base.</summary>
    public int LeastDowngrades(Grade[] grades) =>
        pairings.Length * SeatsFilled(seat => !Array.Exists(grades, grade => seat.Fit(grade) == SeatFit.Own));

    /// <summary>The seats of a group that has these grades, where the base's other people have those.</summary>
    public GroupSeats SeatsOf(Grade[] own, Grade[] others) => new(
        this,
        SeatsFilled(seat => !Fits(seat, others)),
        options.Max(option => Math.Min(option.Seats.Count(seat => Fits(seat, own)), option.Seats.Count - unfillable)));

    public (long Sum, long Divisor) Amounts(Measure measure)
    {
        if (!_amounts.TryGetValue(measure, out var amounts))
        {
            foreach (var pairing in pairings)
            {
                var amount = WholeAmount(measure, pairing);
                amounts = (amounts.Sum + amount, Gcd(amount, amounts.Divisor));
            }

            _amounts[measure] = amounts;
        }

        return amounts;
    }

    private static bool Fits(Seat seat, Grade[] grades) => Array.Exists(grades, grade => seat.Fit(grade) != SeatFit.None);

    /// <summary>How many such seats are sure to be filled on each pairing, whichever option flies it.</summary>
    private int SeatsFilled(Func<Seat, bool> counts) => mustFill ? Math.Max(0, options.Min(option => option.Seats.Count(counts)) - unfillable) : 0;
}

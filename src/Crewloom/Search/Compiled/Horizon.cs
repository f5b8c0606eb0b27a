using Crewloom.Model;

namespace Crewloom.Search.Compiled;

/// <summary>Every day that a limit's window can reach. The search numbers days from its first.</summary>
internal sealed class Horizon
{
    private readonly int[] _midnights;

    public Horizon(Scenario scenario)
    {
        var flown = new DayRange(
            scenario.Pairings.Select(pairing => pairing.Days.First).Append(scenario.Period.First).Min(),
            scenario.Pairings.Select(pairing => pairing.Days.Last).Append(scenario.Period.Last).Max());
        var margin = scenario.Parts.Limits.Select(Reach).Append(1).Max();
        Days = new DayRange(flown.First - margin, flown.Last + margin);
        Words = DayBits.WordsFor(Days.Count);
        _midnights = [.. Enumerable.Range(Days.First, Days.Count + 1).Select(scenario.Calendar.Midnight)];
    }

    /// <summary>In the model's day numbers.</summary>
    public DayRange Days { get; }

    /// <summary>The length of a <see cref="DayBits"/> set over these days.</summary>
    public int Words { get; }

    public int Midnight(int day) => _midnights[day];

    public DayRange Relative(DayRange days) => new(days.First - Days.First, days.Last - Days.First);

    /// <summary>Adds the part of a model range that lies inside the horizon to a set.</summary>
    public void Mark(Span<ulong> set, DayRange days)
    {
        if (days.Overlaps(Days))
        {
            var (first, last) = Relative(days);
            DayBits.Add(set, Math.Max(first, 0), Math.Min(last, Days.Count - 1));
        }
    }

    // Totals over a month or a year are settled beforehand, so only rules that count days need those windows whole.
    private static int Reach(Limit limit) => (limit.Kind, limit.Window.Kind) switch
    {
        (LimitKind.MaxConsecutiveDays, _) => Math.Min(limit.Value, 1000) + 1,
        (LimitKind.MinDaysOff or LimitKind.MinLongRest, WindowKind.Month) => 31,
        (LimitKind.MinDaysOff or LimitKind.MinLongRest, WindowKind.Year) => 366,
        (LimitKind.MinDaysOff or LimitKind.MinLongRest, WindowKind.Days) => limit.Window.Number,
        _ => 0,
    };
}

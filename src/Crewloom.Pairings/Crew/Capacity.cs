using Crewloom.Model;
using Crewloom.Pairings.Network;

namespace Crewloom.Pairings.Crew;

/// <summary>A soft limit on one base.</summary>
/// <param name="Amount">What the base can take.</param>
/// <param name="Penalty">Paid minutes that it is worth spending to take one unit less beyond that.</param>
/// <param name="Unit">About what one pairing takes.</param>
/// <param name="IsDaily">Whether it holds for one day, or for the whole period.</param>
internal readonly record struct Allowance(double Amount, float Penalty, float Unit, bool IsDaily);

/// <summary>What the bases of a fleet can take: teams on each day, team days in the period, and a share of the block time.</summary>
internal sealed class Capacity
{
    // No roster packs pairings without gaps.
    private const double Packing = 0.92;
    private const double BlockPacking = 0.98;
    private const double ShareTolerance = 0.05;
    private const float TeamDayPenalty = 360;
    private const float BlockMinutePenalty = 0.1f;
    private const float TypicalDays = 3;
    private const float TypicalBlock = 900;

    // Team days, most block and least block follow each base's daily allowances.
    private const int ForThePeriod = 3;

    private readonly DayRange _days;

    public Capacity(IReadOnlyList<BaseCrew> bases, DayRange days, double block)
    {
        _days = days;
        var size = Math.Max(1, bases.Sum(home => home.Size));
        Allowances = [.. bases.SelectMany(home => AllowancesOf(home, block * home.Size / size))];
    }

    public Allowance[] Allowances { get; }

    public int OnDay(int home, int day) => (home * (_days.Count + ForThePeriod)) + day - _days.First;

    public int OnTeamDays(int home) => OnDay(home, _days.Last + 1);

    public int OnMostBlock(int home) => OnDay(home, _days.Last + 2);

    /// <summary>A least amount is held as a most, with the amount and every use of it negative.</summary>
    public int OnLeastBlock(int home) => OnDay(home, _days.Last + 3);

    /// <summary>The allowances that a route draws on, and by how much.</summary>
    public (int Allowance, float Amount)[] UseBy(Route route) => UseBy(route.Home, route.Days, route.Block);

    public (int Allowance, float Amount)[] UseBy(int home, DayRange days, int block)
    {
        var first = Math.Max(days.First, _days.First);
        var use = new (int, float)[Math.Max(0, Math.Min(days.Last, _days.Last) - first + 1) + ForThePeriod];
        for (var place = 0; place < use.Length - ForThePeriod; place++)
        {
            use[place] = (OnDay(home, first + place), 1);
        }

        (use[^3], use[^2], use[^1]) = ((OnTeamDays(home), days.Count), (OnMostBlock(home), block), (OnLeastBlock(home), -block));
        return use;
    }

    public double[] LoadOf(IEnumerable<Route> routes) => Sum(routes.SelectMany(UseBy));

    public double[] Sum(IEnumerable<(int Allowance, float Amount)> uses)
    {
        var load = new double[Allowances.Length];
        foreach (var (allowance, amount) in uses)
        {
            load[allowance] += amount;
        }

        return load;
    }

    private static IEnumerable<Allowance> AllowancesOf(BaseCrew home, double share) =>
    [
        .. home.TeamsOnDay.Select(teams => new Allowance(Math.Ceiling(teams * Packing), TeamDayPenalty, 1, IsDaily: true)),
        new(Math.Ceiling(home.TeamDays * Packing), TeamDayPenalty, TypicalDays, IsDaily: false),
        new(Math.Clamp(home.MostBlock * BlockPacking, share, share * (1 + ShareTolerance)), BlockMinutePenalty, TypicalBlock, IsDaily: false),
        new(-share * (1 - ShareTolerance), BlockMinutePenalty, TypicalBlock, IsDaily: false),
    ];
}

using Crewloom.Model;
using Crewloom.Testing;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

/// <summary>The company's limits in windows such as <c>168h</c>.</summary>
public sealed class HourWindowTests
{
    [Fact]
    public void HoursAreCountedFromAnyMinute()
    {
        // From 18:00 on the 1st: 4 hours, and 6 of the next duty, in 24. No calendar day has more than 6.
        static ScenarioBuilder Capped(string limit) =>
            Company().Limit("max_duty", limit, "24h").Pairing("A", "1 18:00", "1 22:00").Pairing("B", "2 12:00", "2 18:00");

        Assert.Equal("", Capped("10:00").BrokenByFlyingAll());
        Assert.Equal("duty 10:00, at most 9:59, in 2027-03-01 18:00 – 2027-03-02 18:00", Capped("9:59").OnlyViolation().Text.English);
    }

    [Fact]
    public void HistoryBreaksAWindowOnlyWhileItReachesAPairing() => AssertEdge("max_block", over => Company().Limit("max_block", "5:00", "48h")
        .Activity("C", "hours", "1 08:00", "1 08:01", "9:00").Pairing("P", over == 0 ? "3 08:00" : "3 07:59", "3 12:00", "2:00").BrokenByFlyingAll());

    [Fact]
    public void PairingsCountIfTheyTouchTheWindow() => AssertEdge("max_pairings", over => Company().Limit("max_pairings", "1", "24h")
        .Pairing("A", "1 08:00", "1 12:00").Pairing("B", over == 0 ? "2 11:59" : "2 11:58", "2 16:00").BrokenByFlyingAll());

    [Fact]
    public void EveryWindowThatTouchesAPairingHoldsTheLongRest() => AssertEdge("min_long_rest", over =>
        // A window with 23:59 free on either side of the work is 72 hours long once the work lasts 24:02.
        Company().Limit("min_long_rest", "24:00", "72h").Pairing("P", "5 08:00", over == 0 ? "6 08:01" : "6 08:02").BrokenByFlyingAll());

    [Fact]
    public void TheFewWindowsThatAreTriedDecideAsEveryMinuteWould()
    {
        var (random, verdicts) = (new Random(1), new HashSet<(string, bool)>());
        for (var round = 0; round < 40; round++)
        {
            var (window, most, rest) = (random.Next(2, 6) * 60, random.Next(40, 150), random.Next(10, 120));
            var scenario = Company().Limit("max_duty", Clock.FormatDuration(most), $"{window / 60}h")
                .Limit("min_long_rest", Clock.FormatDuration(rest), $"{window / 60}h");
            var work = AddShortWork(scenario, random);
            var windows = Enumerable.Range(scenario.At("5") - window, 1500).Select(start => Enumerable.Range(start, window)
                .Select(minute => work.TryGetValue(minute, out var assigned) ? assigned ? 'P' : 'A' : ' ').ToArray())
                .Select(minutes => new string(minutes)).Where(minutes => minutes.Contains('P', StringComparison.Ordinal)).ToList();
            (string Rule, bool IsBroken)[] expected =
            [
                ("max_duty", windows.Any(minutes => minutes.Count(minute => minute != ' ') > most)),
                ("min_long_rest", windows.Any(minutes => !minutes.Contains(new string(' ', rest), StringComparison.Ordinal))),
            ];

            Assert.Equal(string.Join(' ', expected.Where(each => each.IsBroken).Select(each => each.Rule)), scenario.BrokenByFlyingAll());
            verdicts.UnionWith(expected);
        }

        Assert.Equal(4, verdicts.Count);
    }

    // Gives each minute at work, and whether it is a pairing's.
    private static Dictionary<int, bool> AddShortWork(ScenarioBuilder scenario, Random random)
    {
        var (work, end) = (new Dictionary<int, bool>(), scenario.At("5"));
        for (var number = 0; number < 5; number++)
        {
            var (start, assigned) = (end + random.Next(120), random.Next(2) == 0);
            end = start + random.Next(1, 90);
            _ = assigned ? scenario.Pairing($"P{number}", Utc(start), Utc(end)) : scenario.Activity("C", "ground", Utc(start), Utc(end));
            Enumerable.Range(start, end - start).ToList().ForEach(minute => work[minute] = assigned);
        }

        return work;
    }

    private static ScenarioBuilder Company() => new ScenarioBuilder().Crew("C");
}

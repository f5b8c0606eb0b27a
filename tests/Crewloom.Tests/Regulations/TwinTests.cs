using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;
using Crewloom.Search.Checks;
using Crewloom.Search.Compiled;
using Crewloom.Testing;
using Crewloom.Tests.Search;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

/// <summary>The search against the checker, under every pack.</summary>
public sealed class TwinTests
{
    private const string Chinese = "rest weekly_rest fifth_day time_zone_rest block_month block_year fdp_7d fdp_month";

    public static TheoryData<string> Packs => [Ccar, Cabin, Faa, Easa];

    [Theory]
    [InlineData(Ccar, $"{Chinese} max_age")]
    [InlineData(Cabin, Chinese)]
    [InlineData(Faa, "rest weekly_rest time_zone_rest deadhead_rest acclimation_rest consecutive_nights max_age "
        + "block_672h block_365d fdp_168h fdp_672h")]
    [InlineData(Easa, "rest rest_away time_zone_rest disruptive_rest night_sectors recovery_gap double_days_off "
        + "duty_7d duty_14d duty_28d block_28d block_year block_12m")]
    public void TheTwinsAgreeWithThePlainRulesAndEachRuleDecidesSomeLines(string pack, string rules)
    {
        var decisive = Enumerable.Range(0, 40).SelectMany(seed => CompareLines(new RandomAirline(pack, seed).Build(), seed)).ToList();

        Assert.Empty(rules.Split(' ').Except(decisive));
    }

    [Fact]
    public void TheTwinsOfHourWindowsAgreeWithThePlainRules()
    {
        static void AddLimits(ScenarioBuilder builder, Random random) => builder
            .Limit("max_block", $"{random.Next(8, 30)}", $"{random.Next(20, 200)}h").Limit("max_duty", $"{random.Next(12, 50)}", "168h")
            .Limit("max_credit", $"{random.Next(5, 12)}", "24h").Limit("max_pairings", $"{random.Next(1, 6)}", $"{random.Next(10, 100)}h")
            .Limit("min_long_rest", $"{random.Next(0, 40)}", $"{random.Next(30, 170)}h");

        var decisive = Enumerable.Range(0, 40).SelectMany(seed => CompareLines(new RandomAirline("none", seed).Build(AddLimits), seed)).ToList();

        Assert.Empty("max_block max_duty max_credit max_pairings min_long_rest".Split(' ').Except(decisive));
    }

    [Theory]
    [MemberData(nameof(Packs))]
    public void EveryEditIsJudgedAndPricedAsTheCheckerWould(string pack) => Assert.NotEmpty(Enumerable.Range(100, 3)
        .SelectMany(seed => EditAgreement.Check(new RandomAirline(pack, seed).Build(), seed, edits: 100)).ToList());

    [Theory]
    [MemberData(nameof(Packs))]
    public void TheSearchKeepsThePack(string pack)
    {
        foreach (var seed in Enumerable.Range(200, 6))
        {
            var scenario = seed % 2 == 0 ? new RandomAirline(pack, seed).Build() : RandomScenario.Small(seed, builder => builder.Regulation(pack));

            var roster = Solver.Solve(scenario, new SolveOptions { Iterations = 10, Seed = seed, Threads = 1 }).Roster;

            Assert.NotEmpty(roster.Assignments);
            Assert.Empty(Evaluation.Of(scenario, roster).Violations);
        }
    }

    [Theory]
    [MemberData(nameof(Packs))]
    public void TheTwinsAllocateNothing(string pack)
    {
        var problem = new Problem(new RandomAirline(pack, seed: 7).Build((builder, _) => builder.Limit("max_duty", "40:00", "168h")));
        var (probe, trips) = (new LineProbe(problem), new int[problem.Trips.Length]);
        int FillLine(int person)
        {
            var count = 0;
            for (var trip = 0; trip < trips.Length; trip++)
            {
                trips[count] = trip;
                count += probe.IsLegal(person, trips, count + 1, trips.AsSpan(0, count)) ? 1 : 0;
            }

            return count;
        }

        var warmUp = FillLine(0) + FillLine(1);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var flown = FillLine(0) + FillLine(1);

        Assert.Equal((0, warmUp), (GC.GetAllocatedBytesForCurrentThread() - before, flown));
        Assert.True(flown > 2);
    }

    // Fills each line at random, one or two pairings at a time. Gives the rules that refused some line on their own.
    private static HashSet<string> CompareLines(Scenario scenario, int seed)
    {
        var (problem, random, decisive) = (new Problem(scenario), new Random(seed), new HashSet<string>());
        var probe = new LineProbe(problem);
        foreach (var (index, person) in problem.Crew.Index())
        {
            List<Violation> Plain(int[] trips) =>
                [.. problem.Rules.CheckLine(new Line(scenario, person, trips.Select(trip => problem.Pairings[trip])))];

            int[] legal = [];
            for (var step = 0; step < problem.Trips.Length; step++)
            {
                var added = Enumerable.Range(0, random.Next(5) == 0 ? 2 : 1).Select(_ => random.Next(problem.Trips.Length)).ToList();
                var kept = random.Next(10) == 0 ? legal.Where(_ => random.Next(6) > 0).ToArray() : legal;
                Assert.True(kept == legal || Plain(kept).Count == 0, $"seed {seed}: taking pairings off {person}'s legal line made it illegal");

                int[] trips = [.. kept.Union(added).Order()];
                var violations = Plain(trips);
                Assert.True(probe.IsLegal(index, trips, trips.Length, kept) == (violations.Count == 0),
                    $"seed {seed}, {person}: [{string.Join("; ", violations)}]");
                decisive.UnionWith(violations.Select(violation => violation.Rule).Distinct().ToList() is [var only] ? [only] : []);
                legal = violations.Count == 0 ? trips : legal;
            }
        }

        return decisive;
    }
}

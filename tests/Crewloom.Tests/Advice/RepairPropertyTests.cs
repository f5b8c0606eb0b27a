using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Regulations;
using Crewloom.Scoring;
using Crewloom.Testing;

namespace Crewloom.Tests.Advice;

public sealed class RepairPropertyTests
{
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(5);

    [Fact]
    public void OnTinyScenariosNoRosterCoversMoreChangesFewerOrCostsLess()
    {
        var changed = 0;
        for (var seed = 0; seed < 80; seed++)
        {
            var (scenario, old, from) = Disrupt(RandomScenario.Tiny(seed), seed);
            var rivals = Enumeration.LegalRosters(scenario).Where(roster => PastOf(roster) == PastOf(old));
            var before = Evaluation.Of(scenario, old);
            var best = rivals.Select(rival => Rank(RosterDiff.Of(before, Evaluation.Of(scenario, rival)))).Order().Take(1).ToList();

            var result = Repairer.Repair(scenario, old, new RepairOptions { From = Clock.ToInstant(from), TimeLimit = Ample });

            Assert.Equal(PastOf(old), PastOf(result.Roster));
            Assert.Equal(best.Count > 0, result.Evaluation.IsLegal);
            if (best is [var (openHours, people, cost)])
            {
                Assert.Equal(
                    (seed, openHours, people, StopReason.Optimal), (seed, Rank(result.Diff).OpenHours, result.Diff.Lines.Count, result.StopReason));
                Assert.Equal(cost, result.Evaluation.Score.Cost, 1e-5);
                changed += people > 1 ? 1 : 0;
            }

            string PastOf(Roster roster) => Notation.TextOf(Past(scenario, roster, from));
        }

        Assert.True(changed > 15, $"Only {changed} cases changed more than one person.");
    }

    [Fact]
    public void OnLargerScenariosThePastStaysAndOnlyItOrAPinIsEverInBreach()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var pack = RegulationPacks.Names[seed % RegulationPacks.Names.Count];
            var (scenario, old, from) = Disrupt(RandomScenario.Small(seed, builder => builder.Regulation(pack)), seed);

            var result = Repairer.Repair(scenario, old, new RepairOptions { From = Clock.ToInstant(from), TimeLimit = TimeSpan.Zero });

            AssertKeepsThePastAndAddsNoBreach(result, old, from);
        }
    }

    [Fact]
    public void HoweverBrokenThePastIsNoBreachIsAdded()
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var (pack, random) = (RegulationPacks.Names[seed % RegulationPacks.Names.Count], new Random(seed));
            var (scenario, sound, from) = Disrupt(RandomScenario.Small(seed, builder => builder.Regulation(pack)), seed);
            var strays = Enumerable.Range(0, 25).Select(_ => new Assignment(random.Pick(scenario.Pairings).Id, random.Pick(scenario.Crew).Id));
            var old = new RosterEdit([], [.. strays]).ApplyTo(sound);

            var result = Repairer.Repair(scenario, old, new RepairOptions { From = Clock.ToInstant(from), TimeLimit = TimeSpan.Zero });

            AssertKeepsThePastAndAddsNoBreach(result, old, from);
        }
    }

    [Fact]
    public void TheSameSeedGivesTheSameRepair()
    {
        var (scenario, old, from) = Disrupt(RandomScenario.Small(3), 3);
        var options = new RepairOptions { From = Clock.ToInstant(from), TimeLimit = Ample };

        Assert.Equal(Repairer.Repair(scenario, old, options).Roster.Assignments, Repairer.Repair(scenario, old, options).Roster.Assignments);
    }

    [Fact]
    public void ACancelledRepairIsStillLegal()
    {
        var scenario = RandomScenario.Small(1);
        var everyoneOnEverything = new Roster(
            from pairing in scenario.Pairings from person in scenario.Crew select new Assignment(pairing.Id, person.Id));

        var result = Repairer.Repair(
            scenario, everyoneOnEverything, new RepairOptions { From = NodaTime.Instant.MinValue }, new CancellationToken(canceled: true));

        Assert.Equal((true, StopReason.Cancelled), (result.Evaluation.IsLegal, result.StopReason));
    }

    private static (double OpenHours, int People, double Cost) Rank(RosterDiff diff) =>
        (Math.Round(diff.After.Score.OpenHours, 6), diff.Lines.Count, diff.After.Score.Cost);

    private static Roster Past(Scenario scenario, Roster roster, int from) =>
        new(roster.Assignments.Where(each => scenario.FindPairing(each.PairingId)?.Time.Start < from));

    private static void AssertKeepsThePastAndAddsNoBreach(RepairResult result, Roster old, int from)
    {
        var scenario = result.Evaluation.View.Scenario;
        var past = Evaluation.Of(scenario, Past(scenario, old, from));
        Assert.Equal(Notation.TextOf(past.View.Roster), Notation.TextOf(Past(scenario, result.Roster, from)));
        Assert.Empty(result.Evaluation.Violations.Except(past.Violations, SameBreach.Comparer));
        Assert.Equal(result.Evaluation.IsLegal, !result.Notes.Any(note => note.English.Contains("illegal", StringComparison.Ordinal)));
    }

    // Somebody falls sick, and at times a pairing is cancelled or retimed, two people are set apart, or fewer may work on a day.
    private static (Scenario Scenario, Roster Old, int From) Disrupt(Scenario scenario, int seed)
    {
        var (random, old, parts) = (new Random(seed), Rosters.RandomLegal(scenario, seed).View.Roster, scenario.Parts);
        var from = scenario.Calendar.Midnight(scenario.Period.First + random.Next(scenario.Period.Count / 2));
        var sick = old.Assignments.Count > 0 ? random.Pick(old.Assignments).CrewId : scenario.Crew[0].Id;
        var leave = Timing.Even(new(from, from + (random.Next(1, 5) * Clock.MinutesPerDay)), scenario.Calendar, 0, 0, 0);
        var (victim, start) = (random.Pick(scenario.Pairings), random.Pick(scenario.Pairings).Time.End + 60);
        var others = parts.Pairings.Where(pairing => pairing != victim).ToList();
        var retimed = victim with { Timing = Timing.Even(new(start, start + 400), scenario.Calendar, 200, 400, 200) };
        var apart = new TeamRule("apart", Selector.Everything, TeamRuleKind.AtMost, Selector.Parse("id=E1/E2/E3"), 1);
        parts = random.Next(6) switch
        {
            0 => parts with { Pairings = others, Pinned = [.. parts.Pinned.Where(pin => pin.PairingId != victim.Id)] },
            1 => parts with { Pairings = [.. others, retimed] },
            2 => parts with { TeamRules = [.. parts.TeamRules, apart] },
            3 => parts with { Limits = [.. parts.Limits, new(LimitKind.MaxCrewAtWork, Selector.Everything, 3)] },
            _ => parts,
        };
        return (new Scenario(parts with { Activities = [.. parts.Activities, new(sick, ActivityKind.Leave, leave)] }), old, from);
    }
}

using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Regulations;
using Crewloom.Testing;

namespace Crewloom.Tests.Advice;

public sealed class SeatAdviceTests
{
    private static ScenarioBuilder NobodyFree => new ScenarioBuilder().Complement("two", "CAP,FO").Complement("one", "FO")
        .Crew("Cap").Crew("Flying1/Flying2/Tired/Full/Away/Foe", "FO").Crew("Elsewhere", "FO", "base=SHA")
        .Pairing("P", "10 08:00", "10 16:00", "6:00")
        .Pairing("Q1", "10 09:00", "10 12:00", "2:00", "complement=one").Pairing("Q2", "10 06:00", "10 18:00", "2:00", "complement=one")
        .Pairing("Late", "9 18:00", "9 20:20", "2:00", "complement=one")
        .Activity("Full", "hours", "1", "2", "85:00").Activity("Away", "leave", "8", "12")
        .Limit("min_rest", "12:00").Limit("max_block", "90:00", "month").TeamRule("at_most", "id=Cap/Foe", 1);

    [Fact]
    public void AnOpenSeatIsExplainedByCauseWithFigures()
    {
        var seat = NobodyFree.Judge("P:Cap Q1:Flying1 Q2:Flying2 Late:Tired").Seat("P");

        Assert.Equal(
            "6 at PEK hold the grade: 2 are flying, 1 lacks 12:00 of rest, 1 would pass 90:00 block in a month, "
            + "1 is on leave, 1 may not fly with this team.",
            seat.Summary.English);
        Assert.StartsWith("PEK 有 6 人级别符合：2 人已有飞行任务，1 人休息不足 12:00", seat.Summary.Chinese, StringComparison.Ordinal);
        Assert.Empty(seat.Replacements);
    }

    [Fact]
    public void ARegulationIsCitedWithItsFigure()
    {
        var seat = new ScenarioBuilder().Regulation("ccar-121").Crew("Full/Tired")
            .Activity("Full", "hours", "1", "20", "99:00").Activity("Tired", "flown", "24 20:00", "25 01:00", "2:00")
            .Trip("P", "PEK-SHA 25 09:00 2:00, SHA-PEK 25 12:00 2:00").Judge("").Seat("P");

        Assert.Equal(
            ["1 would pass 100:00 flight time in a month [CCAR-121-R8 121.487(b)(1)]", "1 lacks the rest owed [CCAR-121-R8 121.495(d),(e)]"],
            seat.Causes.Select(cause => cause.Text.English));
    }

    [Fact]
    public void TheNearestMissesComeClosestFirst()
    {
        var misses = NobodyFree.Judge("P:Cap Q1:Flying1 Q2:Flying2 Late:Tired").Seat("P").NearestMisses;

        // 20 minutes of rest, then one hour of block.
        Assert.Equal(["Tired", "Full"], misses.Take(2).Select(miss => miss.Person.Id));
        Assert.Equal("rest 11:40, needs 12:00, between Late and P", Assert.Single(misses[0].Violations).Text.English);
    }

    [Fact]
    public void WhereNobodyIsFreeAChainOfSwapsFillsTheSeat()
    {
        var roster = NobodyFree.Judge("P:Cap Q1:Flying1 Q2:Flying2 Late:Tired");

        var chains = roster.Seat("P").Chains;

        Assert.Equal(3, chains.Count);
        Assert.All(chains, chain => Assert.Equal((true, 0), (roster.After(chain.Edit).IsLegal, roster.After(chain.Edit).OpenSeats)));
        Assert.Contains(chains, chain => chain.Edit.Describe().English == "Full takes Q1 from Flying1; Flying1 takes P");
    }

    [Fact]
    public void AChainMayNeedThreePeople()
    {
        var roster = new ScenarioBuilder()
            .Crew("A", cells: "qualifications=x/y").Crew("B", cells: "qualifications=y").Crew("C")
            .Pairing("X", "5 08:00", "5 12:00", "3:00", "requires=x").Pairing("Y", "5 08:00", "5 12:00", "3:00", "requires=y")
            .Pairing("Z", "5 08:00", "5 12:00", "3:00").Judge("Y:A Z:B");

        Assert.Equal("X:A Y:B Z:C", Notation.TextOf(Assert.Single(roster.Seat("X").Chains).Edit.ApplyTo(roster.View.Roster)));
    }

    [Fact]
    public void ReplacementsAreRankedByCost()
    {
        var seat = new ScenarioBuilder().Objectives("spread:block=1")
            .Crew("Holder").Crew("Busy", cells: "prior_block=6:00").Crew("Idle").Pairing("P", "5 08:00", "5 16:00", "6:00").Judge("P:Holder")
            .Seat("P", "Holder");

        // Hours of 6, 6, 0 become 0, 6, 6, or else 0, 12, 0.
        Assert.Equal(["Idle", "Busy"], seat.Replacements.Select(each => each.Person.Id));
        Assert.Equal(0, seat.Replacements[0].Effect.CostChange, 6);
        Assert.Equal(Math.Sqrt(32) - Math.Sqrt(8), seat.Replacements[1].Effect.CostChange, 6);
    }

    [Fact]
    public void SomebodyWhoFitsOnlyALargerTeamDoesNotFillTheSeat()
    {
        var seat = new ScenarioBuilder().Complement("c", "CAP,F2", "CAP,F1,F1").Crew("Cap").Crew("Junior", "F1").Crew("Senior", "F2")
            .Pairing("P", "5 08:00", "5 16:00", "6:00").Judge("P:Cap").Seat("P");

        Assert.Equal([("Senior", true), ("Junior", false)], seat.Replacements.Select(each => (each.Person.Id, each.FillsSeat)));
    }

    [Fact]
    public void AMemberOfTheLargerOfTwoFullTeamsIsReplacedLikeAnyOther()
    {
        var seat = new ScenarioBuilder().Complement("c", "CAP", "CAP,FO").Crew("Cap").Crew("A/B", "FO")
            .Pairing("P", "5 08:00", "5 16:00", "6:00").Judge("P:Cap/A").Seat("P", "A");

        Assert.True(Assert.Single(seat.Replacements).FillsSeat);
    }

    [Fact]
    public void APinnedPersonIsNotReplaced()
    {
        var seat = new ScenarioBuilder().Crew("A/B").Pairing("P", "5 08:00", "5 16:00").Pin("P", "A").Judge("P:A").Seat("P", "A");

        Assert.Empty(seat.Replacements);
        Assert.Equal("A is pinned to P, and cannot be replaced.", seat.Summary.English);
    }

    [Fact]
    public void AHolderWhoIsNotOnThePairingIsRefused() =>
        Assert.Throws<ArgumentException>(() => new ScenarioBuilder().Crew("A/B").Pairing("P", "5 08:00", "5 16:00").Judge("P:A").Seat("P", "B"));

    [Theory]
    [MemberData(nameof(Packs))]
    public void EveryOfferPassesTheCheckerAndEveryRefusalBreaksTheRuleNamed(string pack)
    {
        var (offers, chains, rules) = (0, 0, new HashSet<string>());
        for (var seed = 0; seed < 15; seed++)
        {
            var roster = Rosters.RandomLegal(RandomScenario.Small(seed, builder => builder.Regulation(pack)), seed, effort: seed % 2 == 0 ? 1 : 0.3);
            foreach (var seat in roster.View.Scenario.Pairings.Take(4).SelectMany(new Advisor(roster).ExplainPairing))
            {
                foreach (var effect in seat.Replacements.Select(each => each.Effect).Concat(seat.Chains))
                {
                    var after = roster.After(effect.Edit);
                    Assert.Empty(after.Violations);
                    Assert.Equal(after.Score.OpenHours, effect.Score.OpenHours, 1e-6);
                    Assert.Equal(after.Score.Cost, effect.Score.Cost, 1e-5);
                }

                foreach (var (rule, refusal) in seat.Causes.SelectMany(cause => cause.People, (cause, refusal) => (cause.Rule, refusal)))
                {
                    var broken = roster.After(Seating(seat, refusal.Person)).Violations;
                    Assert.Contains(broken, violation => violation.Rule == rule && violation.Text == refusal.Violations[0].Text);
                    rules.Add(rule);
                }

                Assert.All(seat.Chains, chain => Assert.True(chain.OpenSeatsChange <= (seat.Holder is null ? -1 : 0)));
                (offers, chains) = (offers + seat.Replacements.Count, chains + seat.Chains.Count);
            }
        }

        Assert.True(offers > 50 && chains > 5 && rules.Count >= 8, $"{offers} offers, {chains} chains, refusals by {string.Join(' ', rules)}");
    }

    [Fact]
    public void NobodyWhoCouldTakeASeatIsLeftOut()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var roster = Rosters.RandomLegal(RandomScenario.Tiny(seed), seed, effort: 0.5);
            foreach (var seat in roster.View.Scenario.Pairings.SelectMany(new Advisor(roster).ExplainPairing))
            {
                var able = roster.View.Scenario.Crew.Except(roster.View.TeamOf(seat.Pairing))
                    .Where(person => roster.After(Seating(seat, person)).IsLegal);
                Assert.Equal(able.ToHashSet(), seat.Replacements.Select(each => each.Person).ToHashSet());
            }
        }
    }

    public static TheoryData<string> Packs() => [.. RegulationPacks.Names];

    private static RosterEdit Seating(SeatAdvice seat, CrewMember person) =>
        seat.Holder is null ? RosterEdit.Add(seat.Pairing.Id, person.Id) : RosterEdit.Move(seat.Pairing.Id, seat.Holder.Id, person.Id);
}

using Crewloom.Scoring;
using Crewloom.Testing;

namespace Crewloom.Tests.Scoring;

public sealed class EvaluationTests
{
    [Fact]
    public void OpenHoursWeighSeatsByPriorityAndBlockOrElseDuty()
    {
        var evaluation = new ScenarioBuilder().Complement("crew", "CAP,CAP", "CAP,CAP,CAP").Crew("A/B")
            .Pairing("Full", "1 08:00", "1 12:00", "3:00").Pairing("Half", "2 08:00", "2 12:00", "2:30", "priority=3")
            .Pairing("Standby", "3 08:00", "3 14:00", cells: "kind=standby").Judge("Full:A/B Half:A");

        Assert.Equal((3 * 2.5) + (2 * 6), evaluation.Score.OpenHours);
        Assert.Equal((3, 2.5, 8.5), (evaluation.OpenSeats, evaluation.UncoveredBlockHours, evaluation.CrewHours));
        Assert.Equal(["Half", "Standby"], evaluation.Uncovered.Select(pairing => pairing.Id));
    }

    [Fact]
    public void APersonWithNoWorkCountsInTheSpread()
    {
        var spread = new ScenarioBuilder().Crew("A/B/C").Pairing("P1", "1 08:00", "1 15:00", "6:00").Pairing("P2", "2 08:00", "2 15:00", "6:00")
            .Judge("P1:A P2:B").Spreads["block"];

        // 6, 6 and 0 lie 2, 2 and 4 from their mean.
        Assert.Equal(Math.Sqrt(8), spread.Pooled, 9);
        Assert.Equal(8, spread.Absolute, 9);
    }

    // A flies a two-day red-eye with 6 hours of block, 9 of duty and 7 of credit. B does not fly.
    [Theory]
    [InlineData("block", "", 6)]
    [InlineData("block", "prior_block=1:30", 4.5)]
    [InlineData("duty", "prior_block=1:30", 9)]
    [InlineData("credit", "prior_credit=10:00", 3)]
    [InlineData("layovers", "prior_layovers=4", 3)]
    [InlineData("days_off", "", 2)]
    [InlineData("days_off", "prior_days_off=1", 3)]
    [InlineData("tag:redeye", "", 1)]
    [InlineData("tag:redeye", "prior_tag:redeye=1", 0)]
    [InlineData("daily_block", "prior_block=1:30", 6.0 / 31)]
    public void EachMeasureCountsPairingsWholeAndItsOwnPrior(string measure, string cellsOfB, double gap)
    {
        var evaluation = new ScenarioBuilder().Crew("A").Crew("B", cells: cellsOfB).Objectives($"spread:{measure}=1")
            .Trip("P", "PEK-CTU 1 08:00 3:00, CTU-SHA 2 08:00 3:00, SHA-PEK 2 11:30 0:30 dh", "credit=7:00; tags=intl/redeye").Judge("P:A");

        Assert.Equal(gap / 2, evaluation.Score.Cost, 9);
    }

    // A is half-time and flies 6 hours; the activity touches 11 of the 31 days. B has 0 block and 31 days off.
    [Theory]
    [InlineData("leave", 6 / (20 * 0.5), 12)]
    [InlineData("training", 6 / (20 * 0.5), 12)]
    [InlineData("ground", 6 / (20 * 0.5), 12)]
    [InlineData("standby", 6 / (31 * 0.5), 12)]
    [InlineData("flown", 6 / (31 * 0.5), 12)]
    [InlineData("off", 6 / (31 * 0.5), 1)]
    [InlineData("hours", 6 / (31 * 0.5), 1)]
    public void ActivitiesCutAvailableDaysAndDaysOffByTheirKind(string kind, double dailyBlock, int daysTaken)
    {
        var spreads = new ScenarioBuilder().Crew("A", cells: "fte=0.5").Crew("B").Activity("A", kind, "21 23:00", "40", "20:00")
            .Objectives("spread:days_off=1").Pairing("P", "1 08:00", "1 15:00", "6:00").Judge("P:A").Spreads;

        Assert.Equal(dailyBlock / 2, spreads["daily_block"].Pooled, 9);
        Assert.Equal(daysTaken / 2.0, spreads["days_off"].Pooled, 9);
        Assert.Equal(3, spreads["block"].Pooled, 9);
    }

    [Fact]
    public void PeopleAreLeftOutByChoiceOrOfDailyBlockWithNoAvailableDay()
    {
        var spreads = new ScenarioBuilder().Crew("A/Away").Crew("Manager", cells: "fairness=no").Activity("Away", "leave", "1", "32")
            .Pairing("P", "1 08:00", "1 15:00", "6:00").Judge("P:A").Spreads;

        Assert.Equal((3, 0), (spreads["block"].Pooled, spreads["daily_block"].Pooled));
    }

    // PEK has 6 and 0 hours, and SHA has 2 and 0.
    [Theory]
    [InlineData("base/rank", 4, 5)]
    [InlineData("rank", 2.449489743, 6)]
    [InlineData("id", 0, 0)]
    public void TheCostSumsGroupsAndReportsPoolThem(string groups, double summed, double pooledSquared)
    {
        var spread = new ScenarioBuilder().FairnessGroups(groups).Crew("A/B").Crew("C/D", cells: "base=SHA")
            .Pairing("P1", "1 08:00", "1 15:00", "6:00").Pairing("P2", "1 08:00", "1 15:00", "2:00", "base=SHA").Judge("P1:A P2:C").Spreads["block"];

        Assert.Equal(summed, spread.Summed, 6);
        Assert.Equal(Math.Sqrt(pooledSquared), spread.Pooled, 9);
    }

    // Off weighs 1, want 10 and avoid 100.
    [Theory]
    [InlineData("", 10)]
    [InlineData("Before:A", 10)]
    [InlineData("Red1:A", 101)]
    [InlineData("Red1:A Red2:A", 201)]
    public void OffAndWantAreDeniedOnceAndAvoidForEachPairing(string roster, double denied) => Assert.Equal(denied, new ScenarioBuilder().Crew("A")
        .WantsOff("A", "2", "4").Wants("A", "intl", 10).Avoids("A", "redeye", 100).Pairing("Before", "1 18:00", "2")
        .Pairing("Red1", "2 01:00", "2 05:00", cells: "tags=redeye/intl").Pairing("Red2", "3 23:59", "4 05:00", cells: "tags=redeye")
        .Judge(roster).DeniedRequests);

    [Fact]
    public void TheDefaultCostWeighsEveryTerm()
    {
        var score = new ScenarioBuilder().Grade("CAP", "CAP", covers: "FO").Complement("two", "CAP,FO").Crew("A/B/C/D").WantsOff("A", "1", "2", 2)
            .Pairing("P", "1 08:00", "2 15:00", "8:00").Judge("P:A/B").Score;

        // Spreads of 4 hours and half a layover, one downgrade, a request of weight 2, and 16 crew hours.
        Assert.Equal(4 + 0.5 + 10 + 2 + 0.016, score.Cost, 9);
    }

    [Theory]
    [InlineData(1, 900, true)]
    [InlineData(2, 4, true)]
    [InlineData(2, 5, false)]
    [InlineData(2 - 1e-10, 6, false)]
    [InlineData(3, 0, false)]
    public void OpenHoursComeBeforeCost(double openHours, double cost, bool isBetter) =>
        Assert.Equal(isBetter, new Score(openHours, cost).IsBetterThan(new Score(2, 5)));

    [Theory]
    [InlineData(Algorithm.Default)]
    [InlineData(Algorithm.Paper)]
    public void TwelveEqualPairingsOverSevenPeopleAreSharedAsEvenlyAsCanBe(Algorithm algorithm)
    {
        var scenario = Enumerable.Range(1, 12).Aggregate(
            new ScenarioBuilder().Crew("A/B/C/D/E/F/G"), (builder, day) => builder.Pairing($"P{day}", $"{day} 08:00", $"{day} 12:00", "3:00"));
        var result = Solver.Solve(scenario.Build(), new SolveOptions { Algorithm = algorithm, Iterations = 1000 });

        Assert.Equal([2, 2, 2, 2, 2, 1, 1], result.Roster.Assignments.CountBy(each => each.CrewId).Select(each => each.Value).OrderDescending());
        Assert.Equal(StopReason.Optimal, result.StopReason);
    }
}

using Crewloom.Scoring;
using Crewloom.Testing;

namespace Crewloom.Tests.Scoring;

public sealed class LowerBoundsTests
{
    private const double Noise = 1e-7;

    [Theory]
    [InlineData("any", 400)]
    [InlineData("one a day", 300)]
    [InlineData("counts only", 60)]
    public void NoRosterOfATinyScenarioBeatsThem(string flavour, int seeds)
    {
        var (provedShort, provedOptimal) = (0, 0);
        for (var seed = 0; seed < seeds; seed++)
        {
            var scenario = RandomScenario.Tiny(seed, builder => Flavour(builder, flavour));
            var (bounds, best) = (LowerBounds.Of(scenario), Enumeration.BestCovered(scenario));
            Assert.True(bounds.OpenHours <= best[0].Score.OpenHours + Noise, $"seed {seed}: open hours");
            foreach (var roster in best.Where(roster => roster.Score.OpenHours <= bounds.OpenHours + Noise))
            {
                Assert.True(bounds.Cost <= roster.Score.Cost + Noise, $"seed {seed}: cost");
                Assert.All(
                    bounds.Spreads, spread => Assert.True(spread.Value <= roster.Spreads[spread.Key].Pooled + Noise, $"seed {seed}: {spread.Key}"));
            }

            provedShort += bounds.OpenHours > 0 ? 1 : 0;
            provedOptimal += best.Any(roster => bounds.AreMetBy(roster.Score)) ? 1 : 0;
        }

        Assert.True(provedShort > seeds / 3 && provedOptimal > 3, $"Too weak to be tested: {provedShort} short, {provedOptimal} optimal.");
    }

    [Fact]
    public void TheCheapestOfOverlappingPairingsStaysOpenOnEachDay()
    {
        var scenario = new ScenarioBuilder().Crew("A/B")
            .Pairing("P1", "1 08:00", "1 14:00", "5:00").Pairing("P2", "1 09:00", "1 14:00", "4:00").Pairing("P3", "1 10:00", "1 14:00", "3:00")
            .Activity("B", "leave", "5", "6").Pairing("P4", "5 08:00", "5 14:00", "2:00").Pairing("P5", "5 13:59", "5 20:00", "6:00");

        Assert.Equal(3 + 2, OpenHours(scenario), 6);
    }

    [Fact]
    public void APairingThatRelievesTwoDaysCountsOnce()
    {
        var scenario = new ScenarioBuilder().Crew("A")
            .Pairing("Long", "1 08:00", "2 20:00", "5:00").Pairing("P1", "1 09:00", "1 14:00", "4:00").Pairing("P2", "2 09:00", "2 14:00", "4:00");

        Assert.Equal(5, OpenHours(scenario), 6);
    }

    [Theory]
    [InlineData("min_rest", "6:00", "", 0)]
    [InlineData("min_rest", "6:01", "", 2)]
    [InlineData("max_pairings", "1", "1d", 2)]
    [InlineData("max_pairings", "1", "period", 2)]
    [InlineData("max_block", "5:00", "period", 0)]
    [InlineData("max_block", "4:59", "period", 2)]
    [InlineData("max_block", "4:59", "month", 2)]
    [InlineData("max_duty", "3:59", "period", 5)]
    [InlineData("max_crew_at_work", "0", "2027-03-01", 5)]
    public void LimitsTakeWholePairingsAway(string rule, string value, string window, double hours)
    {
        var scenario = new ScenarioBuilder().Crew("A").Limit(rule, value, window)
            .Pairing("P1", "1 06:00", "1 10:00", "3:00").Pairing("P2", "1 16:00", "1 20:00", "2:00");

        Assert.Equal(hours, OpenHours(scenario), 6);
    }

    // Five days and at most two in a row leave room for four of these.
    [Fact]
    public void RunsOfDaysCapTheDaysFlownUnderOnePairingADay() => Assert.Equal(3, OpenHours(
        Daily(new ScenarioBuilder("2027-03-01", "2027-03-05").Crew("A").Limit("max_pairings", "1", "1d").Limit("max_consecutive_days", "2"), 5)), 6);

    [Fact]
    public void APairingThatIsIllegalInItselfStaysWhollyOpen() => Assert.Equal(2 * 9.5, OpenHours(
        new ScenarioBuilder().Regulation("ccar-121").Complement("two", "CAP,FO").Crew("A").Crew("B", "FO").Trip("P", "PEK-PEK 5 08:00 9:30")), 6);

    [Fact]
    public void ShortagesOfTwoRanksAddUp()
    {
        var scenario = new ScenarioBuilder().Complement("two", "CAP,FO").Crew("A").Crew("B", "FO")
            .Pairing("P1", "1 08:00", "1 14:00", "5:00").Pairing("P2", "1 09:00", "1 14:00", "4:00");

        Assert.Equal(2 * 4, OpenHours(scenario), 6);
    }

    [Fact]
    public void SeatsThatNobodyCanTakeAreOpenAndTheRestIsStillShared()
    {
        var scenario = Daily(new ScenarioBuilder().Crew("A/B").Objectives("spread:block=1"), 3)
            .Pairing("High", "9 08:00", "9 14:00", "5:00", "requires=plateau; priority=2");
        var bounds = LowerBounds.Of(scenario.Build());

        Assert.Equal(10, bounds.OpenHours, 6);
        Assert.True(bounds.AreMetBy(scenario.Judge("D1:A D2:A D3:B").Score));
        Assert.False(bounds.AreMetBy(scenario.Judge("D1:A D2:A D3:A").Score));
        Assert.False(bounds.AreMetBy(scenario.Judge("D1:A D3:B").Score));
    }

    [Fact]
    public void TwelveEqualPairingsOverSevenPeopleCannotBeEven()
    {
        var bounds = LowerBounds.Of(Daily(new ScenarioBuilder().Crew("A/B/C/D/E/F/G"), 12).Build());

        // Five people fly 6 hours and two fly 3; the 36 crew hours weigh 0.001 each.
        Assert.Equal(3 * Math.Sqrt(10) / 7, bounds.Spreads["block"], 9);
        Assert.Equal(3 * Math.Sqrt(10) / 7 / 31, bounds.Spreads["daily_block"], 9);
        Assert.Equal((3 * Math.Sqrt(10) / 7) + 0.036, bounds.Cost, 9);
    }

    [Theory]
    [InlineData("prior_block=20:00", 7)]
    [InlineData("prior_block=1:00", 0.5)]
    public void PriorsThatCannotBeMadeUpCount(string cells, double spread) =>
        Assert.Equal(spread, LowerBounds.Of(Daily(new ScenarioBuilder().Crew("A", cells: cells).Crew("B"), 2).Build()).Spreads["block"], 6);

    [Fact]
    public void PinsAndLeaveCount()
    {
        ScenarioBuilder Two() => Daily(new ScenarioBuilder().Crew("A/B"), 2);

        Assert.Equal(3, LowerBounds.Of(Two().Pin("D1", "A").Pin("D2", "A").Build()).Spreads["block"], 6);
        Assert.Equal(3, LowerBounds.Of(Two().Activity("B", "leave", "1", "32").Build()).Spreads["block"], 6);
    }

    [Fact]
    public void ALargerTeamMayEvenOutWhatTheSmallestCannot()
    {
        var scenario = Daily(new ScenarioBuilder().Complement("any", "CAP", "CAP,CAP").Crew("A/B").Objectives("spread:block=1"), 1);

        Assert.False(LowerBounds.Of(scenario.Build()).AreMetBy(scenario.Judge("D1:A").Score));
        Assert.True(LowerBounds.Of(scenario.Build()).AreMetBy(scenario.Judge("D1:A/B").Score));
    }

    [Fact]
    public void TheTableShowsTheDayOnWhichARankIsShort()
    {
        var scenario = new ScenarioBuilder().Complement("crew", "CAP,FO", "CAP,FO,FO").Crew("A/B").Crew("C/D", "FO")
            .Activity("B", "leave", "2", "3").Limit("max_block", "90:00", "month", "CAP")
            .Pairing("P1", "2 06:00", "2 10:00", "3:00").Pairing("P2", "2 09:00", "2 14:00", "4:00").Pairing("P3", "2 18:00", "2 22:00", "2:00");
        var table = SupplyAndDemand.Of(scenario.Build());
        var (captains, officers, day) = (table.Single(row => row.Pool == "CAP"), table.Single(row => row.Pool == "FO"), Notation.Day("2027-03-02"));

        Assert.Equal(new DayBalance(day, Needed: 2, Seats: 3, MostSeats: 3, Available: 1), Assert.Single(captains.Days, each => each.Shortfall == 1));
        Assert.Equal(new DayBalance(day, Needed: 2, Seats: 3, MostSeats: 6, Available: 2), officers.Days[1]);
        Assert.Equal((9, 180), (captains.BlockHoursNeeded, Math.Round(captains.BlockHoursAvailable!.Value)));
        Assert.Null(officers.BlockHoursAvailable);
    }

    private static double OpenHours(ScenarioBuilder scenario) => LowerBounds.Of(scenario.Build()).OpenHours;

    private static ScenarioBuilder Daily(ScenarioBuilder scenario, int days) =>
        Enumerable.Range(1, days).Aggregate(scenario, (builder, day) => builder.Pairing($"D{day}", $"{day} 08:00", $"{day} 12:00", "3:00"));

    private static ScenarioBuilder Flavour(ScenarioBuilder builder, string flavour) => flavour switch
    {
        "one a day" => builder.Limit("max_pairings", "1", "1d").Limit("max_consecutive_days", "2").Limit("max_block", "9:00", "period"),
        "counts only" => builder.WithParts(parts => parts with { Limits = [], TeamRules = [] }).Objectives("spread:layovers=1; spread:tag:intl=1"),
        _ => builder,
    };
}

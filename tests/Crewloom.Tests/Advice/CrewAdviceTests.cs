using Crewloom.Advice;
using Crewloom.Regulations;
using Crewloom.Testing;

namespace Crewloom.Tests.Advice;

public sealed class CrewAdviceTests
{
    private static ScenarioBuilder Month => new ScenarioBuilder().Objectives("spread:block=1; denied_requests=0.1").Crew("A/B")
        .Pairing("P1", "5 08:00", "5 16:00", "6:00", "tags=redeye").Pairing("P2", "6 07:00", "6 12:00", "4:00")
        .Pairing("P3", "5 09:00", "5 15:00", "5:00");

    [Fact]
    public void RoomIsGivenUnderTheTightestOfEachLimit()
    {
        var limits = Month.Activity("A", "hours", "2027-01-01", "2027-03-01", "150:00").Limit("min_rest", "12:00")
            .Limit("max_block", "100:00", "month")
            .Limit("max_block", "90:00", "month").Limit("max_block", "900:00", "year").Limit("max_consecutive_days", "4")
            .Limit("min_days_off", "2", "7d")
            .Judge("P1:A P2:A").Person("A").Limits;

        Assert.Equal(
            ["shortest rest 15:00 3:00", "block in a month 10:00 80:00", "block in a year 160:00 740:00", "working days in a row 2 2",
                "days off in 7 days 5 3"],
            limits.Select(usage => $"{usage.Label} {usage.Format(usage.Value)} {usage.Format(usage.Room)}"));
    }

    [Fact]
    public void APersonWithNoPairingStillHasTheYearSoFar() => Assert.Equal(
        750, Assert.Single(Month.Activity("B", "hours", "2027-01-01", "2027-03-01", "150:00").Limit("max_block", "900:00", "year").Judge("")
            .Person("B").Limits).Room);

    [Fact]
    public void NoLegalLineIsShownOverALimit()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var pack = RegulationPacks.Names[seed % RegulationPacks.Names.Count];
            var roster = Rosters.RandomLegal(RandomScenario.Small(seed, builder => builder.Regulation(pack)), seed, effort: 0.5);
            var working = roster.View.Lines.Where(line => line.Pairings.Any(pairing => pairing.BlockHours > 0)).Select(line => line.Person);
            Assert.All(working.SelectMany(new Advisor(roster).LimitsOf), usage => Assert.True(usage.Room > -1e-6, $"seed {seed}: {usage}"));
        }
    }

    [Fact]
    public void APersonIsPlacedInTheirGroup()
    {
        var block = Month.Crew("C").Judge("P1:A P2:A P3:B").Person("B").Standings.Single(standing => standing.Measure == "block");

        Assert.Equal((5.0, 5.0, 2, 3), (block.Value, block.Mean, block.Place, block.People));
    }

    [Theory]
    [InlineData("P1:A P3:B", "Nobody else can take P1. 1 at PEK holds the grade: 1 is flying.")]
    [InlineData("P1:A P2:B", "Granting it costs more than the request weighs: at best, B takes P1 from A (cost +3.9).")]
    [InlineData("P1:A P2:A", "It can be granted at no loss: B takes P1 from A (cost -4.1).")]
    public void ADeniedDayOffIsExplained(string roster, string reason)
    {
        var outcome = Assert.Single(Month.WantsOff("A", "5", "6").Judge(roster).Person("A").Requests);

        Assert.False(outcome.IsGranted);
        Assert.Equal(reason, Assert.Single(outcome.Reasons).English);
    }

    [Theory]
    [InlineData("redeye", "Of 1 matching at PEK, 1 tried, and each breaks a rule: overlap 1.")]
    [InlineData("intl", "No pairing at PEK matches.")]
    public void ADeniedWishIsExplained(string wanted, string reason) =>
        Assert.Equal(reason, Assert.Single(Month.Wants("B", wanted).Judge("P1:A P3:B").Person("B").Requests[0].Reasons).English);

    [Fact]
    public void AGrantedRequestNeedsNoReason()
    {
        var outcome = Month.Avoids("B", "redeye").Judge("P1:A P3:B").Person("B").Requests[0];

        Assert.True(outcome.IsGranted);
        Assert.Empty(outcome.Reasons);
    }
}

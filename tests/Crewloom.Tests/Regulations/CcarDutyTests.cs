using Crewloom.Model;
using Crewloom.Testing;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

/// <summary>The limits of one duty. Every figure is from 121.483 and 121.485.</summary>
public sealed class CcarDutyTests
{
    [Theory]
    [InlineData("00:00", 8)]
    [InlineData("04:59", 8)]
    [InlineData("05:00", 9)]
    [InlineData("11:59", 9)]
    [InlineData("12:00", 9)]
    [InlineData("19:59", 9)]
    [InlineData("20:00", 8)]
    [InlineData("23:59", 8)]
    public void TableABoundsFlightTime(string report, int hours) =>
        AssertEdge("flight_time", over => Pilots(Ccar).Duty("P", $"5 {report}", 11 * 60, legs: 4, block: (hours * 60) + over).Faults());

    [Theory]
    [InlineData("00:00 04:59", 12, 11, 10, 9)]
    [InlineData("05:00 11:59", 14, 13, 12, 11)]
    [InlineData("12:00 19:59 20:00 23:59", 13, 12, 11, 10)]
    public void TableBBoundsTheFlightDutyPeriodAndPositioningIsNoLeg(string reports, int upToFour, int five, int six, int more)
    {
        foreach (var report in reports.Split(' '))
        {
            foreach (var (legs, hours) in new[] { (1, upToFour), (4, upToFour), (5, five), (6, six), (7, more), (9, more) })
            {
                AssertEdge("fdp", over => Pilots(Ccar).Duty("P", $"5 {report}", (hours * 60) + over, legs).Faults());
            }
        }
    }

    [Theory]
    [InlineData(1, "three", 18)]
    [InlineData(1, "four", 20)]
    [InlineData(2, "three", 17)]
    [InlineData(2, "four", 19)]
    [InlineData(3, "three", 16)]
    [InlineData(3, "four", 18)]
    public void TableCBoundsAnAugmentedCrew(int facility, string crew, int hours) => AssertEdge("augmented_fdp", over =>
        Pilots(Ccar).Duty("P", "5 02:00", (hours * 60) + over, cells: $"complement={crew}; rest_facility={facility}").Faults());

    [Theory]
    [InlineData("three", 13, "flight_time_3_pilots")]
    [InlineData("four", 17, "flight_time_4_pilots")]
    public void AugmentedCrewsFlyLonger(string crew, int hours, string rule) => AssertEdge(rule, over =>
        Pilots(Ccar).Duty("P", "5 21:00", ((hours + 2) * 60) - 30, block: (hours * 60) + over,
            cells: $"complement={crew}; rest_facility=1").Faults());

    [Fact]
    public void TheTablesGoByBeijingTimeWhateverTheScenariosZone()
    {
        // 21:00 UTC is 05:00 in Beijing.
        AssertEdge("fdp", over => Pilots(Ccar, zone: "Europe/London").Duty("P", "5 21:00", (14 * 60) + over).Faults());
        AssertEdge("flight_time", over => Pilots(Ccar, zone: "Europe/London").Duty("P", "5 21:00", 11 * 60, block: (9 * 60) + over).Faults());
    }

    [Fact]
    public void PositioningAfterTheLastLegAndTheReleaseAreOutsideTheFlightDutyPeriod() => Assert.Equal("", Pilots(Ccar)
        .With(settings => settings with { ReleaseTime = 30 })
        .Trip("P", "PEK-SHA 5 07:00 4:00, SHA-CAN 5 16:00 4:00, CAN-PEK 5 21:00 3:00 dh").Faults());

    [Fact]
    public void MorePilotsExtendNothingWithoutARestFacility()
    {
        var fault = Assert.Single(Pilots(Ccar).Duty("P", "5 08:00", 15 * 60, cells: "complement=four").Rules().Faults);

        Assert.Equal(
            "fdp: P, duty from 2027-03-05 08:00: flight duty period 15:00, at most 14:00 for an unaugmented crew; "
            + "more pilots extend it only with a rest_facility [CCAR-121-R8 121.485(a)]",
            fault.ToString());
        Assert.Equal("", Pilots(Ccar).Reading(law => law with { RestFacility = 3 }).Duty("P", "5 08:00", 15 * 60, cells: "complement=four").Faults());
    }

    [Fact]
    public void ACaptainWithTwoFirstOfficersIsNotAugmented() => AssertEdge("fdp", over =>
        Pilots(Ccar).Complement("officers", "CAP,FO,FO")
            .Duty("P", "5 08:00", (14 * 60) + over, cells: "complement=officers; rest_facility=1").Faults());

    [Fact]
    public void ALongDutyRulesOutTheSmallerOptions()
    {
        var scenario = Pilots(Ccar).Complement("any", "CAP,FO", "CAP,CAP/FO,FO")
            .Duty("P", "5 08:00", 15 * 60, cells: "complement=any; rest_facility=2");

        Assert.Equal(1, scenario.Judge("P:C/F").OpenSeats);
        Assert.Equal("", scenario.Broken("P:C/D/F"));
        Assert.Equal("CCAR-121-R8 121.481(c)(1)", Assert.Single(scenario.Judge("P:C/F/G").Violations).Source);
    }

    [Fact]
    public void ATeamThatFitsOnlyARuledOutOptionIsToldWhy()
    {
        var scenario = Pilots(Ccar).Complement("any", "CAP,FO,FO", "CAP,CAP,FO")
            .Duty("P", "5 08:00", 15 * 60, cells: "complement=any; rest_facility=2");

        Assert.EndsWith(
            "at most 14:00 for an unaugmented crew; it needs 3 pilots with a second captain or cruise captain [CCAR-121-R8 121.485(a)]",
            Assert.Single(scenario.Judge("P:C/F/G").Violations).ToString(),
            StringComparison.Ordinal);
    }

    [Fact]
    public void AnIllegalPairingIsLeftOpenAndTheRestIsFlown()
    {
        var scenario = Pilots(Ccar).Duty("LONG", "5 08:00", 15 * 60).Duty("FINE", "9 08:00", 8 * 60).Build();

        var result = Solver.Solve(scenario, new SolveOptions { Iterations = 5, Threads = 1 });

        Assert.Equal("LONG", Assert.Single(result.Evaluation.Uncovered).Id);
        Assert.False(scenario.Judge("LONG:C/F").IsLegal);
    }

    [Fact]
    public void ALayoverNeedsTenHoursAtTheHotel() => AssertEdge("rest", over =>
    {
        var scenario = Pilots(Ccar).WithParts(parts => parts with { Airports = [new Airport("SHA", null, 45)] });
        return scenario.Trip("P", $"PEK-SHA 5 18:00 4:00, {Leg("SHA-PEK", scenario.At("6 10:30") - over, 240)}").Faults();
    });

    [Fact]
    public void TwoShortDutiesWithoutARestBetweenAreOneFlightDutyPeriod()
    {
        Assert.Equal("", Pilots(Ccar).Trip("P", "PEK-SHA 5 07:00 2:00, SHA-PEK 5 18:00 2:00").Faults());
        Assert.Equal("rest", Pilots(Ccar).Trip("P", "PEK-SHA 5 07:00 2:00, SHA-PEK 5 18:00 2:01").Faults());
    }

    [Theory]
    [InlineData(null, "fdp")]
    [InlineData(5 * 60, "")]
    [InlineData((5 * 60) + 1, "fdp")]
    public void AHotelBreakStopsTheClockOnlyWhereConfigured(int? shortest, string faults) => Assert.Equal(faults, Pilots(Ccar)
        .Reading(law => law with { HotelBreak = shortest, TransferTime = 30 }).Trip("P", "PEK-SHA 5 07:00 4:00, SHA-PEK 5 17:00 4:00").Faults());

    [Fact]
    public void APairingWithoutLegsIsJudgedAsFarAsItCanBe()
    {
        Assert.Equal("fdp", Pilots(Ccar).Pairing("P", "5 06:00", "5 20:01", "8:00").Faults());
        Assert.Equal("flight_time", Pilots(Ccar).Pairing("P", "5 06:00", "5 20:00", "9:01").Faults());
        Assert.Equal("", Pilots(Ccar).Pairing("P", "5 06:00", "7 20:00", "20:00", "duty=30:00").Faults());
    }

    [Theory]
    [InlineData("5 21:00", "6 11:00", "8:00", "fdp")] // No room for a layover.
    [InlineData("5 14:00", "6 12:00", "8:00", "")]
    [InlineData("5 08:00", "8 18:00", "24:00", "")] // 82 hours away, but three layovers are not flight duty.
    public void APairingWithoutLegsIsNotGroundedForItsLayovers(string start, string end, string block, string faults) =>
        Assert.Equal(faults, Pilots(Ccar).Pairing("P", start, end, block).Faults());

    [Fact]
    public void CandidatesAreJudgedForThePairingBuilder()
    {
        var scenario = Pilots(Ccar).Reading(law => law with { TransferTime = 40 }).Build();
        var candidate = Pilots(Ccar).Duty("P", "5 08:00", 15 * 60).Build().Pairings[0];
        var (rules, duty, complements) = (Crewloom.Rules.Rulebook.For(scenario), candidate.Timing.Duties[0], scenario.Parts.Complements);

        Assert.False(rules.Regulation!.Allows(duty, complements[0], restFacility: 1));
        Assert.False(rules.Regulation.Allows(duty, complements[1], restFacility: null));
        Assert.True(rules.Regulation.Allows(duty, complements[1], restFacility: 1));
        Assert.Equal((11 * 60) + 20, rules.Regulation.RestAfter(duty, "PEK", null));
        Assert.Equal("fdp", Assert.Single(rules.FaultsOf(candidate)).Rule);
    }
}

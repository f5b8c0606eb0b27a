using Crewloom.Testing;

namespace Crewloom.Pairings.Tests;

/// <summary>Schedules small enough to work out on paper. Report is an hour before departure.</summary>
public sealed class WorkedCaseTests
{
    private static ScenarioBuilder Beijing => new ScenarioBuilder().Base("PEK");

    [Theory]
    [InlineData("A PEK-SHA 1 08:00 1:00, B SHA-PEK 1 10:00 1:00", "A B", 4)]
    [InlineData("A PEK-SHA 1 08:00 2:30, B SHA-PEK 1 11:10 2:30", "A B", 5)]
    [InlineData("A PEK-SHA 1 20:00 2:00, B SHA-PEK 2 09:00 2:00", "A | B", 8)]
    [InlineData("A PEK-SHA 1 08:00 2:00, B SHA-PEK 3 05:00 2:00", "A | B", 12)]
    public void APairingPaysItsBlockItsGuaranteesOrAQuarterOfItsTimeAway(string flights, string pairing, double paid)
    {
        var result = Beijing.Flights(flights).Pair();
        Assert.Equal([pairing], result.Text());
        Assert.Equal(paid, result.PaidHours);
    }

    [Fact]
    public void ASecondTeamDeadheadsHomeAtHalfPay()
    {
        var result = Beijing.Flights("A PEK-SHA 1 08:00 3:00, B PEK-SHA 1 09:00 3:00, C SHA-PEK 1 13:00 3:00").Pair();
        Assert.Equal((0, 1, 6 + 4.5), (result.Uncovered.Count, result.Deadheads, result.PaidHours));
    }

    [Fact]
    public void ADeadheadIsUsedWhereItCostsLessThanWaiting()
    {
        // A and D in one pairing would be 76 hours away, which pays 19.
        var result = new ScenarioBuilder().Complement("one", "CAP").Complement("other", "FO").Base("PEK")
            .Flights("A PEK-SHA 1 08:00 2:00, D SHA-PEK 4 09:00 2:00")
            .Flights("B SHA-PEK 1 11:00 2:00, C PEK-SHA 4 06:00 2:00", "other").Pair();
        Assert.Equal(["A (B)", "(C) D"], result.Text());
        Assert.Equal(8, result.PaidHours);
    }

    [Fact]
    public void APairingTakesOnItsFlightsRequirementsAndTagsButNotThoseOfItsDeadheads()
    {
        var result = new ScenarioBuilder().Base("PEK").Base("CTU", cells: "qualifications=plateau")
            .Flights("A CTU-LXA 1 08:00 2:00", requires: "plateau").Flights("B LXA-CTU 1 11:00 2:00", tags: "scenic")
            .Flights("C PEK-CTU 1 04:00 2:00, D CTU-PEK 1 14:00 1:00", tags: "trunk").Pair();
        var plateau = Assert.Single(result.Pairings, pairing => pairing.Requires.Contains("plateau"));
        Assert.Equal(("CTU", "scenic"), (plateau.Base, Assert.Single(plateau.Tags)));
        Assert.Equal(["C D", "A B"], result.Text());
    }

    [Fact]
    public void FlightsThatTheScenariosOwnPairingsOperateAreLeftAlone()
    {
        var result = Beijing.Trip("P0001", "PEK-SHA 1 08:00 2:00, SHA-PEK 1 11:00 2:00")
            .Flights("P0001-1 PEK-SHA 1 08:00 2:00, P0001-2 SHA-PEK 1 11:00 2:00, C PEK-CAN 2 08:00 2:00, D CAN-PEK 2 11:00 2:00").Pair();
        Assert.Equal(["C D"], result.Text());
        Assert.Empty(result.Uncovered);
        Assert.Equal(["P0001", "P0002"], result.Scenario.Pairings.Select(pairing => pairing.Id));
    }

    [Theory]
    [InlineData("A PEK-LHR 1 08:00 8:01", UncoveredReason.TooLong)]
    [InlineData("A SHA-PEK 1 08:00 2:00", UncoveredReason.NoWayThere)]
    [InlineData("A PEK-SHA 1 08:00 2:00", UncoveredReason.NoWayBack)]
    [InlineData("A PEK-SHA 1 08:00 2:00, B SHA-PEK 1 10:39 2:00", UncoveredReason.NoWayBack)]
    [InlineData("A PEK-SHA 1 08:00 2:00, B SHA-PEK 5 05:01 2:00", UncoveredReason.TooLongAway)]
    [InlineData("A PEK-SHA 1 08:00 2:00, B SHA-PEK 1 18:00 2:00", UncoveredReason.DutyLimits)]
    [InlineData("A SHA-CAN 1 08:00 2:00", UncoveredReason.NoCrew)]
    public void AnUncoveredFlightHasItsReason(string flights, UncoveredReason reason)
    {
        var result = Beijing.Flights(flights).Pair();
        Assert.Equal(("A", reason), (result.Uncovered[0].Number, result.Uncovered[0].Reason));
        Assert.Empty(result.Pairings);
    }

    [Fact]
    public void AFlightThatNobodyIsQualifiedForNamesTheQualification()
    {
        var uncovered = Beijing.Flights("A PEK-LXA 1 08:00 2:00, B LXA-PEK 1 11:00 2:00", requires: "plateau").Pair().Uncovered[0];
        Assert.Equal(UncoveredReason.NoCrew, uncovered.Reason);
        Assert.Contains("plateau", uncovered.Explanation.Chinese, StringComparison.Ordinal);
    }

    [Fact]
    public void AFlightThatALimitOnTheCrewRulesOutNamesTheLimit()
    {
        var uncovered = Beijing.Limit("max_block", "3:00", "1d").Flights("A PEK-SHA 1 08:00 4:00, B SHA-PEK 2 08:00 4:00").Pair().Uncovered[0];
        Assert.Equal(UncoveredReason.CrewLimits, uncovered.Reason);
        Assert.Contains("max_block", uncovered.Explanation.English, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("CAP", "2", 0)]
    [InlineData("FO", "2", 0)]
    [InlineData("FO", "3", 1)]
    [InlineData("id=F1", "2", 1)]
    public void EverySeatNeedsSomebodyWhoMayWorkThatManyDays(string who, string days, int pairings)
    {
        var builder = new ScenarioBuilder().Complement("two", "CAP,FO").Crew("C1").Crew("F1/F2", "FO").Limit("max_consecutive_days", days, who: who);
        Assert.Equal(pairings, builder.Flights("A PEK-SHA 1 08:00 2:00, B SHA-PEK 3 08:00 2:00").Pair().Pairings.Count);
    }

    // CCAR 121.483(a): 9 hours of flight time for two pilots who report at 07:00, and 13 hours for three.
    [Theory]
    [InlineData("CAP,FO", 2)]
    [InlineData("CAP,CAP,FO", 0)]
    public void AFlightTooLongForItsComplementUnderThePackSaysSo(string seats, int tooLong)
    {
        var result = new ScenarioBuilder().Regulation("ccar-121")
            .With(settings => settings with { Regulation = settings.Regulation with { RestFacility = 1 } })
            .Limits(new() { MaxDutyBlock = 11 * 60 }).Complement("deck", seats).Crew("C1/C2").Crew("F1", "FO")
            .Flights("A PEK-SYD 1 08:00 10:00, B SYD-PEK 3 08:00 10:00").Pair();
        Assert.Equal(Enumerable.Repeat(UncoveredReason.TooLong, tooLong), result.Uncovered.Select(flight => flight.Reason));
    }

    // CCAR 121.495(d): 10 hours from hotel to hotel. Release is at 22:00, and each transfer takes half an hour.
    [Theory]
    [InlineData("09:59", 0)]
    [InlineData("10:00", 1)]
    public void ThePacksRestHoldsAtALayover(string departure, int pairings)
    {
        var builder = new ScenarioBuilder().Regulation("ccar-121")
            .With(settings => settings with { Regulation = settings.Regulation with { TransferTime = 30 } }).Base("PEK");
        Assert.Equal(pairings, builder.Flights($"A PEK-SHA 1 20:00 2:00, B SHA-PEK 2 {departure} 2:00").Pair().Pairings.Count);
    }
}

using Crewloom.Model;
using Crewloom.Pairings.Checking;
using Crewloom.Testing;

namespace Crewloom.Pairings.Tests;

public sealed class PairingAuditTests
{
    // As one duty, A B lasts 5:40 with its report, and has 4:00 of block. The layover of A | C is 10:00, and its time away 16:00.
    private const string Flights = "A PEK-SHA 1 08:00 2:00, B SHA-PEK 1 10:40 2:00, C SHA-PEK 1 21:00 2:00, D CAN-PEK 1 12:00 2:00";

    private static readonly PairingLimits Tight = new() { MaxDutyLength = 340, MaxDutyBlock = 240, MaxDutyLegs = 2, MaxTimeAway = 960 };

    [Theory]
    [InlineData("A B")]
    [InlineData("A | C")]
    [InlineData("A B, (A) | C")]
    public void PairingsExactlyAtEveryLimitPass(string pairings) => Assert.Empty(Faults(new ScenarioBuilder().Limits(Tight), pairings));

    [Fact]
    public void OneMinuteOrLegBeyondALimitIsNamed()
    {
        (string Rule, string Pairing, PairingLimits Limits)[] cases =
        [
            ("min_connection", "A B", Tight with { MinConnection = 41 }),
            ("max_duty_length", "A B", Tight with { MaxDutyLength = 339 }),
            ("max_duty_block", "A B", Tight with { MaxDutyBlock = 239 }),
            ("max_duty_legs", "A (B)", Tight with { MaxDutyLegs = 1 }),
            ("min_layover", "A | C", Tight with { MinLayover = 601 }),
            ("max_time_away", "A | C", Tight with { MaxTimeAway = 959 }),
        ];
        Assert.All(cases, each => Assert.Equal([$"{each.Rule}: {each.Pairing}"], Faults(new ScenarioBuilder().Limits(each.Limits), each.Pairing)));
    }

    [Theory]
    [InlineData("A", "base: A")]
    [InlineData("A D", "continuity: A D")]
    [InlineData("A B,A | C", "operated_twice: A")]
    [InlineData("(A) (B)", "complement: (A) (B)")]
    public void AMalformedPairingIsNamed(string pairings, string fault) => Assert.Equal([fault], Faults(new ScenarioBuilder(), pairings));

    [Fact]
    public void APairingThatNobodyMayFlyIsNamed() =>
        Assert.Equal(["crew: A B"], Faults(new ScenarioBuilder().Limit("max_block", "3:59", "1d"), "A B"));

    [Fact]
    public void ALegThatIsNotInTheScheduleIsNamed()
    {
        var scenario = new ScenarioBuilder().Base("PEK").Flights(Flights).Build();
        var stray = new ScenarioBuilder().Trip("X", "PEK-SHA 1 08:00 2:00, SHA-PEK 1 10:40 2:00").Build().Pairings;
        Assert.Equal(["unknown_flight: X"], new PairingAudit(scenario).Faults(stray));
    }

    private static List<string> Faults(ScenarioBuilder builder, string pairings)
    {
        var scenario = builder.Base("PEK").Flights(Flights).Build();
        var built = from text in pairings.Split(',')
                    let legs = from duty in text.Split('|').Index()
                               from word in duty.Item.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                               let flight = scenario.Parts.Flights.Single(flight => flight.Number == word.Trim('(', ')'))
                               select new Leg(flight.Number, flight.From, flight.To, flight.Time, word[0] == '(', $"{duty.Index}")
                    select new Pairing(text, "PEK", scenario.Parts.Complements[0], Timing.FromLegs(legs, scenario.Settings));
        return [.. new PairingAudit(scenario).Faults([.. built])];
    }
}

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

    private static ScenarioBuilder Company() => new ScenarioBuilder().Crew("C");
}

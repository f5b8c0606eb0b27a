using Crewloom.Model;
using Crewloom.Testing;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

public sealed class AdjustmentTests
{
    [Fact]
    public void ABufferLowersACeilingAndRaisesAFloor()
    {
        AssertEdge("fdp", over => Buffered(Ccar, "fdp", 30).Duty("P", "5 08:00", (13 * 60) + 30 + over).Faults());
        AssertEdge("rest", over => Buffered(Ccar, "rest", 120).Duty("A", "5 18:00", 240 + over).Duty("B", "6 10:00", 240).BrokenByFlyingAll());
        AssertEdge("fifth_day", over => Buffered(Ccar, "fifth_day", 1).Daily(Enumerable.Range(1, 3 + over)).BrokenByFlyingAll());
    }

    [Fact]
    public void ABufferAlsoAddsToARestThatGrowsWithTheDuty() => AssertEdge("rest", over =>
        Buffered(Easa, "rest", 60).Duty("A", "5 08:00", 13 * 60).Daily([6], over == 0 ? "11:00" : "10:59").BrokenByFlyingAll());

    [Theory]
    [InlineData(15 * 60, false)]
    [InlineData(2 * 60, true)]
    public void ADeviationReplacesOrRelaxesATable(int value, bool isRelative) => AssertEdge("fdp", over =>
        Deviating(Pilots(Ccar), "fdp", new(value, isRelative)).Duty("P", "5 13:00", (15 * 60) + over).Faults());

    [Fact]
    public void TheBufferAppliesToTheApprovedFigureAndBothAreCited()
    {
        var scenario = Deviating(Buffered(Ccar, "block_month", 5 * 60), "block_month", new(110 * 60, Approval: "FRMS-7"))
            .Activity("C", "hours", "1", "20", "104:01").Daily([29]);
        var listed = scenario.Rules().InForce.Single(rule => rule.Rule == "block_month");

        Assert.Equal("CCAR-121-R8 121.487(b)(1); approved 110:00 FRMS-7; buffer 5:00", scenario.OnlyViolation().Source);
        Assert.Equal("at most 105:00 of flight time in a calendar month", listed.Text.English);
    }

    [Fact]
    public void ADeviationLowersTheHoursOnType() => Assert.Equal("", Deviating(Pilots(Ccar), "type_hours", new(50))
        .Crew("X", "CAP", "type_hours=50").Crew("Y", "FO", "type_hours=10").Daily([5]).Broken("P5:X/Y"));

    private static ScenarioBuilder Buffered(string pack, string rule, int buffer) =>
        Pilots(pack).Reading(law => law with { Buffers = new Dictionary<string, int> { [rule] = buffer } });

    private static ScenarioBuilder Deviating(ScenarioBuilder scenario, string rule, Deviation deviation) =>
        scenario.Reading(law => law with { Deviations = new Dictionary<string, Deviation> { [rule] = deviation } });
}

using Crewloom.Testing;

namespace Crewloom.Tests.Rules;

/// <summary>Combinations, downgrades and team rules. A verdict is written as open seats and downgrades, or as the rule broken.</summary>
public sealed class TeamTests
{
    [Theory]
    [InlineData("C15/C1", "0 open, 0 down")]
    [InlineData("C10/C1/F1", "0 open, 0 down")]
    [InlineData("C10/F1/F2", "0 open, 0 down")]
    [InlineData("C10/C1", "1 open, 0 down")]
    [InlineData("C1", "1 open, 0 down")]
    [InlineData("F1", "2 open, 0 down")]
    [InlineData("", "2 open, 0 down")]
    [InlineData("C15/F1", "combination")]
    [InlineData("C15/C1/F1", "combination")]
    [InlineData("C10/C1/F1/F2", "combination")]
    public void ATeamTakesThePapersOptionThatLeavesFewestSeatsOpen(string team, string verdict)
    {
        var scenario = new ScenarioBuilder().Grade("C15/C10/C1", "CAP").Grade("F2/F1", "FO")
            .Complement("narrow", "C15/C14/C13,C2/C1", "C12/C11/C10,C2/C1,F3/F2/F1", "C10/C9/C8/C7,F2/F1,F2/F1");
        Array.ForEach(["C15", "C10", "C1", "F2", "F1"], grade => scenario.Crew(grade, grade));

        Assert.Equal(verdict, Verdict(scenario, team));
    }

    [Theory]
    [InlineData("C1/B1/A1", "0 open, 0 down")]
    [InlineData("C1/C2/A1", "0 open, 1 down")]
    [InlineData("C1/C2/C3", "0 open, 2 down")]
    [InlineData("B1/C1/C2", "0 open, 1 down")]
    [InlineData("B1/B2", "1 open, 1 down")]
    [InlineData("A1/A2", "combination")]
    [InlineData("B1/B2/A1", "combination")]
    public void AGradeMayTakeTheSeatsItCoversAndNoHigher(string team, string verdict) =>
        Assert.Equal(verdict, Verdict(Cabin.Complement("cabin", "C,B,A"), team));

    [Theory]
    [InlineData("C1/C2", "0 open, 1 down", "C,A", "C,C,A")]
    [InlineData("C1/B1", "0 open, 0 down", "C,A", "C,B")]
    public void FewerOpenSeatsComeBeforeFewerDowngrades(string team, string verdict, string first, string second) =>
        Assert.Equal(verdict, Verdict(Cabin.Complement("cabin", first, second), team));

    [Fact]
    public void AnEarlierMemberMovesOverForALaterOne() => Assert.Equal("0 open, 0 down",
        Verdict(new ScenarioBuilder().Complement("chain", "X/Y,Y/Z,Z").Crew("X", "X").Crew("Y", "Y").Crew("Z", "Z"), "Z/Y/X"));

    [Fact]
    public void CoveringAGradeCoversSeatsNamedByItsRank() => Assert.Equal("0 open, 1 down",
        Verdict(new ScenarioBuilder().Grade("C1", "CAP", covers: "F1").Grade("F1", "FO").Complement("two", "CAP,FO").Crew("A/B", "C1"), "A/B"));

    [Theory]
    [InlineData("at_most", "id=A/B", 1, "", "A/C/D", "A/B")]
    [InlineData("at_most", "type_hours<100", 1, "", "A/B/D", "A/C")]
    [InlineData("at_most", "gender=F", 0, "", "A/C/D", "B")]
    [InlineData("at_least", "gender=F", 1, "", "A/B/C", "A/C/D")]
    [InlineData("at_least", "gender=F", 2, "", "A/B", "A/C")]
    [InlineData("needs", "id=A", 1, "gender=F", "A/B/C", "A/C/D")]
    [InlineData("needs", "id=A", 2, "gender=M", "A/C/D", "A/B/C")]
    [InlineData("needs", "id=A/B", 1, "id=A/B", "A/B/C", "B/C/D")]
    [InlineData("max_sum", "", 149, "type_hours", "A/C/D", "A/B")]
    [InlineData("max_sum", "gender=M", 99, "type_hours", "A/B/D", "A/C")]
    [InlineData("min_sum", "", 150, "type_hours", "B/C/D", "A/C/D")]
    public void EachTeamRuleHoldsAtItsValueAndBreaksBeyondIt(string rule, string who, double value, string with, string legal, string illegal)
    {
        Assert.EndsWith("0 down", Verdict(Three.TeamRule(rule, who, value, with), legal), StringComparison.Ordinal);
        Assert.Equal("team_rule", Verdict(Three.TeamRule(rule, who, value, with), illegal));
    }

    [Theory]
    [InlineData("at_least", "gender=F", 1, "", "A/C", "1 open, 0 down")]
    [InlineData("at_least", "gender=F", 9, "", "", "3 open, 0 down")]
    [InlineData("needs", "id=A", 1, "gender=F", "A/C", "1 open, 0 down")]
    [InlineData("min_sum", "", 9000, "type_hours", "A/C", "1 open, 0 down")]
    public void OpenSeatsExcuseWhatMorePeopleCouldMend(string rule, string who, double value, string with, string team, string verdict) =>
        Assert.Equal(verdict, Verdict(Three.TeamRule(rule, who, value, with), team));

    [Fact]
    public void ATeamThatLacksSomebodyCountsInTheLargerOption() => Assert.Equal("1 open, 0 down",
        Verdict(new ScenarioBuilder().Complement("any", "CAP,CAP", "CAP,CAP,CAP").Crew("A/B").TeamRule("at_least", "gender=F", 1), "A/B"));

    [Theory]
    [InlineData("intl", "team_rule")]
    [InlineData("redeye", "2 open, 0 down")]
    public void ATeamRuleHoldsOnlyOnThePairingsItSelects(string pairings, string verdict) =>
        Assert.Equal(verdict, Verdict(Three.TeamRule("at_most", "id=A", 0, pairings: pairings), "A"));

    // The pairing starts on 10 March and ends on the 11th. A is 55 throughout.
    [Theory]
    [InlineData("1971-03-11", "0 open, 0 down")]
    [InlineData("1971-03-10", "team_rule")]
    public void AgesAreThoseOnThePairingsFirstDay(string born, string verdict) => Assert.Equal(verdict, Verdict(
        new ScenarioBuilder().Complement("two", "CAP,CAP").Crew("A", cells: "birth_date=1972-01-01").Crew("B", cells: $"birth_date={born}")
            .TeamRule("max_sum", "CAP", 110, "age"), "A/B"));

    private static ScenarioBuilder Cabin => new ScenarioBuilder().Grade("C", "C", covers: "B/A").Grade("B", "B", covers: "A").Grade("A", "A")
        .Crew("C1/C2/C3", "C").Crew("B1/B2", "B").Crew("A1/A2", "A");

    private static ScenarioBuilder Three => new ScenarioBuilder().Complement("three", "CAP,CAP,CAP")
        .Crew("A", cells: "gender=M; type_hours=99").Crew("B", cells: "gender=F; type_hours=100")
        .Crew("C", cells: "gender=M; type_hours=50").Crew("D", cells: "gender=M");

    private static string Verdict(ScenarioBuilder scenario, string team)
    {
        var evaluation = scenario.Pairing("P", "10 20:00", "11 02:00", "5:00", "tags=intl").Judge($"P:{team}");
        return evaluation.IsLegal ? $"{evaluation.OpenSeats} open, {evaluation.Downgrades} down" : Assert.Single(evaluation.Violations).Rule;
    }
}

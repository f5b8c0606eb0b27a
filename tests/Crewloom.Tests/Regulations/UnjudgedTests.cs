using Crewloom.Testing;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

public sealed class UnjudgedTests
{
    private const string Known = "birth_date=1980-01-01; type_hours=900";

    [Fact]
    public void CompleteDataLeavesNothingUnjudged() => Assert.Empty(Complete().Daily([5]).Rules().Unjudged);

    [Theory]
    [InlineData("type_hours=900", "max_age [CCAR-121-R8 121.381(c)] cannot be fully judged for 1 person (X): no birth_date.")]
    [InlineData("birth_date=1980-01-01", "type_hours [CCAR-121-R8 121.459(b)] cannot be fully judged for 1 person (X): no type_hours.")]
    public void AMissingCellIsNamed(string cells, string text) =>
        Assert.Equal(text, Only(Complete().Crew("X", "FO", cells).Activity("X", "hours", "2027-01-01", "2027-03-01").Daily([5])));

    [Fact]
    public void APairingWithoutLegsIsNamedButStandbyNeedsNone() => Assert.Matches(
        @"^flight_time .*fdp .*time_zone_rest .* for 1 pairing \(P\): no legs",
        Only(Complete().Pairing("P", "5 08:00", "5 16:00", "5:00").Pairing("S", "7 08:00", "7 16:00", cells: "kind=standby")));

    [Fact]
    public void RecentHistoryDoesNotStandForTheYear() => Assert.Matches(
        @"^block_year .* \(X\): activities has no history of hours back to 2027-01-01",
        Only(Complete().Crew("X", "FO", Known).Activity("X", "flown", "-2 08:00", "-2 16:00", "5:00")));

    [Fact]
    public void InJanuaryOnlyTheLastWeekIsMissed() => Assert.Matches(
        @"^weekly_rest .*fifth_day .*fdp_7d .*rest .*no history before the period",
            Only(Bare(Ccar, "2027-01-01", "2027-01-31").Crew("X", "CAP", Known)));

    [Fact]
    public void OneSeatAtATimeIsFlownAndItsTeamRulesAreUnjudged()
    {
        var scenario = Complete().Complement("seat", "FO").Duty("P", "5 08:00", 16 * 60, cells: "complement=seat; rest_facility=1");

        Assert.Equal((true, 0), (scenario.Judge("P:F").IsLegal, scenario.Judge("P:F").OpenSeats));
        Assert.Equal(["captain", "augmented_fdp"], scenario.Rules().Unjudged.Select(text => text.English.Split(' ')[0]));
    }

    [Fact]
    public void AirportsWithoutAZoneAreAStatedAssumption() => Assert.Contains(
        Complete().Trip("P", "PEK-LHR 5 09:00 8:00, LHR-PEK 7 09:00 8:00").Rules().Assumptions,
        text => text.English.EndsWith("taken to be in Asia/Shanghai: 1 (PEK).", StringComparison.Ordinal));

    [Theory]
    [InlineData("LHR", true)]
    [InlineData("SHA", false)]
    public void ALongHaulAirlineIsToldThatHistoryHasNoTimeZones(string away, bool isTold) => Assert.Equal(isTold, Complete()
        .Activity("C", "flown", "-1 08:00", "0 20:00").Trip("P", $"PEK-{away} 5 09:00 8:00, {away}-PEK 7 09:00 8:00")
        .Rules().Assumptions.Any(text => text.English.Contains("time_zone_rest still owed", StringComparison.Ordinal)));

    private static ScenarioBuilder Complete() => Bare(Ccar).Complement("two", "CAP,FO").Crew("C", "CAP", Known).Crew("F", "FO", Known)
        .Activity("C", "hours", "2027-01-01", "2027-03-01", "100:00").Activity("F", "hours", "2027-01-01", "2027-03-01");

    private static string Only(ScenarioBuilder scenario) => Assert.Single(scenario.Judge("").Unjudged).English;
}

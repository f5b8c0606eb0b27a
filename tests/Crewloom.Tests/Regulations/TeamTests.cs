using Crewloom.Testing;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

public sealed class TeamTests
{
    [Theory]
    [InlineData(Ccar, "99", "99", false)]
    [InlineData(Ccar, "100", "99", true)]
    [InlineData(Ccar, "99", "100", true)]
    [InlineData(Ccar, "", "", true)]
    [InlineData(Ccar, "", "99", false)]
    [InlineData(Faa, "74", "74", false)]
    [InlineData(Faa, "74", "75", true)]
    [InlineData(Easa, "99", "99", false)]
    [InlineData(Easa, "99", "100", true)]
    public void OnePilotKnowsTheType(string pack, string captain, string officer, bool legal) => Assert.Equal(legal, Pilots(pack)
        .Crew("X", "CAP", $"type_hours={captain}").Crew("Y", "FO", $"type_hours={officer}").Daily([5]).Judge("P5:X/Y").IsLegal);

    [Theory]
    [InlineData("机长", "副驾驶", "P1", "P2")]
    [InlineData("Kapitän", "Kopilot", "links", "rechts")]
    [InlineData("L", "R", "PIC", "FO")]
    public void CaptainsAreRecognisedWhateverTheyAreCalled(string captain, string officer, string left, string right)
    {
        var scenario = Bare(Ccar).Complement("any", $"{left}:{captain},{right}:{captain}/{officer},{right}:{officer}")
            .Crew("C/D", captain).Crew("F/G", officer).Duty("P", "5 08:00", 15 * 60, cells: "rest_facility=1");

        Assert.Equal("", scenario.Broken("P:C/D/F"));
        Assert.Equal("team_rule", scenario.Broken("P:C/F/G"));
        Assert.Contains(scenario.Rules()
            .Assumptions, text => text.English.StartsWith($"Captains are taken to be {captain},", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("巡航机长", false, "")]
    [InlineData("F8", true, "")]
    [InlineData("F8", false, "fdp")]
    public void ACruiseCaptainAugmentsACrew(string grade, bool isListed, string broken) => Assert.Equal(broken, Bare(Ccar)
        .Reading(law => law with { CruiseCaptains = isListed ? [grade] : [] }).Grade($"{grade}/F1", "FO").Complement("three", "CAP,FO,FO")
        .Crew("C").Crew("R", grade).Crew("F", "F1").Duty("P", "5 08:00", 15 * 60, cells: "rest_facility=1").Broken("P:C/R/F"));

    [Fact]
    public void EveryFlightHasACaptainAndASecondPilot()
    {
        var scenario = Pilots(Ccar).Complement("loose", "CAP/FO,FO", "CAP").Duty("P", "5 08:00", 240, cells: "complement=loose");

        Assert.Equal("CCAR-121-R8 121.383(c)", Assert.Single(scenario.Judge("P:F/G").Violations).Source);
        Assert.Equal(1, scenario.Judge("P:C").OpenSeats);
        Assert.Equal("captain", Pilots(Ccar).Complement("officers", "FO,FO").Duty("P", "5 08:00", 240, cells: "complement=officers").Faults());
    }

    [Fact]
    public void StandbyNeedsNoCaptain() => Assert.Equal("", Pilots(Ccar).Complement("officers", "FO,FO")
        .Pairing("S", "5 08:00", "5 16:00", cells: "kind=standby; complement=officers").Broken("S:F/G"));

    [Fact]
    public void PairingsThatAskTheSameShareTheirOptionsAndRules()
    {
        var scenario = Pilots(Ccar).Complement("any", "CAP,FO", "CAP,CAP/FO,FO")
            .Duty("A", "5 08:00", 15 * 60, cells: "complement=any; rest_facility=1")
            .Duty("B", "9 08:00", 16 * 60, cells: "complement=any; rest_facility=2").Build();
        var terms = scenario.Pairings.Select(Crewloom.Rules.Rulebook.For(scenario).Terms).ToList();

        Assert.Same(terms[0].Options, terms[1].Options);
        Assert.Same(Assert.Single(terms[0].Rules), Assert.Single(terms[1].Rules));
    }

    [Theory]
    [InlineData(50, 1)]
    [InlineData(51, 2)]
    [InlineData(100, 2)]
    [InlineData(101, 3)]
    [InlineData(150, 3)]
    [InlineData(151, 4)]
    [InlineData(200, 4)]
    [InlineData(201, 5)]
    public void SeatsSetTheMinimumCabinCrew(int seats, int attendants) =>
        Assert.Equal(attendants, Crewloom.Regulations.Teams.Cabin.MinimumForSeats(seats));

    [Theory]
    [InlineData(4, 14, "fdp")]
    [InlineData(5, 16, "augmented_fdp")]
    [InlineData(6, 18, "augmented_fdp")]
    [InlineData(7, 20, "augmented_fdp")]
    [InlineData(8, 20, "augmented_fdp")]
    public void ExtraAttendantsExtendTheDutyAndTheGuardIsNotOne(int attendants, int hours, string rule) =>
        AssertEdge(rule, over => CabinOf(attendants).Duty("P", "5 02:00", (hours * 60) + over, legs: 7, block: 600, cells: "seats=180").Faults());

    [Fact]
    public void TheApprovedMinimumOverridesTheSeats()
    {
        Assert.Equal("cabin_crew", CabinOf(4).Duty("P", "5 08:00", 240, cells: "seats=180; min_cabin_crew=5").Faults());
        Assert.Equal("cabin_crew", CabinOf(4).Reading(law => law with { MinCabinCrew = 5 }).Daily([5]).Faults());
    }

    [Fact]
    public void ATraineeIsNotPartOfTheMinimum()
    {
        var scenario = CabinOf(3, 4).Duty("P", "5 08:00", 240, cells: "min_cabin_crew=3");

        Assert.Equal("", scenario.Broken("P:U/A/B/T/S"));
        Assert.Equal(1, scenario.Judge("P:U/A/T/S").OpenSeats);
        Assert.Equal("team_rule", CabinOf(3).Duty("P", "5 08:00", 240, cells: "min_cabin_crew=3").Broken("P:U/A/T/S"));
    }

    [Fact]
    public void WithoutAMinimumTheSmallestOptionStandsInAndThatIsSaid()
    {
        var scenario = CabinOf(2, 3).Duty("P", "5 08:00", 15 * 60);

        Assert.Equal(1, scenario.Judge("P:U/A/S").OpenSeats);
        Assert.Contains(scenario.Rules().Unjudged, text => text.English.StartsWith("cabin_crew", StringComparison.Ordinal));
    }

    [Fact]
    public void EveryCabinHasAPurser() => Assert.Equal("CCAR-121-R8 121.475", Assert.Single(Bare(Cabin).Complement("loose", "PURSER/MAIN,MAIN")
        .Crew("U", "PURSER").Crew("A/B", "MAIN").Reading(law => law with { Pursers = ["PURSER"] }).Daily([5]).Judge("P5:A/B").Violations).Source);

    private static ScenarioBuilder CabinOf(params int[] attendants) => Bare(Cabin)
        .Complement("cabin", [.. attendants.Select(count => string.Join(',', ["PURSER:Z", .. Enumerable.Repeat("MAIN:Y", count - 1), "GUARD:X"]))])
        .Crew("U", "Z").Crew("A/B", "Y").Crew("T", "Y", "qualifications=trainee").Crew("S", "X");
}

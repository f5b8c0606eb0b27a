using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Testing;

namespace Crewloom.Tests.Advice;

public sealed class ShortageTests
{
    [Fact]
    public void TheGradeQualificationBaseAndDaysAreNamed()
    {
        var shortage = Shortage.Of(new ScenarioBuilder().Complement("two", "CAP,FO").Crew("A/B", cells: "qualifications=plateau").Crew("F", "FO")
            .Pairing("P1", "5 08:00", "5 12:00", "3:00", "requires=plateau").Pairing("P2", "5 09:00", "6 12:00", "3:00", "requires=plateau")
            .Pairing("P3", "9 08:00", "9 12:00", "3:00", "requires=plateau").Judge("P1:A P2:B P3:A"));

        Assert.Equal("PEK is short of FO with plateau on 03-05 – 03-06, 03-09: about 2 more would fill 3 seats.",
            Assert.Single(shortage.Shortfalls).Text.English);
    }

    [Fact]
    public void WhatATeamRuleAsksForIsNamed()
    {
        var shortage = Shortage.Of(new ScenarioBuilder().Complement("two", "CAP,FO").Crew("A", cells: "gender=F").Crew("F", "FO", "gender=F")
            .TeamRule("at_least", "gender=M", 1).TeamRule("at_least", "qualifications=EN4", 1).Pairing("P", "5 08:00", "5 12:00", "3:00")
            .Judge("P:A"));

        var shortfall = Assert.Single(shortage.Shortfalls);
        Assert.Equal(["EN4", "gender=M"], shortfall.Qualifications.Concat(shortfall.Conditions));
    }

    [Fact]
    public void NobodyIsHiredWhereThePresentCrewAreFree()
    {
        var shortage = Shortage.Of(new ScenarioBuilder().Crew("A").Pairing("P", "5 08:00", "5 12:00", "3:00").Judge(""));

        Assert.Equal((0, 1), (shortage.People, shortage.SeatsWithinReach));
    }

    [Fact]
    public void NobodyIsHiredForAPairingThatNobodyMayFly()
    {
        var shortage = Shortage.Of(
            new ScenarioBuilder().Crew("A").Limit("max_consecutive_days", "2").Pairing("Long", "5 08:00", "8 12:00", "9:00").Judge(""));

        Assert.Equal((0, "Long"), (shortage.People, Assert.Single(shortage.IllegalPairings).Id));
    }

    [Fact]
    public void NobodyIsHiredWhereTheDayIsFull()
    {
        var shortage = Shortage.Of(new ScenarioBuilder().Crew("A").Limit("max_crew_at_work", "1")
            .Pairing("P1", "5 08:00", "5 12:00", "3:00").Pairing("P2", "5 08:00", "5 12:00", "3:00").Judge("P1:A"));

        Assert.Equal((0, "P2"), (shortage.People, Assert.Single(shortage.BeyondHiring).Id));
    }

    [Fact]
    public void ACoveredRosterLacksNothing() =>
        Assert.Empty(Shortage.Of(new ScenarioBuilder().Crew("A").Pairing("P", "5 08:00", "5 12:00", "3:00").Judge("P:A")).Sentences);

    [Fact]
    public void AGreatShortageIsEstimatedFromASample()
    {
        var builder = new ScenarioBuilder().Crew("A", "FO").Limit("max_pairings", "1", "1d");
        for (var number = 0; number < 3000; number++)
        {
            builder.Pairing($"P{number}", $"{1 + (number % 30)} 08:00", $"{1 + (number % 30)} 12:00", "3:00");
        }

        Assert.InRange(Shortage.Of(builder.Judge("")).People, 100, 105);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void AddingThePeopleAdvisedAndSolvingAgainClosesTheGap(int seed)
    {
        var scenario = ShortMonth(seed);
        var first = Solve(scenario);
        var shortage = Shortage.Of(first);
        CrewMember[] hired =
        [
            .. from each in shortage.Shortfalls.Index()
               from number in Enumerable.Range(0, each.Item.People)
               select new CrewMember(
                   $"New{each.Index}-{number}", each.Item.Base, scenario.Parts.Grades.Single(grade => grade.Name == each.Item.Grade))
               {
                   Qualifications = [.. each.Item.Qualifications.Select(name => new Qualification(name))],
               },
        ];

        Assert.True(first.OpenSeats >= 10);
        Assert.Equal(0, Solve(new Scenario(scenario.Parts with { Crew = [.. scenario.Crew, .. hired] })).OpenSeats);
        Assert.NotEqual(
            0, Solve(new Scenario(scenario.Parts with { Crew = [.. scenario.Crew, .. hired.Where((_, index) => index % 3 == 0)] })).OpenSeats);
    }

    private static Evaluation Solve(Scenario scenario) => Solver.Solve(scenario, new SolveOptions { Iterations = 3000, Threads = 1 }).Evaluation;

    private static Scenario ShortMonth(int seed)
    {
        var random = new Random(seed);
        var builder = new ScenarioBuilder().Grade("C2/C1", "CAP").Grade("F2/F1", "FO").Complement("two", "C2,FO", "C1,F2")
            .Limit("min_rest", "12:00").Limit("max_block", "70:00", "month").Limit("max_consecutive_days", "4");
        foreach (var home in (string[])["PEK", "SHA"])
        {
            builder.Crew($"{home}1/{home}2", "C2", $"base={home}; qualifications=plateau").Crew($"{home}3/{home}4", "C1", $"base={home}")
                .Crew($"{home}5/{home}6", "F2", $"base={home}").Crew($"{home}7", "F1", $"base={home}; qualifications=plateau");
            for (var number = 0; number < 55; number++)
            {
                var day = random.Next(1, 31);
                builder.Pairing(
                    $"{home}-P{number}", $"{day} 08:00", $"{day} 17:00", "6:00", $"base={home}; requires={(number % 6 == 0 ? "plateau" : "")}");
            }
        }

        return builder.Build();
    }
}

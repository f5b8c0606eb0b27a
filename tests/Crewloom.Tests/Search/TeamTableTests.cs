using Crewloom.Model;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;
using Crewloom.Testing;

namespace Crewloom.Tests.Search;

/// <summary>Threads share a trip without locks only because people who are called alike never change its verdict.</summary>
public sealed class TeamTableTests
{
    [Fact]
    public void PeopleCalledAlikeGiveEveryTeamTheSameVerdict()
    {
        var compared = Enumerable.Range(1, 60).Sum(seed => CompareTeams(RandomScenario.Small(seed), seed));

        Assert.True(compared > 1000, $"Only {compared} pairs were alike.");
    }

    [Fact]
    public void RulesBeyondTheSixtyFourthStillTellPeopleApart()
    {
        var builder = new ScenarioBuilder().Complement("two", "CAP,CAP").Pairing("P1", "5 08:00", "5 12:00", "3:00").Crew("Free1/Free2");
        foreach (var pair in Enumerable.Range(1, 70))
        {
            builder.Crew($"A{pair}/B{pair}").TeamRule("at_most", $"id=A{pair}/B{pair}", 1);
        }

        var problem = new Problem(builder.Build());
        bool AreAlike(string one, string other) =>
            problem.Teams.AreAlike(0, problem.PersonOf(problem.Scenario.FindCrew(one)!), problem.PersonOf(problem.Scenario.FindCrew(other)!));

        Assert.True(AreAlike("Free1", "Free2"));
        Assert.False(AreAlike("A69", "A70"));
        Assert.False(AreAlike("A70", "Free1"));
    }

    private static int CompareTeams(Scenario scenario, int seed)
    {
        var (problem, random, compared) = (new Problem(scenario), new Random(seed), 0);
        var fitter = new TeamFitter(problem);
        for (var tries = 0; tries < 300; tries++)
        {
            var trip = random.Next(problem.Trips.Length);
            var people = Enumerable.Range(0, problem.Crew.Length).OrderBy(_ => random.Next()).Take(problem.Teams.SlotsOf(trip).Count + 1).ToArray();
            if (problem.Teams.AreAlike(trip, people[0], people[1]))
            {
                Assert.Equal(fitter.Fit(trip, [people[0], .. people[2..]]), fitter.Fit(trip, people.AsSpan(1)));
                compared++;
            }
        }

        return compared;
    }
}

using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Testing;

namespace Crewloom.Tests.Rules;

/// <summary>Other tests trust the enumerator and the random scenarios, so these check them.</summary>
public sealed class EnumerationTests
{
    [Fact]
    public void ListsEveryLegalRosterOnce()
    {
        var scenario = new ScenarioBuilder().Crew("A/B").Pairing("P1", "1 08:00", "1 12:00").Pairing("P2", "1 11:00", "1 15:00").Build();

        Assert.Equal(
            ["", "P1:A", "P1:A P2:B", "P1:B", "P1:B P2:A", "P2:A", "P2:B"],
            Enumeration.LegalRosters(scenario).Select(Notation.TextOf).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void AgreesWithTheCheckerOnEverySetOfAssignments()
    {
        foreach (var scenario in Enumerable.Range(0, 60).Select(seed => RandomScenario.Tiny(seed))
            .Where(each => each.Crew.Count * each.Pairings.Count <= 9))
        {
            var seats = scenario.Pairings.SelectMany(pairing => scenario.Crew.Select(person => new Assignment(pairing.Id, person.Id))).ToList();
            var legal = Enumerable.Range(0, 1 << seats.Count).Select(chosen => new Roster(seats.Where((_, bit) => ((chosen >> bit) & 1) == 1)))
                .Where(roster => Evaluation.Of(scenario, roster).IsLegal);

            Assert.Equal(legal.Select(Notation.TextOf).Order(), Enumeration.LegalRosters(scenario).Select(Notation.TextOf).Order());
        }
    }

    [Fact]
    public void RandomScenariosHaveLegalPinsAndEveryRuleBindsInSome()
    {
        var broken = new HashSet<string>();
        foreach (var scenario in Enumerable.Range(0, 30).Select(seed => RandomScenario.Small(seed)))
        {
            Assert.Empty(Evaluation.Of(scenario, new Roster(scenario.Parts.Pinned)).Violations);
            var inTurn = scenario.Pairings.SelectMany((pairing, index) => scenario.Crew.Skip(2 * index % scenario.Crew.Count).Take(2)
                .Select(person => new Assignment(pairing.Id, person.Id)));
            broken.UnionWith(Evaluation.Of(scenario, new Roster(inTurn)).Violations.Select(violation => violation.Rule));
        }

        Assert.Superset(Enum.GetValues<LimitKind>().Select(kind => kind.Keyword()).ToHashSet(), broken);
        Assert.Superset(new HashSet<string> { "base", "qualification", "overlap", "combination", "team_rule", "pinned" }, broken);
    }
}

using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;
using Crewloom.Testing;

namespace Crewloom.Tests.Advice;

public sealed class EditTests
{
    private static ScenarioBuilder TwoTrips => new ScenarioBuilder().Crew("A/B")
        .Pairing("P1", "5 08:00", "5 12:00", "3:00").Pairing("P2", "5 20:00", "5 23:00", "2:00").Limit("min_rest", "12:00");

    [Fact]
    public void AnEditTellsWhatItBreaksAndWhatItMends()
    {
        var breaking = new Advisor(TwoTrips.Judge("P1:A P2:B")).Judge(RosterEdit.Move("P2", "B", "A"));
        var mending = new Advisor(TwoTrips.Judge("P1:A P2:A")).Judge(RosterEdit.Remove("P2", "A"));

        Assert.Equal("min_rest", Assert.Single(breaking.Violations).Rule);
        Assert.Equal("min_rest", Assert.Single(mending.Resolved).Rule);
        Assert.Equal((true, 1, 2.0), (mending.IsLegal, mending.OpenSeatsChange, mending.OpenHoursChange));
    }

    [Fact]
    public void ASwapExchangesTwoPairings() =>
        Assert.Equal("P1:B P2:A", Notation.TextOf(RosterEdit.Swap(new("P1", "A"), new("P2", "B")).ApplyTo(Notation.RosterOf("P1:A P2:B"))));

    [Fact]
    public void PinsAndUnknownIdsAreJudgedToo()
    {
        var advisor = new Advisor(TwoTrips.Pin("P1", "A").Judge("P1:A"));

        Assert.Equal("pinned", Assert.Single(advisor.Judge(RosterEdit.Move("P1", "A", "B")).Violations).Rule);
        Assert.Equal("unknown", Assert.Single(advisor.Judge(RosterEdit.Add("P9", "B")).Violations).Rule);
    }

    [Fact]
    public void AnyEditIsJudgedAsTheCheckerJudgesTheWholeRoster()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var (random, roster) = (new Random(seed), Rosters.RandomLegal(RandomScenario.Small(seed), seed, effort: 0.3));
            for (var step = 0; step < 12; step++)
            {
                var edit = RandomEdit(roster, random);
                var (effect, after) = (new Advisor(roster).Judge(edit), roster.After(edit));

                Assert.Equal(Texts(after.Violations.Except(roster.Violations, SameBreach.Comparer)), Texts(effect.Violations));
                Assert.Equal(Texts(roster.Violations.Except(after.Violations, SameBreach.Comparer)), Texts(effect.Resolved));
                Assert.All(RosterDiff.Of(roster, after).Figures.Skip(1).Zip(effect.Figures),
                    pair => Assert.Equal(pair.First.After, pair.Second.After, 1e-5));
                roster = after;
            }
        }
    }

    [Fact]
    public void ADiffTellsWhoGainsAndLosesWhat()
    {
        var diff = RosterDiff.Of(TwoTrips.Crew("C").Build(), Notation.RosterOf("P1:A P2:B Gone:Left"), Notation.RosterOf("P2:B P1:C"));

        Assert.Equal(
            ["A + -P1 3>0", "C +P1 - 0>3", "Left + -Gone 0>0"],
            diff.Lines.Select(
                line => $"{line.CrewId} +{string.Concat(line.Gained)} -{string.Concat(line.Lost)} {line.BlockHoursBefore}>{line.BlockHoursAfter}"));
        Assert.Equal(-1, diff.Figures.Single(figure => figure.Name == "violations").Change);
    }

    private static string[] Texts(IEnumerable<Violation> violations) => [.. violations.Select(each => each.ToString()).Order(StringComparer.Ordinal)];

    private static RosterEdit RandomEdit(Evaluation roster, Random random)
    {
        var (scenario, assignments) = (roster.View.Scenario, roster.View.Roster.Assignments);
        var (held, person) = (assignments.Count == 0 ? new Assignment("P1", "E1") : random.Pick(assignments), random.Pick(scenario.Crew).Id);
        return random.Next(assignments.Count == 0 ? 1 : 4) switch
        {
            0 => RosterEdit.Add(random.Pick(scenario.Pairings).Id, person),
            1 => RosterEdit.Remove(held.PairingId, held.CrewId),
            2 => RosterEdit.Move(held.PairingId, held.CrewId, person),
            _ => RosterEdit.Swap(held, random.Pick(assignments)),
        };
    }
}

using Crewloom.Testing;

namespace Crewloom.Tests.Search;

public sealed class EditTests
{
    [Fact]
    public void RandomEditsAreJudgedAndPricedAsTheCheckerDoes()
    {
        var reached = Enumerable.Range(1, 40).SelectMany(seed => EditAgreement.Check(RandomScenario.Small(seed), seed, 300))
            .Concat(Enumerable.Range(1, 250).SelectMany(seed => EditAgreement.Check(RandomScenario.Tiny(seed), seed, 40))).ToHashSet();

        Assert.Superset(
            new HashSet<string>
            {
                "base", "qualification", "overlap", "combination", "team_rule", "min_rest", "max_block", "max_duty", "max_credit",
                "max_pairings", "max_consecutive_days", "min_days_off", "min_long_rest", "max_crew_at_work",
            },
            reached);
    }
}

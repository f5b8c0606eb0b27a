using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Search;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Tests.Search;

/// <summary>Makes random edits, and holds the search's verdict and price of each against the plain checker.</summary>
internal static class EditAgreement
{
    /// <summary>Gives the names of the rules that refused some edit on their own, so that a test can show what it reached.</summary>
    public static HashSet<string> Check(Scenario scenario, int seed, int edits)
    {
        var (state, random, refusedBy) = (new RosterState(new Problem(scenario)), new Rng((ulong)seed), new HashSet<string>());
        var edit = new Edit(state);
        var score = Evaluation.Of(scenario, state.ToRoster()).Score;
        for (var step = 0; step < edits; step++)
        {
            for (var changes = 1 + (random.Below(6) / 4); changes > 0; changes--)
            {
                DraftAnyChange(edit, random);
            }

            var plain = Evaluation.Of(scenario, Drafted(edit));
            Assert.True(plain.IsLegal == edit.IsLegal(), $"seed {seed}, step {step}: the checker says [{string.Join("; ", plain.Violations)}]");
            if (plain.Violations.Select(violation => violation.Rule).Distinct().ToList() is [var only])
            {
                refusedBy.Add(only);
            }

            if (plain.IsLegal)
            {
                var change = edit.Price();
                AssertSame(plain.Score, new Score(score.OpenHours + change.OpenHours, score.Cost + change.Cost));
            }

            if (plain.IsLegal && random.Chance(0.8))
            {
                edit.Commit();
                score = plain.Score;
            }

            edit.Discard();
        }

        AssertEqualsRecount(state);
        return refusedBy;
    }

    /// <summary>Lines, fits and totals are what counting from the slots gives, and the score is the checker's.</summary>
    public static void AssertEqualsRecount(RosterState state)
    {
        var (problem, recount) = (state.Problem, new RosterState(state.Problem));
        recount.Restore(state.Slots, problem.Bases);
        Assert.Equal(recount.Fits, state.Fits);
        Assert.Equal(recount.Totals, state.Totals);
        Assert.Equal(recount.RequestCosts, state.RequestCosts);
        Assert.All(Enumerable.Range(0, problem.Crew.Length), person => Assert.Equal(recount.LineOf(person), state.LineOf(person)));

        var plain = Evaluation.Of(problem.Scenario, state.ToRoster());
        Assert.Empty(plain.Violations);
        AssertSame(plain.Score, state.Score());
    }

    public static void AssertSame(Score expected, Score actual)
    {
        Assert.Equal(expected.OpenHours, actual.OpenHours, 1e-6);
        Assert.Equal(expected.Cost, actual.Cost, 1e-4);
    }

    private static void DraftAnyChange(Edit edit, Rng random)
    {
        var problem = edit.State.Problem;
        var trip = random.Below(problem.Trips.Length);
        var local = problem.Bases[problem.Trips[trip].Base].People;
        var joining = random.Chance(0.1) ? RosterState.Vacant
            : local.Count == 0 || random.Chance(0.03) ? random.Below(problem.Crew.Length)
            : local.Start + random.Below(local.Count);
        var leaving = random.Pick(edit.SlotsOf(trip));
        if (leaving != joining && !problem.Eligibility.IsPinned(trip, leaving))
        {
            edit.Replace(trip, leaving, joining);
        }
    }

    private static Roster Drafted(Edit edit)
    {
        var problem = edit.State.Problem;
        return RosterState.ToRoster(problem, [.. Enumerable.Range(0, problem.Trips.Length).SelectMany(trip => edit.SlotsOf(trip).ToArray())]);
    }
}

using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Tests.Advice;

internal static class Rosters
{
    /// <summary>A legal roster of random attempts, which leaves seats open where people are free as well as where they are not.</summary>
    public static Evaluation RandomLegal(Scenario scenario, int seed, double effort = 1)
    {
        var random = new Random(seed);
        var baseline = new Baseline(Evaluation.Of(scenario, new Roster(scenario.Parts.Pinned)));
        var draft = new Draft(baseline);
        var attempts = scenario.Pairings.SelectMany(pairing => baseline.CrewByBase[pairing.Base], (pairing, person) => (pairing, person)).ToArray();
        random.Shuffle(attempts);
        foreach (var (pairing, person) in attempts.Take((int)(effort * attempts.Length)))
        {
            if (!draft.IsBusy(person, pairing) && draft.VerdictWith(pairing, person).IsLegal && !draft.Objections(pairing, person).Any())
            {
                draft.Add(pairing, person);
            }
        }

        var evaluation = baseline.Evaluation.After(draft.ToEdit());
        Assert.Empty(evaluation.Violations);
        return evaluation;
    }

    /// <summary>The edited roster, judged from scratch.</summary>
    public static Evaluation After(this Evaluation evaluation, RosterEdit edit) =>
        Evaluation.Of(evaluation.View.Scenario, edit.ApplyTo(evaluation.View.Roster));

    public static SeatAdvice Seat(this Evaluation evaluation, string pairing, string? holder = null) => new Advisor(evaluation)
        .ExplainSeat(evaluation.View.Scenario.FindPairing(pairing)!, holder is null ? null : evaluation.View.Scenario.FindCrew(holder));

    public static CrewAdvice Person(this Evaluation evaluation, string id) =>
        new Advisor(evaluation).ExplainCrew(evaluation.View.Scenario.FindCrew(id)!);

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];
}

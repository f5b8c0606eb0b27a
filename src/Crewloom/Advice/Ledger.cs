using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Advice;

/// <summary>Prices a draft from the lines and teams that it changes, and each fairness group's mean and deviation.</summary>
internal sealed class Ledger(Evaluation evaluation)
{
    private readonly Dictionary<(Measure, string), GroupSpread> _groups = evaluation.Spreads.Values
        .SelectMany(spread => spread.Groups, (spread, group) => ((spread.Measure, group.Group), group)).ToDictionary();

    public Totals Totals { get; } = Totals.Of(evaluation);

    public GroupSpread? GroupOf(Measure measure, string group) => _groups.GetValueOrDefault((measure, group));

    public Totals Price(Draft draft)
    {
        var (openHours, openSeats, downgrades, crewHours) = (0.0, 0, 0, 0.0);
        foreach (var pairing in draft.ChangedPairings)
        {
            var (before, after) = (evaluation.VerdictOn(pairing), draft.VerdictOn(pairing));
            openSeats += after.OpenSeats - before.OpenSeats;
            openHours += (after.OpenSeats - before.OpenSeats) * pairing.OpenSeatHours;
            downgrades += after.Downgrades - before.Downgrades;
            var seated = (after.IsLegal ? draft.TeamOf(pairing).Count : 0) - (before.IsLegal ? evaluation.View.TeamOf(pairing).Count : 0);
            crewHours += seated * pairing.BlockHours;
        }

        var objectives = evaluation.View.Scenario.Parts.Objectives;
        var denied = draft.ChangedLines.Sum(line => Denied(line) - Denied(evaluation.View.LineOf(line.Person)));
        var groups = draft.ChangedLines.Where(line => line.Person.CountsInFairness).ToLookup(line => Measures.GroupOf(line.Scenario, line.Person)!);
        var spreads = Totals.Spreads.Select(spread => Respread(spread.Measure, spread.Pooled, groups)).ToList();
        var cost = objectives.Spreads.Sum(term => term.Weight * spreads.Find(spread => spread.Measure == term.Measure).SummedChange)
            + (objectives.Downgrades * downgrades) + (objectives.DeniedRequests * denied) + (objectives.CrewHours * crewHours);
        return new Totals(
            new Score(Totals.Score.OpenHours + openHours, Totals.Score.Cost + cost), Totals.OpenSeats + openSeats, Totals.Downgrades + downgrades,
            Totals.DeniedRequests + denied, Totals.CrewHours + crewHours, [.. spreads.Select(spread => (spread.Measure, spread.Pooled))]);
    }

    private static double Denied(Line line) =>
        line.Scenario.RequestsOf(line.Person).Sum(request => request.Weight * request.TimesDenied(line.Pairings));

    private (Measure Measure, double Pooled, double SummedChange) Respread(Measure measure, double pooled, ILookup<string, Line> groups)
    {
        var (summed, squares) = (0.0, 0.0);
        foreach (var lines in groups)
        {
            if (GroupOf(measure, lines.Key) is { } group)
            {
                var variance = VarianceWith(measure, group, lines);
                summed += Math.Sqrt(variance) - group.Deviation;
                squares += group.People * (variance - (group.Deviation * group.Deviation));
            }
        }

        var people = Math.Max(1, evaluation.SpreadOf(measure).Groups.Sum(group => group.People));
        return (measure, Math.Sqrt(Math.Max(0, (pooled * pooled) + (squares / people))), summed);
    }

    // Distances are taken from the old mean, which keeps the subtraction of large squares out of it.
    private double VarianceWith(Measure measure, GroupSpread group, IEnumerable<Line> changed)
    {
        var (sum, squares) = (0.0, group.People * group.Deviation * group.Deviation);
        foreach (var line in changed)
        {
            var before = (Measures.ValueOf(measure, evaluation.View.LineOf(line.Person)) - group.Mean) ?? 0;
            var after = (Measures.ValueOf(measure, line) - group.Mean) ?? 0;
            sum += after - before;
            squares += (after * after) - (before * before);
        }

        return Math.Max(0, (squares / group.People) - Math.Pow(sum / group.People, 2));
    }
}

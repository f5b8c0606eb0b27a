using System.ComponentModel;
using Crewloom.Scoring;

namespace Crewloom.Web.Services;

/// <summary>A roster's figures, from the plain checker. They are stored with runs and versions, so a name must never change.</summary>
public sealed record Figures(
    int Assignments,
    int OpenSeats,
    double OpenHours,
    double Cost,
    int Violations,
    int Downgrades,
    double DeniedRequests,
    [property: Description("The pooled spread of each fairness measure, those in the objectives first.")] IReadOnlyDictionary<string, double> Spreads)
{
    /// <summary>The share of seats that are filled, from 0 to 1.</summary>
    public double Cover => OpenSeats == 0 ? 1 : (double)Assignments / (Assignments + OpenSeats);

    internal static Figures Of(Evaluation evaluation) => new(
        evaluation.View.Roster.Assignments.Count, evaluation.OpenSeats, evaluation.Score.OpenHours, evaluation.Score.Cost,
        evaluation.Violations.Count, evaluation.Downgrades, evaluation.DeniedRequests,
        new OrderedDictionary<string, double>(
            evaluation.View.Scenario.Parts.Objectives.Spreads.Where(term => term.Weight > 0).Select(term => term.Measure.ToString())
                .Union(evaluation.Spreads.Keys).Select(name => KeyValuePair.Create(name, evaluation.Spreads[name].Pooled))));
}

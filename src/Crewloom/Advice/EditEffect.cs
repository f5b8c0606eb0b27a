using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;

namespace Crewloom.Advice;

/// <summary>One figure of a roster, before and after a change.</summary>
/// <param name="Name">A fixed name, such as <c>open_hours</c>, <c>cost</c> or <c>spread:block</c>.</param>
/// <param name="Label">The name for people.</param>
/// <param name="Before">The figure before.</param>
/// <param name="After">The figure after.</param>
public sealed record FigureChange(string Name, Message Label, double Before, double After)
{
    /// <summary>After less before.</summary>
    public double Change => After - Before;
}

/// <summary>What an edit would do to a roster. Its figures are those that <see cref="Evaluation.Of"/> would give.</summary>
public sealed class EditEffect
{
    private readonly Totals _before;
    private readonly Totals _after;

    internal EditEffect(RosterEdit edit, Totals before, Totals after) => (Edit, _before, _after) = (edit, before, after);

    /// <summary>The edit.</summary>
    public RosterEdit Edit { get; }

    /// <summary>Whether the edit breaks no rule that was kept before it.</summary>
    public bool IsLegal => Violations.Count == 0;

    /// <summary>The breaches that the edit would bring or alter.</summary>
    public IReadOnlyList<Violation> Violations { get; internal init; } = [];

    /// <summary>The breaches that the edit would end or alter.</summary>
    public IReadOnlyList<Violation> Resolved { get; internal init; } = [];

    /// <summary>The roster's score after the edit.</summary>
    public Score Score => _after.Score;

    /// <summary>The change in open seats.</summary>
    public int OpenSeatsChange => _after.OpenSeats - _before.OpenSeats;

    /// <summary>The change in open hours.</summary>
    public double OpenHoursChange => _after.Score.OpenHours - _before.Score.OpenHours;

    /// <summary>The change in cost.</summary>
    public double CostChange => _after.Score.Cost - _before.Score.Cost;

    /// <summary>Open seats, open hours, cost, downgrades, denied requests, crew hours and each pooled spread.</summary>
    public IReadOnlyList<FigureChange> Figures => field ??= Totals.Compare(_before, _after);
}

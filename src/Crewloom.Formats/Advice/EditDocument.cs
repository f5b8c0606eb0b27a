using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Formats.Advice;

// The documents in this folder are advice as programs get it: ids, rounded numbers, and text in one language.
internal sealed record AssignmentDocument(string Pairing, string Crew)
{
    public static AssignmentDocument[] Of(IEnumerable<Assignment> assignments) =>
        [.. assignments.Select(each => new AssignmentDocument(each.PairingId, each.CrewId))];
}

internal sealed record ViolationDocument(string Rule, string? Crew, IReadOnlyList<string> Pairings, string Text, string? Source)
{
    public static ViolationDocument[] Of(IEnumerable<Violation> violations, Language language) =>
        [.. violations.Select(each => new ViolationDocument(each.Rule, each.CrewId, each.PairingIds, each.Text.In(language), each.Source))];
}

internal sealed record FigureDocument(string Name, string Label, double Before, double After)
{
    public static FigureDocument[] Of(IEnumerable<FigureChange> figures, Language language) =>
        [.. figures.Select(each => new FigureDocument(each.Name, each.Label.In(language), Round(each.Before), Round(each.After)))];

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    public static double Round(double figure) => Math.Round(figure, 6) + 0.0;
}

/// <summary>A legal edit that advice offers.</summary>
internal sealed record ProposalDocument(
    string Text, IReadOnlyList<AssignmentDocument> Remove, IReadOnlyList<AssignmentDocument> Add, double OpenHoursChange, double CostChange)
{
    public static ProposalDocument Of(EditEffect effect, Language language) => new(
        effect.Edit.Describe().In(language), AssignmentDocument.Of(effect.Edit.Removed), AssignmentDocument.Of(effect.Edit.Added),
        FigureDocument.Round(effect.OpenHoursChange), FigureDocument.Round(effect.CostChange));
}

/// <summary>The verdict on an edit that a planner proposes.</summary>
internal sealed record EditDocument(
    string Text, bool Legal, IReadOnlyList<ViolationDocument> Violations, IReadOnlyList<ViolationDocument> Resolved,
    IReadOnlyList<FigureDocument> Figures)
{
    public static EditDocument Of(EditEffect effect, Language language) => new(
        effect.Edit.Describe().In(language), effect.IsLegal, ViolationDocument.Of(effect.Violations, language),
        ViolationDocument.Of(effect.Resolved, language), FigureDocument.Of(effect.Figures, language));
}

using Crewloom.Advice;
using Crewloom.Model;
using static Crewloom.Formats.Advice.FigureDocument;

namespace Crewloom.Formats.Advice;

/// <summary>What <c>diff</c> prints.</summary>
internal sealed record DiffDocument(int PeopleChanged, IReadOnlyList<LineChangeDocument> Changes, IReadOnlyList<FigureDocument> Figures)
{
    public static DiffDocument Of(RosterDiff diff, Language language) =>
        new(diff.Lines.Count, [.. diff.Lines.Select(LineChangeDocument.Of)], FigureDocument.Of(diff.Figures, language));
}

internal sealed record LineChangeDocument(
    string Crew, IReadOnlyList<string> Gained, IReadOnlyList<string> Lost, double BlockHoursBefore, double BlockHoursAfter)
{
    public static LineChangeDocument Of(LineChange line) =>
        new(line.CrewId, line.Gained, line.Lost, Round(line.BlockHoursBefore), Round(line.BlockHoursAfter));
}

/// <summary>What <c>repair</c> prints.</summary>
internal sealed record RepairDocument(
    bool Legal, IReadOnlyList<ViolationDocument> Violations, int OpenSeats, double OpenHours, double Cost, string StopReason,
    IReadOnlyList<string> Notes,
    int PeopleChanged, IReadOnlyList<LineChangeDocument> Changes, IReadOnlyList<FigureDocument> Figures)
{
    public static RepairDocument Of(RepairResult result, Language language)
    {
        var (evaluation, diff) = (result.Evaluation, DiffDocument.Of(result.Diff, language));
        return new(
            evaluation.IsLegal, ViolationDocument.Of(evaluation.Violations, language), evaluation.OpenSeats, Round(evaluation.Score.OpenHours),
            Round(evaluation.Score.Cost), result.StopReason.Keyword(), [.. result.Notes.Select(note => note.In(language))],
            diff.PeopleChanged, diff.Changes, diff.Figures);
    }
}

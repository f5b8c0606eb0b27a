using Crewloom.Advice;
using Crewloom.Formats.Advice;
using Crewloom.Model;
using Crewloom.Web.Hosting;
using Crewloom.Web.Services;

namespace Crewloom.Web.Api;

internal sealed record AtRevision(int Revision);

internal sealed record RestoreRequest(int Revision, int To);

internal sealed record EditRequest(int Revision, IReadOnlyList<AssignmentDocument>? Remove = null, IReadOnlyList<AssignmentDocument>? Add = null);

internal sealed record PinRequest(int Revision, IReadOnlyList<AssignmentDocument> Assignments, bool Pinned = true);

internal sealed record RepairOffer(Guid Id, Message Summary, IReadOnlyList<string> Notes, Figures Figures, DiffDocument Diff);

internal static class EditRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/edits/judge", (int plan, EditRequest request, EditService edits, HttpContext context) =>
                EditDocument.Of(edits.Judge(plan, request.Revision, EditOf(request)), context.Language()))
            .Named("JudgeEdit", "What an edit would break and cost; nothing is stored");
        routes.MapPost("/edits", (int plan, EditRequest request, EditService edits) => edits.Apply(plan, request.Revision, EditOf(request)))
            .Named("ApplyEdit", "Remove and add assignments as one edit, if it breaks no rule");
        routes.MapPost("/pins", (int plan, PinRequest request, EditService edits) =>
                edits.Pin(plan, request.Revision, AssignmentsOf(request.Assignments), request.Pinned))
            .Named("Pin", "Pin assignments, or free them");
        routes.MapPost("/repairs", PreviewAsync)
            .Named("PreviewRepair", "Report people sick and preview the repair; nothing is stored");
        routes.MapPost("/repairs/{repair}/accept", (int plan, Guid repair, RepairService repairs) => repairs.Accept(plan, repair))
            .Named("AcceptRepair", "Store the sickness and the repair that was previewed");
        routes.MapPost("/undo", (int plan, AtRevision at, PlanHistory history) => history.Undo(plan, at.Revision))
            .Named("Undo", "Take back the last edit");
        routes.MapPost("/redo", (int plan, AtRevision at, PlanHistory history) => history.Redo(plan, at.Revision))
            .Named("Redo", "Make the edit last undone again");
        routes.MapPost("/restore", (int plan, RestoreRequest request, PlanHistory history) => history.Restore(plan, request.Revision, request.To))
            .Named("Restore", "Go back to the tables and roster of an earlier revision");
        routes.MapGet("/history", (int plan, int? before, PlanHistory history) => history.List(plan, before))
            .Named("GetHistory", $"Up to {Limits.HistoryPage} revisions, newest first");
    }

    private static async Task<RepairOffer> PreviewAsync(int plan, RepairRequest request, RepairService repairs, HttpContext context)
    {
        var (preview, language) = (await repairs.PreviewAsync(plan, request, context.RequestAborted), context.Language());
        return new(
            preview.Id, preview.Summary, [.. preview.Notes.Select(note => note.In(language))], Figures.Of(preview.Diff.After),
            DiffDocument.Of(preview.Diff, language));
    }

    private static RosterEdit EditOf(EditRequest request) => new(AssignmentsOf(request.Remove ?? []), AssignmentsOf(request.Add ?? []));

    private static Assignment[] AssignmentsOf(IEnumerable<AssignmentDocument?> given) =>
    [
        .. given.Distinct().Select(each => each is null
            ? throw new RefusalException(RefusalKind.BadRequest, new("An assignment must not be null.", "安排不能为 null。"))
            : new Assignment(each.Pairing, each.Crew)),
    ];
}

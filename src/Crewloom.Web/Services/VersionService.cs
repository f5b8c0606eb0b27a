using System.Text.Json;
using Crewloom.Web.Store;

namespace Crewloom.Web.Services;

internal sealed record PublishRequest(int Revision, string Note = "");

internal sealed record PublishedVersion(int Number, int Revision, DateTime At, string Note, Figures Figures);

/// <summary>Publishes rosters. A version is legal by the rules that were in force, and never changes.</summary>
internal sealed class VersionService(Database database, PlanHistory history, PlanEvents events)
{
    /// <summary>Newest first.</summary>
    public IReadOnlyList<PublishedVersion> List(int plan)
    {
        history.Head(plan);
        return database.Read(store =>
            store.Versions.Where(row => row.PlanId == plan).OrderByDescending(row => row.Number).AsEnumerable().Select(Describe).ToList());
    }

    public PublishedVersion Get(int plan, int number) => Describe(database.Read(store => store.Versions.Find(plan, number))
        ?? throw RefusalException.NotFound(new($"version {number} of plan {plan}", $"计划 {plan} 的版本 {number}")));

    public PublishedVersion Publish(int plan, PublishRequest request)
    {
        var note = RefusalException.UnlessShort(request.Note, new("The note", "备注"));
        var evaluation = history.Current(plan, request.Revision).Evaluation;
        if (evaluation.View.Roster.Assignments.Count == 0)
        {
            throw RefusalException.Conflict(new("There is no roster to publish. Solve first.", "尚无可发布的排班表，请先求解。"));
        }

        if (!evaluation.IsLegal)
        {
            throw RefusalException.Illegal(new("A roster that breaks a rule cannot be published.", "存在违规的排班表不能发布。"), evaluation.Violations);
        }

        var published = database.Write(store =>
        {
            PlanHistory.Require(store, plan, request.Revision);
            var earlier = store.Versions.Where(row => row.PlanId == plan);
            if (earlier.SingleOrDefault(row => row.Revision == request.Revision) is { } same)
            {
                throw RefusalException.Conflict(new($"This roster is published already, as version {same.Number}.", $"此排班表已发布为版本 {same.Number}。"));
            }

            return store.Versions.Add(new VersionRow
            {
                PlanId = plan,
                Number = earlier.Count() + 1,
                Revision = request.Revision,
                At = DateTime.UtcNow,
                Note = note,
                FiguresJson = JsonSerializer.Serialize(Figures.Of(evaluation)),
            }).Entity;
        });
        events.Raise(plan);
        return Describe(published);
    }

    private static PublishedVersion Describe(VersionRow row) =>
        new(row.Number, row.Revision, row.At, row.Note, JsonSerializer.Deserialize<Figures>(row.FiguresJson)!);
}

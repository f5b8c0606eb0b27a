using Crewloom.Model;
using Crewloom.Web.Store;

namespace Crewloom.Web.Services;

/// <summary>One entry in a plan's history.</summary>
internal sealed record Revision(int Number, DateTime At, Message Summary, bool CanUndo, bool CanRedo)
{
    public static Revision Of(RevisionRow row) => new(row.Number, row.At, row.Summary, row.UndoTo is not null, row.RedoTo is not null);
}

/// <summary>
/// Each plan's history. Every edit names the revision that it was made on, and is refused if another came first.
/// Undo and redo add revisions too, so no state is ever lost.
/// </summary>
internal sealed class PlanHistory(Database database, Snapshots snapshots, PlanEvents events)
{
    public RevisionRow Head(int plan) => database.Read(store => HeadIn(store, plan));

    public RevisionRow At(int plan, int number) => database.Read(store => store.Revisions.Find(plan, number))
        ?? throw RefusalException.NotFound(new($"revision {number} of plan {plan}", $"计划 {plan} 的修订 {number}"));

    /// <summary>The plan as it stands, provided that it still stands at this revision.</summary>
    public Snapshot Current(int plan, int revision) => snapshots.Of(database.Read(store => Require(store, plan, revision)));

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Revision> List(int plan, int? before = null)
    {
        var end = before ?? Head(plan).Number + 1;
        return database.Read(store => store.Revisions.Where(row => row.PlanId == plan && row.Number < end)
            .OrderByDescending(row => row.Number).Take(Limits.HistoryPage).AsEnumerable().Select(Revision.Of).ToList());
    }

    public int Begin(string name, Message summary, Snapshot state) => Announce(database.Write(store =>
    {
        var plan = store.Plans.Add(new PlanRow { Name = name }).Entity;
        store.SaveChanges();
        return store.Revisions.Add(Stage(store, plan.Id, 1, summary, state)).Entity;
    })).PlanId;

    /// <summary>Stores the next revision, and in the same transaction whatever <paramref name="also"/> changes.</summary>
    public Revision Append(int plan, int revision, Message summary, Snapshot state, Action<StoreContext, int>? also = null) =>
        Follow(plan, revision, (store, head) =>
        {
            also?.Invoke(store, head.Number + 1);
            return Stage(store, plan, head.Number + 1, summary, state) with { UndoTo = head.Number };
        });

    public Revision Restore(int plan, int revision, int earlier) =>
        Append(plan, revision, new($"Went back to revision {earlier}", $"恢复到修订 {earlier}"), snapshots.Of(At(plan, earlier)));

    public Revision Undo(int plan, int revision) => Follow(plan, revision, (store, head) =>
    {
        var target = store.Revisions.Find(plan, head.UndoTo ?? throw RefusalException.Conflict(new("There is nothing to undo.", "没有可撤销的操作。")))!;
        return Return(head, target, new("Undo: ", "撤销："), store.Revisions.Find(plan, head.Origin)!) with { RedoTo = head.Number };
    });

    public Revision Redo(int plan, int revision) => Follow(plan, revision, (store, head) =>
    {
        var target = store.Revisions.Find(plan, head.RedoTo ?? throw RefusalException.Conflict(new("There is nothing to redo.", "没有可重做的操作。")))!;
        return Return(head, target, new("Redo: ", "重做："), store.Revisions.Find(plan, target.Origin)!);
    });

    public static RevisionRow Require(StoreContext store, int plan, int revision)
    {
        var head = HeadIn(store, plan);
        return head.Number == revision ? head : throw new RefusalException(RefusalKind.Stale, new(
            $"The plan has changed since revision {revision}, so nothing was applied. It is now at revision {head.Number}: {head.SummaryEnglish}.",
            $"计划在修订 {revision} 之后已被修改，本次操作未生效。当前为修订 {head.Number}：{head.SummaryChinese}。"))
        {
            CurrentRevision = head.Number,
        };
    }

    public static RevisionRow HeadIn(StoreContext store, int plan) =>
        store.Revisions.Where(row => row.PlanId == plan).OrderByDescending(row => row.Number).FirstOrDefault() ?? throw RefusalException.NoPlan(plan);

    private static RevisionRow Return(RevisionRow head, RevisionRow target, Message verb, RevisionRow edit) => target with
    {
        Number = head.Number + 1,
        At = DateTime.UtcNow,
        SummaryEnglish = verb.English + edit.SummaryEnglish,
        SummaryChinese = verb.Chinese + edit.SummaryChinese,
    };

    private RevisionRow Stage(StoreContext store, int plan, int number, Message summary, Snapshot state)
    {
        snapshots.Save(store, state);
        return new RevisionRow
        {
            PlanId = plan,
            Number = number,
            Origin = number,
            At = DateTime.UtcNow,
            SummaryEnglish = summary.English,
            SummaryChinese = summary.Chinese,
            TablesKey = state.Tables.Key,
            RosterKey = state.RosterBlob.Key,
        };
    }

    private Revision Follow(int plan, int revision, Func<StoreContext, RevisionRow, RevisionRow> next) =>
        Revision.Of(Announce(database.Write(store => store.Revisions.Add(next(store, Require(store, plan, revision))).Entity)));

    private RevisionRow Announce(RevisionRow row)
    {
        events.Raise(row.PlanId);
        return row;
    }
}

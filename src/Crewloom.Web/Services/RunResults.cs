using System.Text.Json;
using Crewloom.Model;
using Crewloom.Web.Store;

namespace Crewloom.Web.Services;

/// <summary>What runs leave in the store, and how that becomes a plan's roster.</summary>
internal sealed class RunResults(Database database, PlanHistory history, Snapshots snapshots, PlanEvents events)
{
    public RunRow Row(int plan, int run) => database.Read(store => store.Runs.SingleOrDefault(row => row.Id == run && row.PlanId == plan))
        ?? throw RefusalException.NotFound(new($"run {run} of plan {plan}", $"计划 {plan} 的求解 {run}"));

    public Snapshot BestOf(RunRow run) => snapshots.Of(run.TablesKey, run.Roster
        ?? throw RefusalException.Conflict(new($"Run {run.Id} has no roster.", $"求解 {run.Id} 尚无排班表。")));

    public void SavePairings(RunRow run, PlanTables tables, IEnumerable<Message> notes) => Update(run, (store, row) =>
    {
        snapshots.Save(store, tables);
        (row.TablesKey, row.NotesJson) = (tables.Key, JsonSerializer.Serialize(notes));
    });

    public void SaveBest(RunRow run, Roster roster, Figures figures, IEnumerable<CurvePoint> curve)
    {
        var data = Blob.OfRoster(roster).Data;
        Update(run, (_, row) =>
            (row.Roster, row.FiguresJson, row.CurveJson) = (data, JsonSerializer.Serialize(figures), JsonSerializer.Serialize(curve)));
    }

    /// <summary>A result becomes the plan's roster unless the plan was edited meanwhile: then the planner chooses.</summary>
    public void End(RunRow run, RunStatus status, Message? error = null)
    {
        try
        {
            if (status is RunStatus.Finished or RunStatus.Stopped && Row(run.PlanId, run.Id) is { Roster: not null } ended)
            {
                Adopt(ended, run.Revision, Close);
                return;
            }
        }
        catch (RefusalException refusal) when (refusal.Kind is RefusalKind.Stale)
        {
            // The run keeps its roster, and shows as not applied.
        }

        events.Raise(Update(run, (_, row) => Close(row)));

        void Close(RunRow row) =>
            (row.Status, row.EndedAt, row.ErrorJson) = (status, DateTime.UtcNow, error is null ? null : JsonSerializer.Serialize(error));
    }

    public Revision Apply(RunRow run, int revision) => run.Status == RunStatus.Running
        ? throw RefusalException.Conflict(new($"Run {run.Id} is still going. Stop it first.", $"求解 {run.Id} 仍在进行，请先停止。"))
        : Adopt(run, revision);

    // Rules, pins and leave edited since the run began are kept; only the roster, and any pairings it built, are taken.
    private Revision Adopt(RunRow run, int revision, Action<RunRow>? also = null)
    {
        var (current, best) = (history.Current(run.PlanId, revision), BestOf(run));
        var builtPairings = run.TablesKey != history.At(run.PlanId, run.Revision).TablesKey;
        var state = new Snapshot(builtPairings ? current.Tables.WithPairingsOf(best.Tables) : current.Tables, best.Roster);
        return history.Append(run.PlanId, revision, new($"Took the roster of run {run.Id}", $"采用求解 {run.Id} 的排班表"), state, (store, number) =>
        {
            var row = store.Runs.Find(run.Id)!;
            row.AppliedAs = number;
            also?.Invoke(row);
        });
    }

    private int Update(RunRow run, Action<StoreContext, RunRow> change) => database.Write(store =>
    {
        change(store, store.Runs.Find(run.Id)!);
        return run.PlanId;
    });
}

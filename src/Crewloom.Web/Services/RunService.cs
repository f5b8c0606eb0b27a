using Crewloom.Model;
using Crewloom.Web.Store;

namespace Crewloom.Web.Services;

/// <summary>Queues, reads and stops runs.</summary>
internal sealed class RunService(Database database, PlanHistory history, RunQueue queue, RunResults results, PlanEvents events)
{
    private const int Listed = 50;

    /// <summary>Newest first.</summary>
    public IReadOnlyList<Run> List(int plan)
    {
        history.Head(plan);
        return database.Read(store =>
            store.Runs.Where(run => run.PlanId == plan).OrderByDescending(run => run.Id).Take(Listed).AsEnumerable().Select(Describe).ToList());
    }

    public Run Get(int plan, int run) => Describe(results.Row(plan, run));

    public Run Start(int plan, RunRequest request)
    {
        RefusalException.UnlessWithin(request.Seconds, Limits.RunSeconds, new("The time limit in seconds", "时限（秒）"));
        var row = database.Write(store =>
        {
            var head = PlanHistory.Require(store, plan, request.Revision);
            if (store.Runs.Count(run => run.Status == RunStatus.Queued) >= Limits.WaitingRuns)
            {
                throw new RefusalException(RefusalKind.Busy, new(
                    $"{Limits.WaitingRuns} runs are waiting already. Stop one, or try again later.",
                    $"已有 {Limits.WaitingRuns} 个求解任务在排队。请取消一个，或稍后再试。"));
            }

            return store.Runs.Add(new RunRow
            {
                PlanId = plan,
                Revision = head.Number,
                TablesKey = head.TablesKey,
                Seconds = request.Seconds,
                Seed = request.Seed,
                FromCurrent = request.FromCurrent,
                QueuedAt = DateTime.UtcNow,
            }).Entity;
        });
        queue.Wake();
        events.Raise(plan);
        return Describe(row);
    }

    /// <summary>A running run ends shortly and keeps its best roster; a waiting one never starts.</summary>
    public Run Stop(int plan, int run)
    {
        queue.Stop(results.Row(plan, run).Id);
        events.Raise(plan);
        return Get(plan, run);
    }

    /// <summary>Makes a run's roster the plan's.</summary>
    public Revision Apply(int plan, int run, int revision) => results.Apply(results.Row(plan, run), revision);

    private Run Describe(RunRow row) => queue.Active is { } active && active.Id == row.Id && row.Status == RunStatus.Running
        ? Run.Of(row) with { Fraction = active.Fraction, Curve = active.Curve.Points, IsBuildingPairings = active.IsBuildingPairings }
        : Run.Of(row);
}

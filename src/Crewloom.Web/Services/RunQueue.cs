using Crewloom.Web.Store;
using Microsoft.EntityFrameworkCore;

namespace Crewloom.Web.Services;

/// <summary>Works through the stored runs one at a time, oldest first. It belongs to no page, and waiting runs outlive a restart.</summary>
internal sealed partial class RunQueue(Database database, Runner runner, RunResults results, PlanEvents events, ILogger<RunQueue> log)
    : BackgroundService
{
    private static readonly TimeSpan BeatTime = TimeSpan.FromMilliseconds(500);

    private readonly SemaphoreSlim _wakeUps = new(0);
    private readonly Lock _switching = new();

    public ActiveRun? Active { get; private set; }

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        database.Write(store => store.Runs.Where(run => run.Status == RunStatus.Running)
            .ExecuteUpdate(set => set.SetProperty(run => run.Status, RunStatus.Interrupted)));
        return base.StartAsync(cancellationToken);
    }

    public void Wake() => _wakeUps.Release();

    public void Stop(int id)
    {
        lock (_switching)
        {
            if (Active?.Id == id)
            {
                Active.Stop.Cancel();
                return;
            }

            database.Write(store => store.Runs.Where(run => run.Id == id && run.Status == RunStatus.Queued).ExecuteUpdate(set =>
                set.SetProperty(run => run.Status, RunStatus.Stopped).SetProperty(run => run.EndedAt, DateTime.UtcNow)));
        }
    }

    public override void Dispose()
    {
        base.Dispose();
        _wakeUps.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken);
            if (TakeNext(stop) is not { } run)
            {
                await _wakeUps.WaitAsync(stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                continue;
            }

            events.Raise(run.PlanId);
            await WorkAsync(run, Active!, stoppingToken);
            lock (_switching)
            {
                Active = null;
            }
        }
    }

    private RunRow? TakeNext(CancellationTokenSource stop)
    {
        lock (_switching)
        {
            return database.Write(store =>
            {
                var run = store.Runs.Where(run => run.Status == RunStatus.Queued).OrderBy(run => run.Id).FirstOrDefault();
                run?.Status = RunStatus.Running;
                Active = run is null ? null : new ActiveRun(run.Id, TimeSpan.FromSeconds(run.Seconds), stop);
                return run;
            });
        }
    }

    private async Task WorkAsync(RunRow run, ActiveRun active, CancellationToken shutdown)
    {
        await using var beat = new Timer(_ => events.Beat(run.PlanId), null, BeatTime, BeatTime);
        try
        {
            await runner.RunAsync(run, active);
            results.End(run, shutdown.IsCancellationRequested ? RunStatus.Interrupted
                : active.Stop.IsCancellationRequested ? RunStatus.Stopped
                : RunStatus.Finished);
        }
        catch (RefusalException refusal)
        {
            results.End(run, RunStatus.Failed, refusal.Text);
        }
        catch (Exception fault)
        {
            LogFault(fault, run.Id);
            results.End(run, RunStatus.Failed, RefusalException.Fault);
        }
    }

    [LoggerMessage(LogLevel.Error, "Run {Run} failed")]
    private partial void LogFault(Exception fault, int run);
}

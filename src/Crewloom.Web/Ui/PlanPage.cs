using Crewloom.Web.Services;
using Microsoft.AspNetCore.Components;

namespace Crewloom.Web.Ui;

/// <summary>A page about one plan. It follows the plan live, whoever changes it.</summary>
public abstract class PlanPage : WorkbenchPage, IDisposable
{
    private readonly CancellationTokenSource _leaving = new();
    private Task _loading = Task.CompletedTask;
    private bool _isStale;

    /// <summary>The plan's id.</summary>
    [Parameter]
    public int Id { get; set; }

    /// <summary>Null until the page has all that it shows.</summary>
    internal Plan? Plan { get; private set; }

    internal IReadOnlyList<Run> Runs { get; private set; } = [];

    private protected virtual bool FollowsProgress => false;

    /// <summary>Cancelled when the planner leaves the page.</summary>
    private protected CancellationToken Leaving => _leaving.Token;

    [Inject]
    private protected PlanService Plans { get; set; } = default!;

    [Inject]
    private protected RunService RunService { get; set; } = default!;

    [Inject]
    private protected RosterSources Sources { get; set; } = default!;

    [Inject]
    private PlanEvents Events { get; set; } = default!;

    /// <inheritdoc/>
    public void Dispose()
    {
        Events.Changed -= OnChanged;
        Events.Progressed -= OnChanged;
        _leaving.Cancel();
        _leaving.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        Events.Changed += OnChanged;
        if (FollowsProgress)
        {
            Events.Progressed += OnChanged;
        }
    }

    /// <inheritdoc/>
    protected override Task OnParametersSetAsync() => RefreshAsync();

    /// <summary>Fetches what the page shows of the plan at this revision.</summary>
    private protected abstract Task LoadAsync(Plan plan);

    /// <summary>Reads the plan's snapshot away from the page's thread, as it may have to be loaded or judged first.</summary>
    private protected Task<TPart> StateAsync<TPart>(Plan plan, Func<Snapshot, TPart> read) =>
        Task.Run(() => read(Sources.Find(Id, RosterSources.OfRevision(plan.Revision.Number))));

    /// <summary>Stores an edit, and returns once the page shows it, or else the edit that came first.</summary>
    private protected Task<bool> ChangeAsync(Func<Revision> edit, Action? afterwards = null) => TryAsync(async () =>
    {
        try
        {
            Done = (await Task.Run(edit)).Summary;
        }
        finally
        {
            await RefreshAsync();
            afterwards?.Invoke();
        }
    });

    // Changes that arrive during a load lead to one more load, not one each.
    private protected Task RefreshAsync()
    {
        _isStale = true;
        return _loading.IsCompleted ? _loading = ReloadAsync() : _loading;
    }

    private async Task ReloadAsync()
    {
        while (_isStale)
        {
            _isStale = false;
            await ReportAsync(async () =>
            {
                var (plan, runs) = await Task.Run(() => (Plans.Get(Id), RunService.List(Id)));
                await LoadAsync(plan);
                (Plan, Runs) = (plan, runs);
            });
            StateHasChanged();
        }
    }

    private void OnChanged(int plan)
    {
        if (plan == Id)
        {
            _ = InvokeAsync(RefreshAsync);
        }
    }
}

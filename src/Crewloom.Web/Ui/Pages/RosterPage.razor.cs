using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Web.Hosting;
using Crewloom.Web.Services;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Crewloom.Web.Ui.Pages;

/// <summary>An edit that has been judged and not applied. It keeps its revision, so that a change made meanwhile is noticed.</summary>
internal sealed record PendingEdit(int Revision, EditEffect Effect, IReadOnlyList<LineChange> Lines, IReadOnlyList<EditEffect> Swaps);

/// <summary>The Gantt chart and its side panel. The public methods are those that chart-editor.js calls.</summary>
public partial class RosterPage
{
    private ElementReference _chart;
    private DotNetObjectReference<RosterPage>? _self;
    private Task<IJSObjectReference>? _editor;
    private (string Wanted, string Shown) _chartUrl = ("", "");
    private string[] _marked = [""];
    private (string Pairing, string Crew) _selected = ("", "");

    /// <summary>A run, version or revision to show, read only, in place of the working roster.</summary>
    [SupplyParameterFromQuery]
    public string? Of { get; set; }

    internal Snapshot State { get; private set; } = default!;

    internal PendingEdit? Pending { get; private set; }

    internal bool CanEdit => Source == RosterSources.Current;

    internal Pairing? SelectedPairing => State.Scenario.FindPairing(_selected.Pairing);

    internal CrewMember? SelectedPerson => State.Scenario.FindCrew(_selected.Crew);

    internal string RepairLink => $"/plans/{Id}/repair{(SelectedPerson is { } person ? $"?crew={Uri.EscapeDataString(person.Id)}" : "")}";

    private string Source => Of ?? RosterSources.Current;

    private int Revision => Plan!.Revision.Number;

    [Inject]
    private EditService Edits { get; set; } = default!;

    [Inject]
    private PlanHistory History { get; set; } = default!;

    [Inject]
    private IJSRuntime Browser { get; set; } = default!;

    /// <summary>Shows a pairing, a person, or that person's seat on that pairing. An empty id is none.</summary>
    [JSInvokable]
    public Task SelectAsync(string pairing, string crew) => InvokeAsync(() =>
    {
        (_selected, Pending) = ((pairing, crew), null);
        StateHasChanged();
    });

    /// <summary>Drops the pending edit or, with none, the selection.</summary>
    [JSInvokable]
    public async Task BackAsync()
    {
        await (Pending is null ? SelectAsync("", "") : SelectAsync(_selected.Pairing, _selected.Crew));
        await CallAsync("focus");
    }

    /// <summary>A move's verdict in one line, for the bar that is being carried.</summary>
    [JSInvokable]
    public async Task<object> GlanceAsync(string pairing, string from, string to)
    {
        try
        {
            var effect = await Task.Run(() => Edits.Judge(Id, Revision, EditService.Move(pairing, from, to)));
            var cost = Texts.Change(effect.CostChange);
            return new { effect.IsLegal, Text = effect.IsLegal ? T($"Legal · cost {cost}", $"合规 · 成本 {cost}") : T(effect.Violations[0].Text) };
        }
        catch (RefusalException refusal)
        {
            return new { IsLegal = false, Text = T(refusal.Text) };
        }
    }

    /// <summary>Judges a move and asks the planner to confirm it.</summary>
    [JSInvokable]
    public Task ProposeMoveAsync(string pairing, string from, string to)
    {
        _selected = (pairing, from);
        return ProposeAsync(EditService.Move(pairing, from, to));
    }

    /// <summary>Pins an assignment, or frees it.</summary>
    [JSInvokable]
    public Task TogglePinAsync(string pairing, string crew) => PinAsync([new(pairing, crew)], !IsPinned(pairing, crew));

    /// <summary>Takes back the plan's last edit.</summary>
    [JSInvokable]
    public Task UndoAsync() => StoreAsync(Revision, revision => History.Undo(Id, revision));

    /// <summary>Makes the edit last undone again.</summary>
    [JSInvokable]
    public Task RedoAsync() => StoreAsync(Revision, revision => History.Redo(Id, revision));

    internal bool IsPinned(string pairing, string crew) => State.Scenario.Parts.Pinned.Contains(new(pairing, crew));

    internal Task PinAsync(IReadOnlyList<Assignment> assignments, bool isPinned) =>
        StoreAsync(Revision, revision => Edits.Pin(Id, revision, assignments, isPinned));

    internal async Task RevealAsync(string pairing, string crew)
    {
        await SelectAsync(pairing, crew);
        await CallAsync("reveal", pairing, crew);
    }

    internal Task ProposeAsync(RosterEdit edit) => TryAsync(async () =>
    {
        var revision = Revision;
        Pending = await Task.Run(() =>
        {
            var effect = Edits.Judge(Id, revision, edit);
            return new PendingEdit(revision, effect, Edits.Lines(Id, revision, edit), Edits.Swaps(Id, revision, effect));
        });
    });

    internal async Task ApplyAsync(PendingEdit pending)
    {
        var edit = pending.Effect.Edit;
        if (await StoreAsync(pending.Revision, revision => Edits.Apply(Id, revision, edit)))
        {
            await SelectAsync(_selected.Pairing, edit.Added.FirstOrDefault(each => each.PairingId == _selected.Pairing).CrewId ?? "");
        }

        await CallAsync("focus");
    }

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        base.OnInitialized();
        Leaving.Register(Unmount);
    }

    /// <inheritdoc/>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (Plan is not null && _chartUrl.Wanted != _chartUrl.Shown)
        {
            _chartUrl.Shown = _chartUrl.Wanted;
            _editor ??= Browser.InvokeAsync<IJSObjectReference>("mountChartEditor", _chart, _self = DotNetObjectReference.Create(this)).AsTask();
            await CallAsync("show", _chartUrl.Shown, CanEdit);
        }

        string[] marked = Pending is null ? [_selected.Crew] : [.. Pending.Lines.Select(line => line.CrewId)];
        if (!marked.SequenceEqual(_marked))
        {
            await CallAsync("mark", [_marked = marked]);
        }
    }

    private protected override async Task LoadAsync(Plan plan)
    {
        var source = CanEdit ? RosterSources.OfRevision(plan.Revision.Number) : Source;
        State = await Task.Run(() => Sources.Find(Id, source).Judged());
        _chartUrl.Wanted = ChartData.Url(Id, source, State, Language);
    }

    private void Unmount()
    {
        _ = CallAsync("dispose");
        _self?.Dispose();
    }

    private Task<bool> StoreAsync(int revision, Func<int, Revision> change) => ChangeAsync(() => change(revision), () => Pending = null);

    private async Task CallAsync(string method, params object[] arguments)
    {
        try
        {
            await (_editor is null ? ValueTask.CompletedTask : (await _editor).InvokeVoidAsync(method, arguments));
        }
        catch (Exception gone) when (gone is JSDisconnectedException or OperationCanceledException)
        {
            // The tab was closed, and the chart with it.
        }
    }
}

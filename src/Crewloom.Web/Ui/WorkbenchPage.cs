using Crewloom.Model;
using Crewloom.Web.Services;
using Microsoft.AspNetCore.Components;

namespace Crewloom.Web.Ui;

/// <summary>A page that calls the services, and tells the planner what came of it.</summary>
public abstract partial class WorkbenchPage : Localised
{
    internal RefusalException? Problem { get; set; }

    internal Message? Done { get; set; }

    internal bool IsBusy { get; private set; }

    [Inject]
    private protected NavigationManager Navigation { get; set; } = default!;

    [Inject]
    private ILogger<WorkbenchPage> Log { get; set; } = default!;

    /// <summary>One action at a time: a second click while the first is being stored is dropped.</summary>
    private protected async Task<bool> TryAsync(Func<Task> work)
    {
        if (IsBusy)
        {
            return false;
        }

        (IsBusy, Problem, Done) = (true, null, null);
        StateHasChanged();
        var worked = await ReportAsync(work);
        IsBusy = false;
        StateHasChanged();
        return worked;
    }

    private protected async Task<bool> ReportAsync(Func<Task> work)
    {
        try
        {
            await work();
            return true;
        }
        catch (RefusalException refusal)
        {
            Problem = refusal;
        }
        catch (OperationCanceledException)
        {
            // The planner gave up waiting.
        }
        catch (Exception fault)
        {
            LogFault(Log, fault);
            Problem = new RefusalException(RefusalKind.Fault, RefusalException.Fault);
        }

        return false;
    }

    [LoggerMessage(LogLevel.Error, "A page's action failed")]
    private static partial void LogFault(ILogger log, Exception fault);
}

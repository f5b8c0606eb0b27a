namespace Crewloom.Web.Services;

/// <summary>Loads and judges the plan edited last while the planner is still opening the browser.</summary>
internal sealed class WarmUp(PlanService plans, RosterSources sources) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            if (plans.List().FirstOrDefault(plan => !plan.IsArchived) is { } latest)
            {
                sources.Find(latest.Id, RosterSources.Current).Judged();
            }
        }
        catch (Exception)
        {
            // One plan that cannot be opened must not stop the server. Its pages will say what is wrong.
        }

        return Task.CompletedTask;
    }
}

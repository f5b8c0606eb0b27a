namespace Crewloom.Web.Services;

/// <summary>Tells open pages of a plan's news, whoever caused it. Handlers must return at once.</summary>
internal sealed class PlanEvents
{
    /// <summary>An edit, a new version, or a change in a run's status.</summary>
    public event Action<int>? Changed;

    /// <summary>A beat while one of its runs is going, for the page that draws it.</summary>
    public event Action<int>? Progressed;

    public void Raise(int plan) => Changed?.Invoke(plan);

    public void Beat(int plan) => Progressed?.Invoke(plan);
}

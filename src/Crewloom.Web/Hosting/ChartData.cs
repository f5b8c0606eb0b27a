using Crewloom.Model;
using Crewloom.Web.Report;
using Crewloom.Web.Services;

namespace Crewloom.Web.Hosting;

/// <summary>The Gantt chart fetches its data by HTTP, as a large month is too much for the page's own connection. It is no part of the API.</summary>
internal static class ChartData
{
    /// <summary>It changes with the roster, which a run's name alone does not.</summary>
    public static string Url(int plan, string source, Snapshot state, Language language) =>
        $"/chart/{plan}/{source}?lang={language.Tag()}&roster={state.RosterBlob.Key}";

    public static void MapChartData(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/chart/{plan:int}/{source}", (int plan, string source, RosterSources sources, HttpContext context) =>
            Results.Text(GanttData.Of(sources.Find(plan, source).Evaluation, context.Language()), "application/json")).ExcludeFromDescription();
}

using Crewloom.Formats.Templates;
using Crewloom.Web.Hosting;
using Crewloom.Web.Services;
using Crewloom.Web.Store;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Crewloom.Web.Api;

internal sealed record PlanUpdate(string? Name = null, bool? IsArchived = null);

internal static class PlanRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/plans", (PlanService plans) => plans.List())
            .Named("ListPlans", "Every plan, the one edited last first");
        api.MapPost("/plans", async (IFormFileCollection files, string? name, PlanService plans, HttpContext context) =>
                Created(plans.Create(name, await files.ReadAsync(), context.Language())))
            .Named("CreatePlan", "Make a plan from a workbook, CSV files, a zip archive or a schedule; a file named roster is its roster");
        api.MapPost("/plans/demo", (PlanService plans, HttpContext context) => Created(plans.CreateDemo(context.Language())))
            .Named("CreateDemo", "Make a plan from the synthetic demo");
        api.MapGet("/plans/{plan:int}", (int plan, PlanService plans) => plans.Get(plan))
            .Named("GetPlan", "A plan and its latest revision");
        api.MapPatch("/plans/{plan:int}", (int plan, PlanUpdate update, PlanService plans) => plans.Update(plan, update.Name, update.IsArchived))
            .Named("UpdatePlan", "Rename or archive a plan");
        api.MapGet("/template", (HttpContext context) => Transfers.Download(Template.Workbook(context.Language()), "crewloom-template.xlsx"))
            .Named("GetTemplate", "The workbook to fill in").ProducesFile();
        api.MapGet("/backup", (Database database) => TypedResults.Stream(database.Backup(), Transfers.AnyFile, Database.FileName))
            .Named("GetBackup", "A consistent copy of the whole database").ProducesFile();
    }

    private static Created<Plan> Created(Plan plan) => TypedResults.Created($"{ApiSetup.Root}/plans/{plan.Id}", plan);
}

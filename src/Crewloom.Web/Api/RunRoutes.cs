using Crewloom.Web.Services;

namespace Crewloom.Web.Api;

internal static class RunRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("", (int plan, RunService runs) => runs.List(plan))
            .Named("ListRuns", "The plan's latest runs, newest first");
        routes.MapPost("", (int plan, RunRequest request, RunService runs) =>
            {
                var run = runs.Start(plan, request);
                return TypedResults.Accepted($"{ApiSetup.Root}/plans/{plan}/runs/{run.Id}", run);
            })
            .Named("StartRun", "Queue a run; its result becomes the plan's roster unless the plan is edited meanwhile")
            .Produces<Problem>(StatusCodes.Status429TooManyRequests, Problems.ContentType);
        routes.MapGet("/{run:int}", (int plan, int run, RunService runs) => runs.Get(plan, run))
            .Named("GetRun", "A run's status and the figures of its best roster");
        routes.MapPost("/{run:int}/stop", (int plan, int run, RunService runs) => runs.Stop(plan, run))
            .Named("StopRun", "Stop a run and keep its best roster");
        routes.MapPost("/{run:int}/apply", (int plan, int run, AtRevision at, RunService runs) => runs.Apply(plan, run, at.Revision))
            .Named("ApplyRun", "Make a run's roster the plan's");
    }
}

using System.ComponentModel;
using Crewloom.Formats.Advice;
using Crewloom.Web.Hosting;
using Crewloom.Web.Services;

namespace Crewloom.Web.Api;

internal sealed record RosterDocument(
    Figures Figures, IReadOnlyList<ViolationDocument> Violations, IReadOnlyList<string> OpenPairings,
    IReadOnlyList<AssignmentDocument> Assignments, IReadOnlyList<AssignmentDocument> Pinned);

internal static class RosterRoutes
{
    private const string SourceNames = "current, revision-N, run-N or version-N";

    public static void Map(IEndpointRouteBuilder routes)
    {
        var roster = routes.MapGroup("/rosters/{source}").WithDescription($"The source is {SourceNames}.");
        roster.MapGet("", Read)
            .Named("GetRoster", "A roster, its figures and its violations");
        roster.MapGet("/pairings/{id}", ExplainPairing)
            .Named("ExplainPairing", "A pairing's option, why a seat is open, and who could take each seat");
        roster.MapGet("/crew/{id}", ExplainCrew)
            .Named("ExplainCrew", "A person's line, room under each limit, place in the group and requests");
        roster.MapGet("/shortage", ExplainShortage)
            .Named("ExplainShortage", "Which people the month lacks, where seats are open");
        roster.MapGet("/exports/{file}", (int plan, string source, string file, ExportService exports, HttpContext context) =>
                Transfers.Download(exports.Export(plan, source, file, context.Language()), $"{source}-{file}"))
            .Named("Export", $"One of {string.Join(", ", ExportService.Files)}").ProducesFile();
        routes.MapGet("/diff", Compare)
            .Named("Compare", "Two rosters side by side");
        routes.MapGet("/versions", (int plan, VersionService versions) => versions.List(plan))
            .Named("ListVersions", "The published versions, newest first");
        routes.MapGet("/versions/{number:int}", (int plan, int number, VersionService versions) => versions.Get(plan, number))
            .Named("GetVersion", "One published version");
        routes.MapPost("/versions", (int plan, PublishRequest request, VersionService versions) =>
            {
                var version = versions.Publish(plan, request);
                return TypedResults.Created($"{ApiSetup.Root}/plans/{plan}/versions/{version.Number}", version);
            })
            .Named("Publish", "Publish the working roster, if it is legal");
    }

    private static RosterDocument Read(int plan, string source, RosterSources sources, HttpContext context)
    {
        var state = sources.Find(plan, source);
        return new(
            state.Figures, ViolationDocument.Of(state.Evaluation.Violations, context.Language()),
            [.. state.Evaluation.Uncovered.Select(pairing => pairing.Id)],
            AssignmentDocument.Of(state.Roster.Assignments), AssignmentDocument.Of(state.Scenario.Parts.Pinned));
    }

    private static PairingDocument ExplainPairing(int plan, string source, string id, RosterSources sources, HttpContext context)
    {
        var state = sources.Find(plan, source);
        return PairingDocument.Of(state.Evaluation, state.Pairing(id), state.Advisor.ExplainPairing(state.Pairing(id)), context.Language());
    }

    private static CrewDocument ExplainCrew(int plan, string source, string id, RosterSources sources, HttpContext context)
    {
        var state = sources.Find(plan, source);
        return CrewDocument.Of(state.Scenario, state.Advisor.ExplainCrew(state.Person(id)), context.Language());
    }

    private static ShortageDocument ExplainShortage(int plan, string source, RosterSources sources, HttpContext context)
    {
        var state = sources.Find(plan, source);
        return ShortageDocument.Of(state.Evaluation, state.Shortage, context.Language());
    }

    private static DiffDocument Compare(
        int plan, [Description(SourceNames)] string before, [Description(SourceNames)] string after, RosterSources sources, HttpContext context) =>
        DiffDocument.Of(sources.Compare(plan, before, after), context.Language());
}

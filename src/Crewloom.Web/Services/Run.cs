using System.ComponentModel;
using System.Text.Json;
using Crewloom.Model;
using Crewloom.Web.Store;

namespace Crewloom.Web.Services;

internal sealed record RunRequest(
    [property: Description("The revision to solve, which must be the plan's latest.")] int Revision,
    [property: Description("The time limit. Where pairings must be built first, up to half of it goes on that.")] int Seconds = 60,
    int Seed = 1,
    [property: Description("Whether to improve the plan's roster. Otherwise only pinned work is kept.")] bool FromCurrent = false);

internal sealed record Run(
    int Id,
    int Plan,
    int Revision,
    int Seconds,
    int Seed,
    bool FromCurrent,
    RunStatus Status,
    DateTime QueuedAt,
    DateTime? EndedAt,
    [property: Description("Those of the best roster saved; null while there is none.")] Figures? Best,
    IReadOnlyList<CurvePoint> Curve,
    [property: Description("What came of building pairings, with the flights that none holds.")] IReadOnlyList<Message> Notes,
    Message? Error,
    [property: Description("The revision at which the roster became the plan's.")] int? AppliedAs)
{
    [Description("The share of its time that a running run has used.")]
    public double? Fraction { get; init; }

    public bool IsBuildingPairings { get; init; }

    public bool IsActive => Status is RunStatus.Queued or RunStatus.Running;

    public static Run Of(RunRow row) => new(
        row.Id, row.PlanId, row.Revision, row.Seconds, row.Seed, row.FromCurrent, row.Status, row.QueuedAt, row.EndedAt,
        JsonSerializer.Deserialize<Figures>(row.FiguresJson ?? "null"), JsonSerializer.Deserialize<CurvePoint[]>(row.CurveJson)!,
        JsonSerializer.Deserialize<Message[]>(row.NotesJson)!, JsonSerializer.Deserialize<Message?>(row.ErrorJson ?? "null"), row.AppliedAs);
}

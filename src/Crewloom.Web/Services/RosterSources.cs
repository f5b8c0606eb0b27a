using System.Globalization;
using Crewloom.Advice;
using Crewloom.Model;

namespace Crewloom.Web.Services;

/// <summary>Finds any roster of a plan by one name: <c>current</c>, <c>revision-12</c>, <c>run-3</c> or <c>version-1</c>.</summary>
internal sealed class RosterSources(PlanHistory history, Snapshots snapshots, RunResults runs, VersionService versions)
{
    public const string Current = "current";

    public static string OfRevision(int number) => $"revision-{number}";

    public static string OfRun(int id) => $"run-{id}";

    public static string OfVersion(int number) => $"version-{number}";

    public static Message Title(string source) => Parse(source) switch
    {
        ("revision", var number) => new($"Revision {number}", $"修订 {number}"),
        ("run", var number) => new($"Run {number}", $"求解 {number}"),
        ("version", var number) => new($"Version {number}", $"版本 {number}"),
        _ => new("Working roster", "当前排班表"),
    };

    public Snapshot Find(int plan, string source) => Parse(source) switch
    {
        (Current, _) => snapshots.Of(history.Head(plan)),
        ("revision", var number) => snapshots.Of(history.At(plan, number)),
        ("run", var number) => runs.BestOf(runs.Row(plan, number)),
        ("version", var number) => snapshots.Of(history.At(plan, versions.Get(plan, number).Revision)),
        _ => throw RefusalException.NotFound(new(
            $"roster \"{source}\": name one as current, revision-N, run-N or version-N", $"排班表“{source}”：应为 current、revision-N、run-N 或 version-N")),
    };

    public RosterDiff Compare(int plan, string before, string after) => RosterDiff.Of(Find(plan, before).Evaluation, Find(plan, after).Evaluation);

    private static (string Kind, int Number) Parse(string source) => source.Split('-') switch
    {
        [Current] => (Current, 0),
        [not Current and var kind, var digits] when int.TryParse(digits, CultureInfo.InvariantCulture, out var number) => (kind, number),
        _ => ("", 0),
    };
}

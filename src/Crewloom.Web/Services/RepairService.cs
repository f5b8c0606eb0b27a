using System.ComponentModel;
using Crewloom.Advice;
using Crewloom.Model;
using Microsoft.Extensions.Caching.Memory;
using NodaTime;

namespace Crewloom.Web.Services;

internal sealed record RepairRequest(
    int Revision,
    [property: Description("The first day of sickness. Pairings that start before it stay as they are.")] DateOnly From,
    [property: Description("The ids of the sick. With none, the roster is mended after a change to its tables.")] IReadOnlyList<string>? Sick = null,
    [property: Description("The last day of sickness; by default the first.")] DateOnly? Until = null,
    [property: Description("The time limit.")] int Seconds = 10);

/// <summary>A repair that the planner has yet to accept. The diff is against the roster as it stood before anyone fell sick.</summary>
internal sealed record RepairPreview(Guid Id, int Plan, int Revision, Message Summary, Snapshot State, RosterDiff Diff, IReadOnlyList<Message> Notes);

/// <summary>Reports people sick and mends the roster. Nothing is stored until the preview is accepted, and then exactly what it showed.</summary>
internal sealed class RepairService(PlanHistory history) : IDisposable
{
    private static readonly TimeSpan PreviewLife = TimeSpan.FromMinutes(Limits.PreviewMinutes);

    private readonly MemoryCache _previews = new(new MemoryCacheOptions());
    private readonly SemaphoreSlim _turn = new(1);

    public async Task<RepairPreview> PreviewAsync(int plan, RepairRequest request, CancellationToken cancellation)
    {
        RefusalException.UnlessWithin(request.Seconds, Limits.RepairSeconds, new("The time limit in seconds", "时限（秒）"));
        if (!await _turn.WaitAsync(TimeSpan.FromSeconds(Limits.RepairSeconds), cancellation))
        {
            throw new RefusalException(RefusalKind.Busy, new("Other repairs are being worked out. Try again shortly.", "正在计算其他修复方案，请稍后再试。"));
        }

        try
        {
            var preview = await Runner.OnOwnThread(() => Preview(plan, request, cancellation));
            cancellation.ThrowIfCancellationRequested();
            return _previews.Set(preview.Id, preview, PreviewLife);
        }
        finally
        {
            _turn.Release();
        }
    }

    public Revision Accept(int plan, Guid id)
    {
        var preview = _previews.Get<RepairPreview>(id) is { } held && held.Plan == plan
            ? held
            : throw new RefusalException(RefusalKind.NotFound, new("This preview has expired. Preview the repair again.", "此预览已失效，请重新预览修复方案。"));
        var revision = history.Append(plan, preview.Revision, preview.Summary, preview.State);
        _previews.Remove(id);
        return revision;
    }

    public void Dispose()
    {
        _previews.Dispose();
        _turn.Dispose();
    }

    private RepairPreview Preview(int plan, RepairRequest request, CancellationToken cancellation)
    {
        var before = history.Current(plan, request.Revision);
        var days = DaysOf(request, before.Scenario);
        var time = before.Scenario.Calendar.TimeOf(days);
        var sick = (request.Sick ?? []).Distinct().Select(id => before.Person(id ?? "")).ToList();
        var (tables, notes) = sick.Count == 0 ? new Sickness(before.Tables, []) : Sickness.Of(before, sick, time);

        var options = new RepairOptions { From = Clock.ToInstant(time.Start), TimeLimit = TimeSpan.FromSeconds(request.Seconds) };
        var result = Repairer.Repair(tables.Scenario, before.Roster, options, cancellation);
        var diff = RosterDiff.Of(before.Evaluation, result.Evaluation);
        return new(Guid.NewGuid(), plan, request.Revision, Summary(sick, days, diff), new(tables, result.Roster), diff, [.. notes, .. result.Notes]);
    }

    private static DayRange DaysOf(RepairRequest request, Scenario scenario)
    {
        var days = new DayRange(
            Clock.ToDay(LocalDate.FromDateOnly(request.From)), Clock.ToDay(LocalDate.FromDateOnly(request.Until ?? request.From)));
        var period = Clock.FormatDays(scenario.Period);
        return scenario.Period.Contains(days.First) && days.Count is >= 1 and <= Limits.SickDays
            ? days
            : throw new RefusalException(RefusalKind.BadRequest, new(
                $"The first day must be in the period, {period}, and the last day within a year after it.", $"开始日期须在排班期 {period} 内，结束日期须在其后一年之内。"));
    }

    private static Message Summary(List<CrewMember> sick, DayRange days, RosterDiff diff)
    {
        var (lines, from, span) = (Phrases.Count(diff.Lines.Count, "line", "lines"), Clock.FormatDay(days.First), Clock.FormatDays(days));
        return sick.Count == 0
            ? new($"Repaired from {from}, changing {lines}", $"自 {from} 起修复，调整 {diff.Lines.Count} 人")
            : new($"{string.Join(", ", sick)} sick {span}; the repair changed {lines}",
                $"{string.Join("、", sick)} 病假 {span}，修复调整 {diff.Lines.Count} 人");
    }
}

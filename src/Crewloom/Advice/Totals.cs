using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Advice;

/// <summary>The figures by which two rosters are compared. Spreads are pooled.</summary>
internal sealed record Totals(
    Score Score, int OpenSeats, int Downgrades, double DeniedRequests, double CrewHours, IReadOnlyList<(Measure Measure, double Pooled)> Spreads)
{
    public static Totals Of(Evaluation evaluation) => new(
        evaluation.Score, evaluation.OpenSeats, evaluation.Downgrades, evaluation.DeniedRequests, evaluation.CrewHours,
        [.. evaluation.Spreads.Values.Select(spread => (spread.Measure, spread.Pooled))]);

    public static IReadOnlyList<FigureChange> Compare(Totals before, Totals after) =>
    [
        new("open_seats", new("Open seats", "空缺席位"), before.OpenSeats, after.OpenSeats),
        new("open_hours", new("Open hours", "空缺小时"), before.Score.OpenHours, after.Score.OpenHours),
        new("cost", new("Cost", "成本"), before.Score.Cost, after.Score.Cost),
        new("downgrades", new("Downgrades", "降级"), before.Downgrades, after.Downgrades),
        new("denied_requests", new("Denied requests", "未满足的申请"), before.DeniedRequests, after.DeniedRequests),
        new("crew_hours", new("Crew hours", "机组总飞时"), before.CrewHours, after.CrewHours),
        .. from old in before.Spreads
           join now in after.Spreads on old.Measure equals now.Measure
           let name = Phrases.Of(old.Measure)
           select new FigureChange($"spread:{old.Measure}", new($"Spread of {name.English}", $"{name.Chinese}标准差"), old.Pooled, now.Pooled),
    ];
}

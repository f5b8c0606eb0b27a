using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;
using static System.FormattableString;

namespace Crewloom.Formats.Output;

/// <summary>One figure of a summary, with the least that it could be where that is known.</summary>
internal sealed record Figure(Message Label, Datum Value, Datum? Bound = null);

/// <summary>Sentences under a heading.</summary>
internal sealed record Notice(Message Heading, IReadOnlyList<Message> Lines)
{
    public IEnumerable<Message> Shortened(int most) =>
        Lines.Count <= most ? Lines : Lines.Take(most - 1).Append(Labels.AndMore(Lines.Count - most + 1));
}

/// <summary>What the terminal, the workbook and the report all say about a roster.</summary>
internal static class Summary
{
    /// <summary>A lower bound on a spread that prints as 0 tells the reader nothing.</summary>
    private const double SmallestBound = 0.0001;

    private static readonly Measure[] PaperMeasures = [Measure.Block, Measure.DailyBlock, Measure.Layovers];

    public static Message BoundHeading => new("Lower bound", "下界");

    public static Message HowToRead => new(
        "Rosters are ranked by open hours, then by cost. A spread is the standard deviation among people who are compared: 0 is perfectly even.",
        "排班表先比空缺小时，再比成本，均越小越好。标准差在同一公平分组内计算，0 表示完全均衡。");

    public static Message Scope(Scenario scenario)
    {
        var (days, zone, pack) = (Clock.FormatDays(scenario.Period), scenario.Zone.Id, scenario.Settings.Regulation.Pack);
        var law = pack == RegulationSettings.NoPack ? "" : $" · {pack.ToUpperInvariant()}";
        return new(
            Invariant($"{days} ({zone}) · {Phrases.Count(scenario.Pairings.Count, "pairing", "pairings")} · {scenario.Crew.Count} crew{law}"),
            Invariant($"{days}（{zone}）· {scenario.Pairings.Count} 个任务环 · {scenario.Crew.Count} 名机组人员{law}"));
    }

    public static Message Verdict(Evaluation evaluation) => (evaluation.Violations.Count, evaluation.OpenSeats) switch
    {
        (0, 0) => new("Legal, and every seat is filled", "合规，全部席位已排满"),
        (0, var open) => new($"Legal, with {Phrases.Count(open, "open seat", "open seats")}", $"合规，有 {open} 个空缺席位"),
        (var broken, _) => new($"Illegal: {Phrases.Count(broken, "violation", "violations")}", $"不合规：{broken} 处违规"),
    };

    /// <summary>Open hours and cost, which rank rosters, and then the four figures of Gong et al. (2022).</summary>
    public static IReadOnlyList<Figure> Headline(RosterResult result)
    {
        var (evaluation, bounds) = (result.Evaluation, result.Bounds);
        return
        [
            new(Labels.OpenHours, Datum.Decimal(evaluation.Score.OpenHours), bounds is null ? default(Datum?) : Datum.Decimal(bounds.OpenHours)),
            new(Labels.Cost, Datum.Fine(evaluation.Score.Cost), BoundAtLeastCover(result, bounds?.Cost)),
            new(new("Uncovered block hours", "未覆盖飞时"), Datum.Decimal(evaluation.UncoveredBlockHours)),
            .. PaperMeasures.Select(measure => SpreadFigure(result, measure)),
        ];
    }

    public static IReadOnlyList<Figure> Details(RosterResult result)
    {
        var evaluation = result.Evaluation;
        return
        [
            .. evaluation.Spreads.Values.Select(spread => spread.Measure).Except(PaperMeasures).Select(measure => SpreadFigure(result, measure)),
            new(Labels.OpenSeats, Datum.Count(evaluation.OpenSeats)),
            new(new("Pairings with an open seat", "有空缺的任务环"), Datum.Count(evaluation.Uncovered.Count)),
            new(new("Downgrades", "降级"), Datum.Count(evaluation.Downgrades)),
            new(new("Denied requests (weight)", "未满足的申请（权重）"), Datum.Count(evaluation.DeniedRequests)),
            new(new("Crew hours", "机组总飞时"), Datum.Decimal(evaluation.CrewHours)),
        ];
    }

    public static Message Search(RunRecord run)
    {
        var (stop, options) = (Labels.Of(run.StopReason), run.Options);
        var paper = options.Algorithm == Algorithm.Paper ? new Message(", the paper's algorithm", "，论文算法") : new("", "");
        var time = run.Seconds is { } seconds ? new Message(Invariant($" in {seconds:0.0} s"), Invariant($"，用时 {seconds:0.0} 秒")) : new("", "");
        return new(
            Invariant($"{stop.English} {run.Iterations:N0} iterations, {run.Moves:N0} moves{time.English}, seed {options.Seed}{paper.English}."),
            Invariant($"{stop.Chinese}迭代 {run.Iterations:N0} 轮，尝试 {run.Moves:N0} 步{time.Chinese}，随机种子 {options.Seed}{paper.Chinese}。"));
    }

    public static Notice Lacks(RosterResult result) => new(new("What the month lacks", "本期人力缺口"), result.Shortage.Sentences);

    public static Notice IllegalPairings(Scenario scenario) =>
        new(new("Pairings that are illegal whoever flies them", "无论由谁执行都违规的任务环"), [.. Rulebook.For(scenario).Faults.Select(Describe)]);

    public static Notice Violations(Evaluation evaluation) => new(Labels.Violations, [.. evaluation.Violations.Select(Describe)]);

    /// <summary>What limits the verdict. Empty notices are left out.</summary>
    public static IEnumerable<Notice> Caveats(RosterResult result) => new Notice[]
    {
        new(new("Remarks", "备注"), result.Remarks),
        new(new("Legal, but worth a look", "合规，但值得留意"), [.. result.Warnings.Select(Describe)]),
        new(new("Not judged, for lack of data", "因缺少数据而未检查的规则"), result.Evaluation.Unjudged),
        new(new("Assumptions in reading the regulation", "对规章的解读假设"), Rulebook.For(result.Scenario).Assumptions),
    }.Where(notice => notice.Lines.Count > 0);

    public static IEnumerable<Notice> Notices(RosterResult result) =>
        new[] { Lacks(result), IllegalPairings(result.Scenario) }.Where(notice => notice.Lines.Count > 0).Concat(Caveats(result));

    private static Message Describe(Violation violation) => new(violation.Describe(Language.English), violation.Describe(Language.Chinese));

    private static Figure SpreadFigure(RosterResult result, Measure measure)
    {
        var name = Phrases.Of(measure);
        var bound = result.Bounds?.Spreads.GetValueOrDefault(measure.ToString());
        return new Figure(
            new($"Spread of {name.English}", $"{name.Chinese}标准差"),
            Datum.Fine(result.Evaluation.SpreadOf(measure).Pooled),
            BoundAtLeastCover(result, bound >= SmallestBound ? bound : null));
    }

    // These bounds hold among the rosters with the least open hours; one that leaves more open may well lie below them.
    private static Datum? BoundAtLeastCover(RosterResult result, double? bound) =>
        bound is { } least && result.Evaluation.Score.OpenHours <= result.Bounds!.OpenHours + Score.Tolerance ? Datum.Fine(least) : default(Datum?);
}

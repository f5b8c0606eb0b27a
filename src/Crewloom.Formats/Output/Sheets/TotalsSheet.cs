using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Formats.Output.Sheets;

/// <summary>Each person's totals, and their worst figure under each limit beside that limit.</summary>
internal static class TotalsSheet
{
    private const double NearLimit = 0.05;

    /// <summary>Over the assigned pairings, each counted whole.</summary>
    public static IReadOnlyList<Column<Line>> Sums { get; } =
    [
        new("block", Columns.Block.Heading, line => Datum.Duration(line.Pairings.Sum(pairing => pairing.Timing.Total(HourKind.Block)))),
        new("layovers", Columns.Layovers.Heading, line => Datum.Count(line.Pairings.Sum(pairing => pairing.Timing.Layovers))),
    ];

    /// <summary>The slow part of the workbook, so it runs beside the other sheets.</summary>
    public static Row[] Measure(Evaluation evaluation, IReadOnlyList<Line> lines)
    {
        var advisor = new Advisor(evaluation);
        var rows = new Row[lines.Count];
        Parallel.For(0, rows.Length, index => rows[index] = new Row(lines[index], advisor.LimitsOf(lines[index].Person)));
        return rows;
    }

    public static void AddTo(XlsxWriter book, RosterResult result, Row[] rows)
    {
        List<Column<Row>> totals = [.. Totals(result.Scenario).Select(column => column.Via<Row>(row => row.Line))];
        var limits = rows.SelectMany(row => row.Limits).DistinctBy(usage => usage.Label).ToList();
        var againstLimits = limits.SelectMany(limit => new Column<Row>[]
        {
            new(limit.Rule, Labels.Capitalised(limit.Label), row => row.Find(limit.Label) is { } usage ? DatumOf(usage, usage.Value) : default),
            new(limit.Rule, limit.IsMinimum ? new("at least", "下限") : new("at most", "上限"),
                row => row.Find(limit.Label) is { } usage ? DatumOf(usage, usage.Limit) : default),
        });
        ListSheet.Add(book, result.Language, new("Totals", "个人累计"), [.. totals, .. againstLimits], rows, (row, column) =>
            column < totals.Count ? Look.Body
            : (column - totals.Count) % 2 == 1 ? Look.Limit
            : LookOf(row.Find(limits[(column - totals.Count) / 2].Label)));
    }

    private static IEnumerable<Column<Line>> Totals(Scenario scenario) =>
    [
        .. Columns.Person(scenario),
        new("pairings", new("Pairings", "任务环数"), line => Datum.Count(line.Pairings.Count)),
        .. Sums,
        new("duty", new("Duty", "值勤"), line => Datum.Duration(line.Pairings.Sum(pairing => pairing.Timing.Total(HourKind.Duty)))),
        new("daily_block", new("Daily block", "日均飞时"),
            line => Measures.ValueOf(Model.Measure.DailyBlock, line) is { } hours ? Datum.Decimal(hours) : default),
    ];

    private static Datum DatumOf(LimitUsage usage, double value) => usage.IsHours ? Datum.Duration(value * Clock.MinutesPerHour) : Datum.Count(value);

    private static Look LookOf(LimitUsage? usage) => usage switch
    {
        { Room: < -1e-6 } => Look.Bad,
        { IsHours: true } when usage.Room <= usage.Limit * NearLimit => Look.Warning,
        _ => Look.Body,
    };

    internal sealed record Row(Line Line, IReadOnlyList<LimitUsage> Limits)
    {
        public LimitUsage? Find(Message label) => Limits.FirstOrDefault(usage => usage.Label.English == label.English);
    }
}

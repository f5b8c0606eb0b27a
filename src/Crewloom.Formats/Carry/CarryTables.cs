using Crewloom.Advice;
using Crewloom.Advice.Carry;
using Crewloom.Formats.Building;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Carry;

/// <summary>Carries a roster into the next period's clean tables. Each row that it adds is marked, so that the next run can take it out.</summary>
internal static class CarryTables
{
    private const string Marker = "carried";
    private const string NoPairing = "history";

    public static (TableSet Tables, CarryResult Result) Into(TableSet tables, Scenario scenario, Roster roster)
    {
        tables = Unmark(tables, "activities", (table, row) => scenario.FindCrew(table.Cell(row, "crew")) is not null);
        tables = Unmark(tables, "limits", (_, _) => true);
        var next = ScenarioReader.Load(tables, checkPins: false).Require();
        RefuseOverlap(scenario, next);

        var view = new RosterView(scenario, roster);
        var (history, priors) = (new CarriedHistory(view, next), new CarriedPriors(view, next));
        var activities = history.Activities.ToList();
        tables = Add(tables, "activities", ["crew", "kind", "start", "end", "block", "duty", "credit", Marker],
            [.. activities.Select(each => RowOf(each, next))]);
        tables = Add(tables, "limits", ["rule", "who", "value", "window", Marker], [.. history.Limits.Select(RowOf)]);
        tables = tables.With(priors.Carried.Aggregate(tables["crew"], (crew, measure) => WithPriors(crew, measure, priors.Of(measure))));

        // Nothing is handed back that cannot be read again.
        var carried = ScenarioReader.Load(tables, checkPins: false).Require();
        return (tables, new CarryResult(
            history.People.Count(), activities.Count, [.. priors.Carried.Select(ColumnOf)], [.. CarryNotes.Of(view, next, carried, activities)]));
    }

    private static void RefuseOverlap(Scenario scenario, Scenario next)
    {
        if (next.Period.First <= scenario.Period.Last)
        {
            var (start, end) = (Clock.FormatDay(next.Period.First), Clock.FormatDay(scenario.Period.Last));
            throw new InputException(new Message(
                $"The next scenario starts on {start}, but must start after this one ends, on {end}. Check its settings.",
                $"下一场景的开始日期 {start} 必须晚于本场景的结束日期 {end}。请检查其设置。"));
        }
    }

    private static TableSet Unmark(TableSet tables, string name, Func<Table, Row, bool> isOurs) =>
        tables.Find(name) is { } table ? tables.With(table.Where(row => table.Cell(row, Marker).Length == 0 || !isOurs(table, row))) : tables;

    private static TableSet Add(TableSet tables, string name, string[] columns, List<string[]> rows) =>
        rows.Count == 0 ? tables : tables.Append(name, columns, rows);

    private static string[] RowOf(CarriedActivity carried, Scenario next)
    {
        var activity = carried.Activity;
        return
        [
            activity.CrewId, activity.Kind.Keyword(), CleanText.Of(activity.Time.Start, next.Calendar),
            CleanText.Of(activity.Time.End, next.Calendar),
            .. Enum.GetValues<HourKind>().Select(kind => Clock.FormatDuration(activity.Timing.Total(kind))), carried.Pairing?.Id ?? NoPairing,
        ];
    }

    private static string[] RowOf(Limit limit) =>
        [limit.Kind.Keyword(), limit.Who.ToString(), Cell.Of(limit.Value)[0], limit.Window.ToString(), NoPairing];

    private static string ColumnOf(Measure measure) => $"{CrewReader.PriorPrefix}{measure}";

    private static Table WithPriors(Table crew, Measure measure, Dictionary<string, double> values)
    {
        var wide = crew.Including([ColumnOf(measure)]);
        var place = wide.IndexOf(ColumnOf(measure));
        return wide.WithRows(wide.Rows.Select(row => values.TryGetValue(wide.Cell(row, "id"), out var value)
            ? row.With(place, measure.IsHours ? Clock.FormatDuration(Math.Round(value * Clock.MinutesPerHour)) : Phrases.Number(value))
            : row));
    }
}

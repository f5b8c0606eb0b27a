using Crewloom.Formats.Building;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using NodaTime;

namespace Crewloom.Formats.Cleaning;

/// <summary>Gives an offset to each time that was written on another clock than the scenario's.</summary>
internal sealed class Clocks(Conventions conventions, Table airports)
{
    private readonly Dictionary<string, DateTimeZone?> _zones = airports.Rows.DistinctBy(row => airports.Cell(row, "airport"))
        .ToDictionary(row => airports.Cell(row, "airport"), row => DateTimeZoneProviders.Tzdb.GetZoneOrNull(airports.Cell(row, "time_zone")));

    private readonly HashSet<string> _unlisted = [];

    public void Apply(Column column)
    {
        if (column.Filled.Take(1).ToArray() is not [var first])
        {
            return;
        }

        var zoneOf = ZoneOf(column, column.Remark(first));
        if (column.Name == "arrival")
        {
            DateArrivals(column, zoneOf);
        }

        foreach (var row in zoneOf is null ? [] : column.Filled)
        {
            if (CleanText.Time(column[row]) is { Offset: null } time && zoneOf!(row) is var zone && zone != conventions.Zone)
            {
                var mapping = zone.MapLocal(time.Local);
                if (mapping.Count == 1)
                {
                    column[row] = CleanText.Of(time with { Offset = mapping.EarlyInterval.WallOffset.Seconds / 60 });
                }
                else
                {
                    column.Report(Severity.Error, row, Faults.ClockChange(mapping, time));
                }
            }
        }
    }

    private static int Moment(WallTime time, DateTimeZone zone) =>
        time.Minute - time.Offset ?? Clock.ToMinute(zone.AtLeniently(time.Local).ToInstant());

    /// <summary>By row; null for the scenario's own. A heading such as "departure (UTC)" wins over the setting.</summary>
    private Func<int, DateTimeZone>? ZoneOf(Column column, string remark)
    {
        var airport = column.Name switch { "departure" => "from", "arrival" => "to", _ => null };
        if (Choices.Zones.Find(remark) is { } stated)
        {
            return _ => DateTimeZoneProviders.Tzdb[stated.Name];
        }

        var clock = airport is null
            ? LegTimes.Scenario
            : remark is "LOCAL" or "LOCALTIME" or "LT" or "当地" or "当地时间" ? LegTimes.Local : conventions.LegTimes;
        return clock switch
        {
            LegTimes.Utc => _ => DateTimeZone.Utc,
            LegTimes.Local => row => ZoneAt(column.Draft.Cell(row, airport!), column, row),
            _ => null,
        };
    }

    private DateTimeZone ZoneAt(string airport, Column column, int row)
    {
        if (!_zones.ContainsKey(airport) && _unlisted.Add(airport) && _unlisted.Count == 1)
        {
            column.Report(Severity.Warning, row, new(
                $"Times are local, and airports that the airports table lacks, such as \"{airport}\", are taken to be in {conventions.Zone.Id}.",
                $"时刻为当地时间；机场表中未列出的机场（如“{airport}”）按 {conventions.Zone.Id} 时区处理。"));
        }

        return _zones.GetValueOrDefault(airport) ?? conventions.Zone;
    }

    /// <summary>A timetable gives an arrival no date: it is the first such time after the departure.</summary>
    private void DateArrivals(Column arrivals, Func<int, DateTimeZone>? zoneOf)
    {
        foreach (var row in arrivals.Filled.Where(row => arrivals[row].Length < CleanText.TimeLength))
        {
            var text = WrittenTime.TimeAlone(arrivals[row]);
            if (WrittenTime.TimeOfDay(text.EndsWith("+1", StringComparison.Ordinal) ? text[..^2].Trim() : text) is var (minute, offset)
                && CleanText.Time(arrivals.Draft.Cell(row, "departure")) is { } departure)
            {
                var (leaves, zone) = (Moment(departure, conventions.Zone), zoneOf?.Invoke(row) ?? conventions.Zone);
                arrivals[row] = CleanText.Of(Enumerable.Range((departure.Minute / Clock.MinutesPerDay) - 2, 6)
                    .Select(day => new WallTime((day * Clock.MinutesPerDay) + minute, offset)).First(time => Moment(time, zone) >= leaves));
            }
        }
    }
}

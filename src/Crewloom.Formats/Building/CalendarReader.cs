using Crewloom.Model;

namespace Crewloom.Formats.Building;

/// <summary>Reads what stands in people's calendars already: <c>activities</c>, <c>pinned</c> and <c>requests</c>.</summary>
internal static class CalendarReader
{
    public static List<Activity> Activities(Reading reading)
    {
        var calendar = reading.Settings.Calendar;
        var activities = new List<Activity>();
        var seen = new Dictionary<(string, ActivityKind, TimeRange), int>();
        foreach (var row in reading.Rows("activities"))
        {
            var (block, duty, credit) = (row["block"].Duration(), row["duty"].Duration(), row["credit"].Duration());
            if ((reading.CrewId(row["crew"]), row["kind"].Required().Keyword<ActivityKind>(), row["start"].Until(row["end"], calendar.Zone))
                is not (string crewId, ActivityKind kind, TimeRange time))
            {
                continue;
            }

            if (!seen.TryAdd((crewId, kind, time), row.Row.Number) && (block > 0 || Activity.CountsAsWork(kind)))
            {
                var first = seen[(crewId, kind, time)];
                row["start"].Warn(new($"Row {first} has the same activity, so its hours count twice.", $"与第 {first} 行的活动相同，其小时数会被重复计算。"));
            }

            PairingTiming.CheckFits(row["block"], block, time);
            var dutyMinutes = duty ?? (Activity.CountsAsWork(kind) ? time.Length : 0);
            activities.Add(new Activity(crewId, kind, Timing.Even(time, calendar, block ?? 0, dutyMinutes, credit ?? block ?? 0)));
        }

        return activities;
    }

    public static List<Assignment> Pinned(Reading reading) =>
    [
        .. reading.Rows("pinned").Select(row => new Assignment(reading.PairingId(row["pairing"]) ?? "", reading.CrewId(row["crew"]) ?? ""))
            .Distinct(),
    ];

    public static List<Request> Requests(Reading reading, SelectorReader selectors)
    {
        var requests = new List<Request>();
        foreach (var row in reading.Rows("requests"))
        {
            var (crewId, kind, weight) = (reading.CrewId(row["crew"]), row["request"].Required().Keyword<RequestKind>(), row["weight"].Number());
            var time = kind == RequestKind.Off ? row["start"].Until(row["end"], reading.Settings.Calendar.Zone) : null;
            if (kind is RequestKind.Want or RequestKind.Avoid && !row["start"].IsEmpty)
            {
                row["start"].Warn(new("Only an off request has a time, so this one holds for the whole period.", "只有休息申请使用时间，此申请对整个排班周期有效。"));
            }

            requests.Add(new Request(crewId ?? "", kind ?? default, time ?? default, selectors.Pairings(row["pairings"]), weight ?? 1));
        }

        return requests;
    }
}

using Crewloom.Model;

namespace Crewloom.Formats.Building;

/// <summary>Works out when a pairing takes place, from its legs or from its own row. Null stands for an error reported.</summary>
internal static class PairingTiming
{
    public static Timing? Stated(Entry row, Reading reading)
    {
        var (block, duty, credit, layovers) = (row["block"].Duration(), row["duty"].Duration(), row["credit"].Duration(), row["layovers"].Count());
        if (row["start"].IsEmpty && row["end"].IsEmpty)
        {
            ReportNoTimes(row, reading);
            return null;
        }

        if (row["start"].Until(row["end"], reading.Settings.Calendar.Zone) is not { } time || !CheckReach(row["start"], time, reading))
        {
            return null;
        }

        CheckFits(row["block"], block, time);
        CheckFits(row["duty"], duty, time);
        return Timing.Even(time, reading.Settings.Calendar, block ?? 0, duty ?? time.Length, credit ?? block ?? 0, layovers);
    }

    public static Timing? FromLegs(Entry row, List<(Leg? Leg, Entry Row)> legs, Reading reading)
    {
        var credit = row["credit"].Duration();
        if (legs.Exists(each => each.Leg is null))
        {
            return null;
        }

        legs.Sort((first, second) => (first.Leg!.Time.Start, first.Row.Row.Number).CompareTo((second.Leg!.Time.Start, second.Row.Row.Number)));
        for (var next = 1; next < legs.Count; next++)
        {
            CheckFollows(legs[next - 1].Leg!, legs[next - 1].Row, legs[next].Leg!, legs[next].Row);
        }

        var timing = Timing.FromLegs(legs.Select(each => each.Leg!), reading.Settings, credit);
        CompareWithStated(row, timing, reading.Settings.Calendar);
        return CheckReach(legs[0].Row["departure"], timing.Time, reading) ? timing : null;
    }

    /// <summary>Work outside the period is planned all the same, but far outside it the date must be wrong.</summary>
    public static bool CheckReach(Field start, TimeRange time, Reading reading)
    {
        var days = reading.Settings.Calendar.DaysTouched(time);
        if (reading.Period is not { } period || (days.Overlaps(period) && days.Count <= InputLimits.SpanDays))
        {
            return true;
        }

        var (own, planned) = (Clock.FormatDays(days), Clock.FormatDays(period));
        if (days.First < period.First - InputLimits.SpanDays || days.Last > period.Last + InputLimits.SpanDays || days.Count > InputLimits.SpanDays)
        {
            start.Error(new(
                $"This work, {own}, reaches past the limit of {InputLimits.SpanDays} days from the period, {planned}. Check the years.",
                $"该任务（{own}）距排班周期（{planned}）或自身长度超过 {InputLimits.SpanDays} 天的上限。请检查年份。"));
            return false;
        }

        start.Warn(new($"This work, {own}, lies outside the period, {planned}. Check its date.", $"该任务（{own}）不在排班周期（{planned}）内。请检查日期。"));
        return true;
    }

    public static void CheckFits(Field field, int? minutes, TimeRange time)
    {
        if (minutes > time.Length)
        {
            var span = Clock.FormatDuration(time.Length);
            field.Warn(new(
                $"This is more than the {span} from start to end. A bare number is read as hours.", $"该值超过了从开始到结束的时长 {span}。单独的数字按小时计。"));
        }
    }

    private static void ReportNoTimes(Entry row, Reading reading)
    {
        var legs = reading.Tables["legs"];
        if (reading.Problems.IsBroken("legs") || (legs.Rows.Count > 0 && !legs.Has("pairing")) || row["id"].IsEmpty)
        {
            return;
        }

        if (legs.Rows.Count == 0 && !reading.Tables["pairings"].Has("start"))
        {
            reading.Problems.Add(Severity.Error, reading.Tables["pairings"], new(
                "The pairings have no times. Add a legs table, or the columns start and end.", "任务环没有时间。请添加航段表，或添加开始时间和结束时间两列。"));
            return;
        }

        row["id"].Error(new(
            "This pairing has no legs, and no start and end. Add its legs, or fill in both times.", "该任务环既没有航段，也没有开始和结束时间。请补充其中之一。"));
    }

    private static void CheckFollows(Leg previous, Entry previousRow, Leg leg, Entry row)
    {
        if (leg.Time.Start < previous.Time.End)
        {
            var (number, arrival) = (previousRow.Row.Number, previousRow["arrival"].Text);
            row["departure"].Error(new(
                $"This leg leaves before the one in row {number} arrives, at {arrival}. Correct the times, or delete a duplicate row.",
                $"该航段的起飞时间早于第 {number} 行航段的到达时间 {arrival}。请更正时间，或删除重复的行。"));
        }
    }

    private static void CompareWithStated(Entry row, Timing timing, ZoneCalendar calendar)
    {
        Compare(row["start"], field => field.Time(calendar.Zone), timing.Time.Start, calendar.Format);
        Compare(row["end"], field => field.Time(calendar.Zone), timing.Time.End, calendar.Format);
        Compare(row["block"], field => field.Duration(), timing.Total(HourKind.Block), minutes => Clock.FormatDuration(minutes));
        Compare(row["duty"], field => field.Duration(), timing.Total(HourKind.Duty), minutes => Clock.FormatDuration(minutes));
        Compare(row["layovers"], field => field.Count(), timing.Layovers, count => $"{count}");
    }

    private static void Compare(Field field, Func<Field, int?> read, int fromLegs, Func<int, string> format)
    {
        if (!field.IsEmpty && read(field) is { } stated && stated != fromLegs)
        {
            field.Warn(new(
                $"This disagrees with the legs, which give {format(fromLegs)} and are what counts. Correct one of them, or empty this cell.",
                $"与航段不一致：按航段计算为 {format(fromLegs)}，并以航段为准。请更正，或清空此单元格。"));
        }
    }
}

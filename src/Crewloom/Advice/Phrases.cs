using System.Globalization;
using Crewloom.Model;

namespace Crewloom.Advice;

/// <summary>Small pieces of the sentences that advice is given in.</summary>
internal static class Phrases
{
    private const int MostListed = 5;

    public static Message Join(IEnumerable<Message> parts, string english = ", ", string chinese = "，")
    {
        var all = parts.ToList();
        return new(string.Join(english, all.Select(part => part.English)), string.Join(chinese, all.Select(part => part.Chinese)));
    }

    /// <summary>An English count with the form that agrees with it: "1 is free", "2 are free".</summary>
    public static string Count(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";

    /// <summary>The first few distinct ids of a list that may be long; empty for an empty one.</summary>
    public static string Some(IEnumerable<string> ids) =>
        string.Join(", ", ids.Distinct().Take(MostListed + 1).Select((id, index) => index < MostListed ? id : "…"));

    public static string Number(double value) => (Math.Round(value, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture);

    public static string Signed(double value) => value.ToString("+0.####;-0.####;0", CultureInfo.InvariantCulture);

    public static Message Of(Window window) => window.Kind switch
    {
        WindowKind.Period => new("in the period", "本排班期"),
        WindowKind.Month when window.Number > 1 => new($"in {window.Number} months", $"任意 {window.Number} 个月"),
        WindowKind.Month => new("in a month", "每月"),
        WindowKind.Year => new("in a year", "每年"),
        WindowKind.Hours => new($"in {window.Number} hours", $"任意 {window.Number} 小时"),
        _ when window.Number == 1 => new("in a day", "每天"),
        _ => new($"in {window.Number} days", $"任意 {window.Number} 天"),
    };

    public static Message Of(Measure measure) => measure.Kind switch
    {
        MeasureKind.Block => new("block hours", "飞行时间"),
        MeasureKind.Duty => new("duty hours", "值勤时间"),
        MeasureKind.Credit => new("credit hours", "计薪时间"),
        MeasureKind.DailyBlock => new("daily block hours", "日均飞时"),
        MeasureKind.Layovers => new("layovers", "过夜次数"),
        MeasureKind.DaysOff => new("days off", "休息天数"),
        _ => new($"{measure.Tag} pairings", $"{measure.Tag} 任务环数"),
    };

    /// <summary>Days as runs: "03-05 – 03-07, 03-12".</summary>
    public static string Days(IEnumerable<int> days) => string.Join(", ", days.Distinct().Order().Index()
        .GroupBy(each => each.Item - each.Index, each => each.Item)
        .Select(run => run.Count() == 1 ? MonthAndDay(run.First()) : $"{MonthAndDay(run.First())} – {MonthAndDay(run.Last())}"));

    private static string MonthAndDay(int day) => Clock.ToDate(day).ToString("MM-dd", CultureInfo.InvariantCulture);
}

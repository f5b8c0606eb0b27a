using System.Text.Json;
using Crewloom.Formats.Output;
using Crewloom.Model;

namespace Crewloom.Web.Report;

/// <summary>Every word that the Gantt script shows.</summary>
internal static class GanttText
{
    private static readonly (string Key, Message Text)[] Words =
    [
        ("chart", new("Gantt chart. Arrow keys move between pairings; Enter opens one.", "甘特图。方向键在任务环之间移动，回车键打开。")),
        ("search", new("Name, id, pairing, flight or airport", "搜索姓名、工号、任务环、航班或机场")),
        ("bases", new("All bases", "全部基地")),
        ("ranks", new("All ranks", "全部岗位")),
        ("order", new("Crew list order", "按人员表顺序")),
        ("most", new("Most block first", "飞时从多到少")),
        ("least", new("Least block first", "飞时从少到多")),
        ("count", new("{0} of {1} people", "{0} / {1} 人")),
        ("nobody", new("Nobody matches the search and filters.", "没有符合搜索和筛选条件的人员。")),
        ("month", new("Month", "月")),
        ("week", new("Week", "周")),
        ("legs", new("Legs", "航段")),
        ("crew", new("Crew", "人员")),
        ("block", new("Block", "飞时")),
        ("duty", new("Duty", "值勤")),
        ("openTime", new("Open time", "待排任务环")),
        ("unfold", new("Show {0} more", "展开其余 {0} 个")),
        ("fold", new("Show fewer", "收起")),
        ("flight", new("Day trip", "当日往返")),
        ("layover", new("With layover", "过夜任务环")),
        ("standby", new("Standby", "备份")),
        ("training", new("Training", "训练")),
        ("leave", new("Leave", "休假")),
        ("off", new("Time off", "休息")),
        ("fixed", new("Other fixed work", "其他既定任务")),
        ("open", new("Open seat", "空缺席位")),
        ("downgrade", new("Downgrade", "降级")),
        ("pinned", new("Pinned", "锁定")),
        ("violating", new("Breaks a rule", "违规")),
        ("team", new("Team", "机组")),
        ("option", new("option", "搭配方案")),
        ("deadhead", new("deadhead", "置位")),
        ("close", new("Close", "关闭")),
    ];

    public static void Write(Utf8JsonWriter json, Language language)
    {
        json.WriteStartObject("text");
        foreach (var (key, text) in Words)
        {
            json.WriteString(key, text.In(language));
        }

        json.WriteStartArray("weekdays");
        foreach (var weekday in Labels.Weekdays)
        {
            json.WriteStringValue(weekday.In(language));
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}

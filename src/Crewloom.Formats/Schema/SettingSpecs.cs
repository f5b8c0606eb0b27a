using static Crewloom.Formats.Schema.CellKind;

namespace Crewloom.Formats.Schema;

/// <summary>The settings, and the <c>columns</c> table that maps other systems' headings.</summary>
internal static class SettingSpecs
{
    public static TableSpec Table { get; } = new("settings", "设置", new("The period and general settings.", "排班周期与通用设置。"),
    [
        new("setting", "设置项", Varies, new("The setting's name.", "设置项的名称。")) { IsRequired = true, Aliases = "name|key|parameter|设置|参数|参数名称|名称|项目" },
        new("value", "值", Varies, new("Its value; empty takes the default.", "设置项的值；留空则使用默认值。")) { IsRequired = true, Aliases = "数值|取值|设置值|参数值" },
    ])
    { Aliases = "setting|参数|参数设置|设置表|基本设置" };

    public static IReadOnlyList<ColumnSpec> General { get; } =
    [
        new("start", "开始日期", Date, new("The first day of the period.", "排班周期的第一天。")) { IsRequired = true, Aliases = "start date|开始|起始日期|周期开始" },
        new("end", "结束日期", Date, new("The last day of the period.", "排班周期的最后一天。")) { IsRequired = true, Aliases = "end date|结束|截止日期|周期结束" },
        new("time_zone", "时区", Zone, new("The IANA zone of times and days. Default Asia/Shanghai.", "时间与日期所用的 IANA 时区，默认 Asia/Shanghai。")),
        new("report_time", "签到时间", Duration, new("Duty before its first leg. Default 1:00.", "首个航段起飞前的值勤时长，默认 1:00。")) { Aliases = "报到时间|航前准备时间" },
        new("release_time", "签退时间", Duration, new("Duty after its last leg. Default 0:00.", "最后一个航段到达后的值勤时长，默认 0:00。")) { Aliases = "航后时间|解除时间" },
        new("layover_gap", "过夜间隔", Duration, new(
            "A ground time this long starts a new duty, where legs have no duty number. Default 8:00.", "航段未填值勤序号时，地面间隔达到此时长即开始新的值勤期，默认 8:00。")),
        new("fairness_groups", "均衡分组", CrewColumns, new(
            "Crew columns; people equal in all of them are compared. Default base/rank.", "人员表的列名；这些列都相同的人相互比较，默认“基地/岗位”。"))
        { Aliases = "公平分组|公平性分组" },
    ];

    public static IReadOnlyList<ColumnSpec> PairingLimits { get; } =
    [
        new("min_connection", "最短衔接时间", Duration, new(
            "For building pairings: between two legs of a duty. Default 0:40.", "组环用：同一值勤期内两个航段的最短间隔，默认 0:40。"))
        { Aliases = "最短过站时间|最小衔接时间" },
        new("max_duty_length", "单次值勤时长上限", Duration, new("For building pairings: the longest duty. Default 12:00.", "组环用：一个值勤期的最长时间，默认 12:00。")),
        new("max_duty_block", "单次值勤飞时上限", Duration, new("For building pairings: block in one duty. Default 8:00.", "组环用：一个值勤期的飞时上限，默认 8:00。")),
        new("max_duty_legs", "单次值勤航段上限", Count, new("For building pairings: legs in one duty. Default 4.", "组环用：一个值勤期的航段数上限（含置位），默认 4。")),
        new("min_layover", "最短过夜时间", Duration, new("For building pairings: from release to report. Default 10:00.", "组环用：从签退到下次签到的最短时间，默认 10:00。")),
        new("max_time_away", "最长离开基地时间", Duration, new("For building pairings: the longest pairing. Default 96:00.", "组环用：任务环的最长时间，默认 96:00。")),
    ];

    /// <summary>How the planner's cells are to be read, where they could be read in two ways.</summary>
    public static IReadOnlyList<ColumnSpec> Conventions { get; } =
    [
        new("date_order", "日期顺序", Keyword, new("How to read 01/02/2027 where its column does not tell.", "整列都无法判断时，01/02/2027 这类日期按什么顺序读。"))
        { Choices = [new("dmy", "日月年") { Aliases = "dd/mm/yyyy" }, new("mdy", "月日年") { Aliases = "mm/dd/yyyy" }, new("ymd", "年月日")] },
        new("decimal_mark", "小数点", Keyword, new("How to read 1,250 where its column does not tell.", "整列都无法判断时，1,250 这类数字以什么作小数点。"))
        { Choices = [new("point", "点") { Aliases = ".|dot" }, new("comma", "逗号") { Aliases = "," }] },
        new("end_dates", "结束日期含当天", Keyword, new("Whether an end with no time of day includes that day. Default inclusive.", "结束时间只填日期时是否包含当天，默认包含。"))
        { Choices = [new("inclusive", "包含") { Aliases = "yes|是" }, new("exclusive", "不包含") { Aliases = "no|否" }] },
        new("leg_times", "航段时间", Keyword, new(
            "The clock of legs and flights: the scenario's zone (default), each airport's local time, or UTC.", "航段和航班时刻所用的时间：场景时区（默认）、各机场当地时间或世界时。"))
        { Choices = [new("scenario", "场景时区"), new("local", "当地时间") { Aliases = "airport|当地|本地时间" }, new("utc", "世界时")] },
    ];

    public static TableSpec Columns { get; } = new("columns", "列映射", new(
        "Only for files from other systems: which of their headings holds which column.", "仅用于其他系统导出的文件：指明其列名对应本格式的哪一列。"),
    [
        new("table", "表", Text, new("A table of the format, such as flights.", "本格式中的表名，如“航班”。")) { IsRequired = true, Aliases = "表名" },
        new("column", "列", Text, new("One of its columns, or a part such as departure_date.", "该表的列名，也可以是“起飞日期”这样的日期部分。"))
        { IsRequired = true, Aliases = "列名" },
        new("heading", "原列名", Text, new("The heading in your file.", "您的文件中的列名。")) { IsRequired = true, Aliases = "header|表头" },
        new("source", "来源", Text, new("The file or sheet that holds the table, if it has another name.", "该表所在的文件或工作表（名称与表名不同时填写）。"))
        { Aliases = "file|sheet|文件|工作表" },
    ])
    { Aliases = "column mapping|mapping|列名映射" };
}

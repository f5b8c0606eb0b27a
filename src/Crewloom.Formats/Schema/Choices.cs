namespace Crewloom.Formats.Schema;

/// <summary>The format's keywords, with their Chinese names and other spellings.</summary>
internal static class Choices
{
    public static IReadOnlyList<Term> YesNo { get; } = [T("yes", "是", "y|true|t|1|√|✓|✔|有|对|真"), T("no", "否", "n|false|f|0|无|不|不是|假")];

    public static IReadOnlyList<Term> Genders { get; } = [T("M", "男", "male|男性"), T("F", "女", "female|女性")];

    public static IReadOnlyList<Term> PairingKinds { get; } =
        [T("flight", "航班", "飞行|航班任务"), T("standby", "备份", "reserve|待命|备勤"), T("training", "训练", "培训")];

    public static IReadOnlyList<Term> ActivityKinds { get; } =
    [
        T("leave", "休假", "vacation|annual leave|sick leave|年假|年休假|病假|事假|请假|疗养"),
        T("off", "休息", "day off|休息日"),
        T("flown", "已飞", "已飞任务|飞行|航班"),
        T("standby", "备份", "reserve|待命|备勤"),
        T("training", "训练", "培训|复训|模拟机"),
        T("ground", "地面任务", "ground duty|地面|地面工作|行政班"),
        T("hours", "累计小时", "累计|小时|累计时间"),
    ];

    public static IReadOnlyList<Term> RequestKinds { get; } =
        [T("off", "休息", "day off|休假|请假"), T("want", "希望", "prefer|想飞|希望飞"), T("avoid", "避免", "回避|不飞|不想飞")];

    public static IReadOnlyList<Term> TeamRuleKinds { get; } =
    [
        T("at_most", "至多", "最多|不超过"),
        T("at_least", "至少", "最少|不少于"),
        T("needs", "需搭配", "需要|需要搭配|必须搭配"),
        T("max_sum", "合计上限", "总和上限|之和上限"),
        T("min_sum", "合计下限", "总和下限|之和下限"),
    ];

    public static IReadOnlyList<Term> LimitKinds { get; } =
    [
        T("min_rest", "最短休息", "最小休息|最少休息|最短休息时间|最小休息时间|最短休息期|休息时间下限"),
        T("max_block", "飞时上限", "飞行时间上限|飞行小时上限|最大飞时|最大飞行时间"),
        T("max_duty", "值勤上限", "执勤上限|值勤期上限|执勤期上限|值勤时间上限|执勤时间上限|最大值勤时间|最大执勤时间"),
        T("max_credit", "计薪上限", "计薪时间上限|计薪小时上限"),
        T("max_pairings", "任务环数上限", "任务环上限|任务数上限|最多任务环数"),
        T("max_consecutive_days", "连续工作天数上限", "最大连续工作天数|最多连续工作天数|连续工作上限"),
        T("min_days_off", "最少休息天数", "休息天数下限|最少休息日"),
        T("min_long_rest", "连续休息期", "最短连续休息|连续休息|连续休息时间|连续休息期下限"),
        T("max_crew_at_work", "每日出勤人数上限", "出勤人数上限|在岗人数上限"),
    ];

    public static IReadOnlyList<Term> Windows { get; } =
    [
        T("month", "月", "monthly|calendar month|每月|月度|日历月|自然月"),
        T("year", "年", "yearly|annual|calendar year|每年|年度|日历年|自然年"),
        T("period", "排班周期", "周期|排班期|本期"),
        T("7d", "7天", "week|weekly|周|每周"),
        T("1d", "1天", "day|daily|日|天|每日|每天"),
    ];

    public static IReadOnlyList<Term> Measures { get; } =
    [
        T("block", "飞时", "飞行时间|飞行小时"),
        T("duty", "值勤", "执勤|值勤时间|执勤时间|值勤期|执勤期"),
        T("credit", "计薪", "计薪时间"),
        T("daily_block", "日均飞时", "日均飞行时间"),
        T("layovers", "过夜", "过夜次数|过夜天数|过夜数"),
        T("days_off", "休息天数", "休息日"),
    ];

    public static Term Spread { get; } = T("spread", "均衡", "公平|均衡性|标准差");

    public static Term Tag { get; } = T("tag", "标签");

    public static IReadOnlyList<Term> Objectives { get; } =
    [
        .. Measures.Select(
            measure => T($"{Spread.Name}:{measure.Name}", $"{Spread.Chinese}:{measure.Chinese}", $"{measure.Chinese}{Spread.Chinese}")),
        T("downgrades", "降级", "降级次数|降级使用"),
        T("denied_requests", "未满足申请", "未满足的申请|拒绝申请"),
        T("crew_hours", "机组总飞时", "机组小时|总飞时"),
    ];

    public static IReadOnlyList<Term> RestFacilities { get; } =
        [T("1", "1级", "class 1|一级"), T("2", "2级", "class 2|二级"), T("3", "3级", "class 3|三级"), T("0", "无", "none|no")];

    public static IReadOnlyList<Term> Zones { get; } = [T("Asia/Shanghai", "北京时间", "北京|上海|中国标准时间|Beijing|Asia/Beijing"), T("UTC", "世界时", "协调世界时|Z")];

    /// <summary>The term that a text spells, whatever its case, width, spaces and punctuation.</summary>
    public static T? Find<T>(this IEnumerable<T> terms, string text)
        where T : Term
    {
        var key = Spelling.NameKey(text) is { Length: > 0 } letters ? letters : text;
        return terms.FirstOrDefault(term => term.Name == text) ?? terms.FirstOrDefault(term => term.Keys.Contains(key));
    }

    /// <summary>The name that a text spells, or else the text.</summary>
    public static string NameOf(this IEnumerable<Term> terms, string text) => terms.Find(text)?.Name ?? text;

    private static Term T(string name, string chinese, string aliases = "") => new(name, chinese) { Aliases = aliases };
}

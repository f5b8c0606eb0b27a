using static Crewloom.Formats.Schema.CellKind;

namespace Crewloom.Formats.Schema;

/// <summary>The tables of rules and objectives.</summary>
internal static class RuleSpecs
{
    private static readonly ColumnSpec Who = new("who", "适用人员", CrewSelector, new(
        "Grades or conditions, as in C15/C14, C7+ or type_hours<100 & gender=F. Empty: everyone.", "级别或条件，如 C15/C14、C7+、机型小时<100 & 性别=女。留空表示所有人。"))
    {
        Aliases = "grade|grades|crew|人员|级别|对象|适用对象|适用级别|人员条件",
    };

    public static ColumnSpec PairingFilter { get; } = new("pairings", "适用任务环", PairingSelector, new(
        "Tags or conditions, as in redeye or id=P1/P2. Empty: every pairing.", "标签或条件，如 红眼、任务环号=P1/P2。留空表示所有任务环。"))
    {
        Aliases = "pairing|任务环|任务环条件",
    };

    /// <summary>Stands for each column of <c>combinations</c> that is headed by a role.</summary>
    public static ColumnSpec Seat { get; } = new("seat", "席位", Grades, new(
        "One seat, headed by its role: the grades or ranks that may sit there, as in C7-C10 or FO. Empty: no seat.",
        "一列为一个席位，列名为席位名称：填写可担任的级别或岗位，如 C7-C10、FO。留空表示没有该席位。"));

    public static TableSpec Combinations { get; } = new("combinations", "搭配方案", new(
        "The legal teams: one a row, with a column for each seat.", "允许的机组搭配：每行一个方案，每个席位一列。"),
    [
        WorkSpecs.Complement with { Note = new("The name that pairings refer to. Its rows are alternatives.", "供任务环引用的配置名称；同名的各行任选其一。") },
        new("option", "序号", Code, new("The number or name of this team.", "该方案的序号或名称。")) { Aliases = "no|方案|方案号|方案序号|选项|编号" },
    ])
    {
        Aliases = "combination|搭配|搭配表|搭配方案表|人员搭配|人员搭配方案|机组搭配|机组搭配方案|国内航司人员搭配方案",
        TakesOtherColumns = true,
    };

    public static TableSpec TeamRules { get; } = new("team_rules", "搭配规则", new("Who may, or must, fly together.", "谁可以、谁必须一起飞。"),
    [
        new("id", "编号", Code, new("The rule's name in messages.", "规则的名称，用于提示信息。")) { Aliases = "name|名称|规则编号|规则名称" },
        PairingFilter,
        new("rule", "规则", Keyword, new(
            "at_most or at_least so many of who; each of who needs so many of with; or a bound on the sum of column with.",
            "“至多”“至少”限定适用人员的人数；“需搭配”要求每人配有若干搭配对象；“合计上限”“合计下限”限定某列之和。"))
        { IsRequired = true, Choices = Choices.TeamRuleKinds, Aliases = "规则类型|类型" },
        Who,
        new("value", "值", Number, new("The number of people, or the sum.", "人数或合计值。")) { IsRequired = true, Aliases = "数值|数量|人数" },
        new("with", "搭配对象", Varies, new("For needs: who must come along. For sums: a crew column, such as age.", "“需搭配”填同行人员的条件；合计类规则填人员表的列名，如“年龄”。"))
        { Aliases = "搭配|搭配人员|合计列" },
    ])
    { Aliases = "team rule|搭配规则表|机组规则|团队规则|组合规则|搭配限制" };

    public static TableSpec Limits { get; } = new("limits", "限制", new("Limits on each person's hours, rest and days.", "对每个人的小时数、休息和天数的限制。"),
    [
        new("rule", "规则", Keyword, new("Every row that selects a person holds.", "适用于某人的各行同时生效。"))
        { IsRequired = true, Choices = Choices.LimitKinds, Aliases = "limit|限制|规则名称|参数名称|参数|规则类型" },
        Who,
        new("value", "值", Varies, new("Hours such as 96 or 96:30, or a number of days, pairings or people.", "小时数（如 96、96:30），或天数、任务环数、人数。"))
        { IsRequired = true, Aliases = "数值|限值|参数值" },
        new("window", "统计周期", Window, new(
            "month, year, period, 7d or 168h. Empty for min_rest and max_consecutive_days; a date or empty for max_crew_at_work.",
            "月、年、排班周期、7天 或 168小时。“最短休息”“连续工作天数上限”留空；“每日出勤人数上限”填日期或留空。"))
        { Aliases = "窗口|周期|时间窗|时间窗口|时间范围" },
        WorkSpecs.Carried,
    ])
    { Aliases = "limit|限制表|限制规则|限额|休息期规则|休息期规则参数设置|飞时与执勤期规则|飞时与值勤期规则|飞时与执勤期规则参数设置" };

    public static TableSpec Objectives { get; } = new("objectives", "目标", new(
        "What makes one fully covered roster better than another.", "在覆盖相同的前提下，衡量排班优劣的各项权重。"),
    [
        new("term", "目标项", Objective, new(
            "A spread to even out, such as spread:block or spread:tag:redeye, or a total to keep low.", "要均衡的指标（如 均衡:飞时、均衡:标签:红眼）或要减少的总量。"))
        { IsRequired = true, Choices = Choices.Objectives, Aliases = "objective|目标|项|项目|指标" },
        new("weight", "权重", Number, new("0 or more; a larger weight matters more.", "不小于 0，越大越重要。")) { IsRequired = true },
    ])
    { Aliases = "objective|目标表|优化目标|目标权重" };
}

using static Crewloom.Formats.Schema.CellKind;

namespace Crewloom.Formats.Schema;

/// <summary>The tables about people.</summary>
internal static class CrewSpecs
{
    private const string IdAliases = "crew id|employee id|staff id|emp no|staff no|员工号|员工编号|人员编号|机组编号|人员工号";

    private static readonly ColumnSpec Person = new("crew", "工号", CrewId, new("The person's id in the crew table.", "人员表中的工号。"))
    {
        IsRequired = true,
        Aliases = $"{IdAliases}|crew member|人员|机组|机组人员|机组成员",
    };

    public static TableSpec Grades { get; } = new("grades", "级别", new("Grades, highest first, and their ranks.", "级别及其所属岗位，从高到低排列。"),
    [
        new("grade", "级别", Code, new("A fine grade, such as C12. List the highest first.", "细分级别，如 C12。请从高到低排列。"))
        { IsRequired = true, Aliases = "等级|技术等级" },
        new("rank", "岗位", Grade, new("Its rank, such as CAP or FO.", "所属岗位，如 CAP（机长）、FO（副驾驶）。")) { Aliases = "职位|职级|职务" },
        new("covers", "可降级担任", CellKind.Grades, new("Grades whose seat it may take as a downgrade, as in F2/F1.", "可降级担任哪些级别的席位，如 F2/F1。"))
        { Aliases = "可降级|降级|可替代|可顶替" },
    ])
    { Aliases = "grade|级别表|等级" };

    public static TableSpec Crew { get; } = new("crew", "人员", new(
        "The people to roster. Add any columns that your rules need.", "参加排班的人员。可按规则需要自行添加列。"),
    [
        new("id", "工号", Code, new("Unique, and kept as text: 00123 stays 00123.", "不可重复，按文本处理：00123 的前导零会保留。"))
        { IsRequired = true, Aliases = $"{IdAliases}|编号" },
        new("name", "姓名", Text, new("Shown in the outputs.", "显示在排班结果中。")) { Aliases = "名字" },
        new("base", "基地", Airport, new("The airport whose pairings this person flies.", "只执行该基地的任务环。"))
        { IsRequired = true, Aliases = "home base|所属基地|驻地" },
        new("grade", "级别", Grade, new("A grade from the grades table.", "级别表中的级别。")) { IsRequired = true, Aliases = "等级|技术等级|技术级别" },
        new("qualifications", "资质", CellKind.Qualifications, new("A list, as in EN4/plateau.", "可填多项，如 EN4/高原。"))
        { Aliases = "qualification|quals|资格" },
        new("gender", "性别", Keyword, new("For rules such as gender=F.", "供“性别=女”这类规则使用。")) { Choices = Choices.Genders },
        new("birth_date", "出生日期", BirthDate, new("For rules on age.", "供年龄相关的规则使用。")) { Aliases = "date of birth|dob|birthday|生日|出生年月日" },
        new("type_hours", "机型小时", Count, new("Hours flown on the type, for rules on experience.", "本机型的飞行经历小时数，供经历相关的规则使用。"))
        { Aliases = "本机型小时|机型经历|机型飞行时间|本机型经历时间|机型小时数" },
        new("fte", "工时比例", Number, new("1 is full time (default), 0.5 half.", "全职为 1（默认），半职为 0.5。")) { Aliases = "全职比例|工作比例" },
        new("fairness", "参与均衡", YesNo, new("no leaves the person out of the fairness comparison.", "填“否”则不参与均衡比较。")) { Aliases = "参与公平|公平性|参与公平比较" },
        new("prior_block", "期初飞时", Duration, new("Block hours carried into the comparison, as in 3:30.", "带入均衡比较的飞时，如 3:30。"))
        { Aliases = "结转飞时|已有飞时" },
        new("prior_duty", "期初值勤", Duration, new("Duty hours carried in.", "带入均衡比较的值勤时间。")) { Aliases = "结转值勤|期初执勤" },
        new("prior_credit", "期初计薪", Duration, new("Credit hours carried in.", "带入均衡比较的计薪时间。")) { Aliases = "结转计薪" },
        new("prior_layovers", "期初过夜", Number, new("Layovers carried in.", "带入均衡比较的过夜次数。")) { Aliases = "结转过夜|期初过夜次数" },
        new("prior_days_off", "期初休息天数", Number, new("Days off carried in.", "带入均衡比较的休息天数。")) { Aliases = "结转休息天数" },
        new("rank", "岗位", Grade, new("For reference only: the grades table decides it.", "仅供参考，以级别表为准。")),
        new("age", "年龄", Number, new("Used only where there is no birth date.", "仅在没有出生日期时使用。")),
    ])
    { Aliases = "crews|crew members|crew list|机组|机组人员|人员表|机组表|人员信息|人员名单|机组名单|飞行员", TakesOtherColumns = true };

    public static TableSpec Qualifications { get; } = new("qualifications", "资质", new(
        "Qualifications that start or expire on a date.", "有生效或失效日期的资质。"),
    [
        Person,
        new("qualification", "资质", CellKind.Qualifications, new("These dates replace its undated entry in the crew table.", "此处的日期优先于人员表中的同名资质。"))
        { IsRequired = true, Aliases = "qualifications|资格" },
        new("from", "生效日期", Date, new("The first day on which it holds; empty for no start.", "有效的第一天；留空表示一直有效。"))
        { Aliases = "start|valid from|开始日期" },
        new("until", "有效期至", Date, new("The last day on which it holds; empty for no expiry.", "有效的最后一天；留空表示长期有效。"))
        { Aliases = "end|to|expires|expiry|valid until|结束日期|到期日期|失效日期" },
    ])
    { Aliases = "qualification|资质表|资格|资质有效期" };

    public static TableSpec Activities { get; } = new("activities", "活动", new(
        "What is fixed already: leave, training, and history before the period.", "已确定的安排：休假、训练，以及排班周期之前的历史任务。"),
    [
        Person,
        new("kind", "类型", Keyword, new("hours holds totals only, such as the year so far, and blocks nothing.", "“累计小时”只记总数（如本年已飞），不占用时间。"))
        { IsRequired = true, Choices = Choices.ActivityKinds, Aliases = "type|activity|类别|种类|活动|活动类型" },
        WorkSpecs.Start with { IsRequired = true },
        WorkSpecs.End with { IsRequired = true },
        WorkSpecs.Block,
        WorkSpecs.Duty with { Note = new("Duty hours. Default: the whole span for work, otherwise 0.", "值勤时间。工作类活动默认为全程，其余为 0。") },
        WorkSpecs.Credit,
        WorkSpecs.Carried,
    ])
    { Aliases = "activity|活动表|固定活动|占位|占位任务|预占任务|固定任务" };

    public static TableSpec Pinned { get; } = new(
        "pinned", "锁定", new("Assignments that the roster must keep.", "排班时必须保留的安排。"), [WorkSpecs.Pairing, Person])
    {
        Aliases = "pins|锁定表|锁定任务|预排|预分配",
    };

    /// <summary>Not part of a scenario, but read like one of its tables.</summary>
    public static TableSpec Roster { get; } = Pinned with { Name = "roster", Chinese = "排班表", Aliases = "", TakesOtherColumns = true };

    public static TableSpec Requests { get; } = new("requests", "申请", new("Wishes, granted where the roster allows.", "个人申请，在可行时予以满足。"),
    [
        Person,
        new("request", "申请类型", Keyword, new("off needs start and end; want and avoid need pairings.", "“休息”需填起止时间；“希望”和“避免”需填任务环条件。"))
        { IsRequired = true, Choices = Choices.RequestKinds, Aliases = "kind|type|申请|类型|请求" },
        WorkSpecs.Start,
        WorkSpecs.End,
        RuleSpecs.PairingFilter,
        new("weight", "权重", Number, new("How much a refusal costs. Default 1.", "未满足时的代价，默认 1。")),
    ])
    { Aliases = "request|申请表|请求|意愿|偏好|个人申请" };
}

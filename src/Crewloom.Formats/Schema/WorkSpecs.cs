using static Crewloom.Formats.Schema.CellKind;

namespace Crewloom.Formats.Schema;

/// <summary>The tables about the flying to be covered.</summary>
internal static class WorkSpecs
{
    private const string IdAliases = "pairing id|pairing no|任务环|任务环编号|环号";

    public static ColumnSpec Pairing { get; } =
        new("pairing", "任务环号", PairingId, new("The pairing's id in the pairings table.", "任务环表中的任务环号。")) { IsRequired = true, Aliases = IdAliases };

    public static ColumnSpec Start { get; } = new("start", "开始时间", Time, new("As in 2027-03-01 07:40.", "如 2027-03-01 07:40。"))
    {
        Aliases = "start time|开始|起始时间|开始时刻",
        DatePart = new("start_date", "开始日期") { Aliases = "起始日期" },
    };

    public static ColumnSpec End { get; } = new("end", "结束时间", EndTime, new(
        "As in 2027-03-02 18:00. A date alone includes that whole day.", "如 2027-03-02 18:00。只填日期则包含当天全天。"))
    {
        Aliases = "end time|结束|截止时间|结束时刻",
        DatePart = new("end_date", "结束日期") { Aliases = "截止日期" },
    };

    public static ColumnSpec Block { get; } = new("block", "飞时", Duration, new("Block hours, as in 5:30 or 5.5.", "飞行时间，如 5:30 或 5.5。"))
    {
        Aliases = "block hours|block time|飞行时间|飞行小时|轮挡时间",
    };

    public static ColumnSpec Duty { get; } = new("duty", "值勤时间", Duration, new("Duty hours. Default: from start to end.", "值勤时间，默认为从开始到结束的时长。"))
    {
        Aliases = "duty hours|duty time|值勤|执勤|执勤时间|值勤期|执勤期",
    };

    public static ColumnSpec Credit { get; } = new("credit", "计薪时间", Duration, new("Paid hours. Default: the block hours.", "计薪时间，默认等于飞时。"))
    {
        Aliases = "credit hours|credit time|计薪|计薪小时",
    };

    public static ColumnSpec Complement { get; } = new("complement", "机组配置", CellKind.Complement, new(
        "Its name in the combinations table. May be empty where there is only one.", "搭配方案表中的配置名称；只有一种配置时可留空。"))
    {
        Aliases = "配置|编制|机组编制|搭配|搭配类型",
    };

    public static ColumnSpec Carried { get; } = new("carried", "结转来源", Text, new(
        "Marks the rows that 'crewloom carry' wrote. Leave it empty.", "标记由“crewloom carry”写入的行，无需填写。"));

    private static ColumnSpec Requires { get; } = new("requires", "所需资质", Qualifications, new(
        "Qualifications that every member must hold, as in plateau/EN4.", "每名成员都必须具备的资质，如 高原/EN4。"))
    {
        Aliases = "required qualifications|资质要求|要求资质|需要资质|资质",
    };

    private static ColumnSpec Labels { get; } = new("tags", "标签", Tags, new(
        "Labels for rules, requests and fairness, as in redeye/intl.", "供规则、申请和均衡使用的标签，如 红眼/国际。"))
    {
        Aliases = "tag|标记",
    };

    private static ColumnSpec RestFacility { get; } = new("rest_facility", "休息设施", Keyword, new(
        "The class of the on-board rest facility, 1 (best) to 3; empty for none.", "机上休息设施等级，1 级最好，至 3 级；没有则留空。"))
    {
        Choices = Choices.RestFacilities,
        Aliases = "机上休息设施|休息设施等级",
    };

    private static ColumnSpec[] Sector { get; } =
    [
        new("flight", "航班号", Code, new("The flight number.", "航班号。")) { Aliases = "flight no|flight number|航班" },
        new("from", "起飞机场", Airport, new("The airport of departure.", "起飞机场的代码。")) { Aliases = "origin|departure airport|出发机场|起飞站|出发站|始发站|出发地" },
        new("to", "到达机场", Airport, new("The airport of arrival.", "到达机场的代码。")) { Aliases = "destination|arrival airport|降落机场|落地机场|到达站|目的地" },
        new("departure", "起飞时间", Time, new("Off blocks, as in 2027-03-01 07:40.", "撤轮挡时间，如 2027-03-01 07:40。"))
        {
            IsRequired = true,
            Aliases = "departure time|std|起飞|出发时间|起飞时刻|计划起飞|离港时间",
            DatePart = new("departure_date", "起飞日期") { Aliases = "date|flight date|日期|航班日期|出发日期" },
        },
        new("arrival", "到达时间", Time, new("On blocks, as in 2027-03-01 09:55.", "挡轮挡时间，如 2027-03-01 09:55。"))
        {
            IsRequired = true,
            Aliases = "arrival time|sta|到达|降落时间|落地时间|到达时刻|计划到达|进港时间",
            DatePart = new("arrival_date", "到达日期") { Aliases = "降落日期|落地日期" },
        },
    ];

    public static TableSpec Pairings { get; } = new("pairings", "任务环", new(
        "The trips to cover. Times and hours come from the legs, where a pairing has them.", "需要安排机组的任务环。有航段时，时间和小时数按航段计算。"),
    [
        new("id", "任务环号", Code, new("Unique, and kept as text.", "不可重复，按文本处理。")) { IsRequired = true, Aliases = $"{IdAliases}|pairing|编号" },
        new("base", "基地", Airport, new("Only crew of this base may take it.", "只能由该基地的人员执行。")) { IsRequired = true, Aliases = "airport|机场|基地机场" },
        new("kind", "类型", Keyword, new("Default: flight.", "默认为“航班”。")) { Choices = Choices.PairingKinds, Aliases = "任务类型|种类|类别" },
        Start with { Note = new("The first report. Needed only without legs.", "首次签到时间。没有航段时必填。") },
        End with { Note = new("The last release. Needed only without legs.", "最后签退时间。没有航段时必填。") },
        Block,
        Duty,
        Credit,
        new("layovers", "过夜次数", Count, new("Default: the midnights from start to end.", "默认为跨过的午夜数。")) { Aliases = "layover|过夜|过夜数|过夜天数" },
        Complement,
        Requires,
        Labels,
        new("priority", "优先级", Number, new("Multiplies the cost of an open seat. Default 1.", "空缺席位代价的倍数，默认 1。")),
        RestFacility,
        new("seats", "座位数", Count, new("Passenger seats, for the rules on cabin crew.", "旅客座位数，供客舱乘务员的规章使用。")),
        new("min_cabin_crew", "最低乘务员数", Count, new("The least cabin crew that the aircraft needs.", "该机型要求的最低乘务员人数。")),
    ])
    { Aliases = "pairing|trips|任务环表|任务环计划|任务环计划表", TakesOtherColumns = true };

    public static TableSpec Legs { get; } = new("legs", "航段", new("The flights of each pairing.", "各任务环包含的航段。"),
    [
        Pairing,
        new("duty", "值勤序号", Code, new("Legs with one number form a duty. Empty: layover_gap decides.", "序号相同的航段属于同一值勤期；留空则按“过夜间隔”划分。"))
        { Aliases = "duty no|duty number|值勤|执勤|值勤期|执勤期|执勤序号|值勤号" },
        .. Sector,
        new("deadhead", "置位", YesNo, new("yes: travelling as a passenger, which is duty but not block.", "填“是”表示置位，计值勤时间，不计飞时。"))
        { Aliases = "dh|dhd|positioning|是否置位|加机组" },
    ])
    { Aliases = "leg|sectors|航段表|航节" };

    public static TableSpec Flights { get; } = new("flights", "航班", new(
        "In place of pairings and legs: a schedule to build them from.", "可代替任务环表和航段表：由航班计划自动组环。"),
        [.. Sector.Select(column => column with { IsRequired = true }), Complement, Requires, Labels, RestFacility])
    {
        Aliases = "flight|schedule|航班表|航班计划|航班计划表|航班时刻表",
    };

    public static TableSpec Airports { get; } = new("airports", "机场", new("Airports in other zones, or far from their hotel.", "时区不同或距住宿地较远的机场。"),
    [
        new("airport", "机场", Airport, new("The code that the legs use.", "航段中使用的机场代码。")) { IsRequired = true, Aliases = "code|机场代码|三字码" },
        new("time_zone", "时区", Zone, new("Its IANA zone. Default: the scenario's.", "IANA 时区，默认为场景时区。")),
        new("transfer_time", "交通时间", Duration, new("To the hotel, each way. Default: the setting.", "往返住宿地的单程时间，默认取设置表中的值。"))
        { Aliases = "地面交通时间|转场时间" },
    ])
    { Aliases = "airport|机场表" };
}

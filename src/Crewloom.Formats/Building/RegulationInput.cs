using Crewloom.Formats.Schema;
using Crewloom.Model;
using Crewloom.Regulations;

namespace Crewloom.Formats.Building;

/// <summary>The settings and tables of the regulation packs. What is listed here is recognised, cleaned and put in the template.</summary>
internal static class RegulationInput
{
    public static IReadOnlyList<ColumnSpec> Settings { get; } =
    [
        new("regulation", "规章", CellKind.Keyword, new("A built-in rule pack, applied on top of the limits.", "内置的规章规则包，与限制表同时生效。"))
        {
            Aliases = "法规|适用规章",
            Choices = [.. RegulationPacks.Names.Select(name => new Term(name, name == RegulationSettings.NoPack ? "无" : name))],
        },
        new("transfer_time", "交通时间", CellKind.Duration, new(
            "Between airport and hotel, each way, where the airports table gives none. Default 0:30.", "机场与住宿场所之间的单程交通时间；机场表未注明时使用。默认 0:30。")),
        new("calendar_zone", "日历日时区", CellKind.Zone, new(
            "The zone of the regulation's days and months. Default: Beijing for CCAR, otherwise the scenario's.",
            "规章中日历日、日历月所用的时区。CCAR 默认北京时间，其余默认场景时区。")),
        new("midnight_uses_two_days", "跨零点计两天", CellKind.YesNo, new(
            "Whether a flight duty period across midnight uses two of the four days. Default yes.", "跨零点的飞行值勤期是否占用连续四天中的两天。默认是。")),
        new("positioning_on_fifth_day", "第五天可置位", CellKind.YesNo, new(
            "Whether positioning is allowed, with a warning, on the fifth day. Default yes.", "第五个日历日是否允许置位（会给出提醒）。默认是。")),
        new("free_days_to_restart", "重新计数所需休息天数", CellKind.Count, new(
            "Free days that restart the count of four days. Default 1.", "连续四天重新计数所需的无任务天数。默认 1。")),
        new("look_back_at_every_leg", "逐航段回溯", CellKind.YesNo, new(
            "Whether the weekly rest is looked for before every leg, not only the report. Default no.", "是否在每个航段起飞前（而不仅在报到时）回溯连续休息。默认否。")),
        new("split_at_midnight", "跨日按分钟拆分", CellKind.YesNo, new(
            "Whether hours across midnight are split by the minute, or booked to the day they start. Default yes.",
            "跨日、跨月的小时数是否按分钟拆分；选否则全部计入开始当天。默认是。")),
        new("hotel_break", "中途住宿休息", CellKind.Duration, new(
            "A stop within a duty that leaves this long at a hotel is spent there. Default: none is.", "值勤期内的过站若可在住宿场所休息满该时长，即按住宿休息计。默认不启用。")),
        new("summer_time_counts", "时差计入夏令时", CellKind.YesNo, new(
            "Whether time differences follow summer time. Default yes.", "计算时差时是否考虑夏令时。默认是。")),
        new("standby_counts_as_fdp", "主备份计入飞行值勤期", CellKind.YesNo, new(
            "Whether main standby counts toward CCAR's cumulative flight duty. Default no.", "未被召唤的主备份是否计入 CCAR 的累积飞行值勤期。默认否。")),
        new("seat_time_only", "扩编按在座时间累计", CellKind.YesNo, new(
            "Whether an augmented pilot's share, not the whole block, counts toward CCAR's totals. Default no.",
            "扩编飞行是否只按在座时间（而非全部轮挡时间）计入 CCAR 的累积飞行时间。默认否。")),
        new("airport_standby", "备份为主备份", CellKind.YesNo, new(
            "Whether standby is main (airport) standby rather than at home. Default yes.", "备份是否为主备份（机场备份）；选否则为其他备份。默认是。")),
        new("all_cargo", "全货运", CellKind.YesNo, new("An all-cargo carrier has no fifth-day rule. Default no.", "仅实施全货物运输的，不受第五天限制。默认否。")),
        new("fatigue_risk_management", "疲劳风险管理", CellKind.YesNo, new(
            "EASA: whether Table 4 replaces Table 3. Default no.", "EASA：适应状态未知时是否用表 4 代替表 3。默认否。")),
        new("disruptive_type", "干扰性排班类型", CellKind.Keyword, new(
            "EASA: the state's bands for early starts and late finishes. Default both.", "EASA：早班和晚结束的时段类型。默认两者兼顾。"))
        {
            Choices = [new("both", "两者"), new("early", "早型"), new("late", "晚型")],
        },
        new("rest_facility", "机上休息设施", CellKind.Count, new(
            "The class, 1 to 3, on pairings that name none. Default: no facility.", "任务环未注明时的机上休息设施等级（1 至 3）。默认无设施。")),
        new("min_cabin_crew", "最低乘务员数", CellKind.Count, new(
            "The approved minimum, on pairings that give neither it nor seats.", "经批准的客舱乘务员最低数量；任务环未注明该数量和座位数时使用。")),
        new("captains", "机长级别", CellKind.Grades, new("The grades or ranks that are captains. Default: by name and seat.", "属于机长的级别或岗位。默认按名称和席位识别。")),
        new("cruise_captains", "巡航机长级别", CellKind.Grades, new(
            "The grades or ranks that are cruise captains. Default: by name.", "属于巡航机长的级别或岗位。默认按名称识别。")),
        new("pursers", "乘务长级别", CellKind.Grades, new("The grades or ranks that are pursers. Default: by name and seat.", "属于乘务长的级别或岗位。默认按名称和席位识别。")),
        new("non_attendants", "非乘务员级别", CellKind.Grades, new(
            "Grades or ranks that do not count as attendants, such as security officers. Default: by name and seat.",
            "不计入客舱乘务员人数的级别或岗位，如安全员。默认按名称和席位识别。")),
        new("trainee_qualifications", "学员资质", CellKind.Qualifications, new(
            "The qualifications that mark a cabin trainee. Default trainee/学员/乘务学员.", "表示乘务学员的资质。默认 trainee/学员/乘务学员。")),
    ];

    public static IReadOnlyList<TableSpec> Tables { get; } = [AdjustmentReader.Table];

    public static RegulationSettings Read(SettingsReader settings, Reading reading)
    {
        var usual = new RegulationSettings();
        var read = new RegulationSettings
        {
            Pack = settings["regulation"].OneOf(RegulationPacks.Names) ?? usual.Pack,
            TransferTime = settings["transfer_time"].Duration(mostHours: 12),
            CalendarZone = settings["calendar_zone"].Zone(),
            MidnightUsesTwoDays = settings["midnight_uses_two_days"].YesNo() ?? usual.MidnightUsesTwoDays,
            PositioningOnFifthDay = settings["positioning_on_fifth_day"].YesNo() ?? usual.PositioningOnFifthDay,
            FreeDaysToRestart = settings["free_days_to_restart"].Count(least: 1, most: 7) ?? usual.FreeDaysToRestart,
            LookBackAtEveryLeg = settings["look_back_at_every_leg"].YesNo() ?? usual.LookBackAtEveryLeg,
            SplitAtMidnight = settings["split_at_midnight"].YesNo() ?? usual.SplitAtMidnight,
            HotelBreak = settings["hotel_break"].Duration(least: 1, mostHours: 24),
            SummerTimeCounts = settings["summer_time_counts"].YesNo() ?? usual.SummerTimeCounts,
            StandbyCountsAsFdp = settings["standby_counts_as_fdp"].YesNo() ?? usual.StandbyCountsAsFdp,
            SeatTimeOnly = settings["seat_time_only"].YesNo() ?? usual.SeatTimeOnly,
            AirportStandby = settings["airport_standby"].YesNo() ?? usual.AirportStandby,
            AllCargo = settings["all_cargo"].YesNo() ?? usual.AllCargo,
            FatigueRiskManagement = settings["fatigue_risk_management"].YesNo() ?? usual.FatigueRiskManagement,
            DisruptiveType = settings["disruptive_type"].Keyword<DisruptiveType>() ?? usual.DisruptiveType,
            RestFacility = settings["rest_facility"].Count(least: 1, most: 3),
            MinCabinCrew = settings["min_cabin_crew"].Count(least: 1, most: TeamOption.MaxSeats),
            Captains = GradeReader.GradeList(settings["captains"], reading.Names),
            CruiseCaptains = GradeReader.GradeList(settings["cruise_captains"], reading.Names),
            Pursers = GradeReader.GradeList(settings["pursers"], reading.Names),
            NonAttendants = GradeReader.GradeList(settings["non_attendants"], reading.Names),
            TraineeQualifications = settings["trainee_qualifications"].Items,
        };

        // Where the pack is misspelt, that one error stands for every rule that its adjustments name.
        return settings["regulation"].IsEmpty || read.Pack != usual.Pack || !reading.Problems.HasErrors ? AdjustmentReader.Read(read, reading) : read;
    }
}

using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Building;

/// <summary>Reads <c>settings</c>.</summary>
internal sealed class SettingsReader
{
    private const int HoursPerDay = 24;

    private readonly Table _table;
    private readonly ProblemList _problems;
    private readonly Dictionary<string, Field> _values = [];

    public SettingsReader(Table table, ProblemList problems)
    {
        (_table, _problems) = (table, problems);
        var seen = new Dictionary<string, int>();
        foreach (var row in table.Read(problems).Where(row => row["setting"].Required().IsUnique(seen)))
        {
            _values[row["setting"].Text] = table.Has("value") ? row["value"] : row["value"].Required();
        }
    }

    /// <summary>The period, where the settings give a sound one.</summary>
    public DayRange? Period { get; private set; }

    /// <summary>A setting's value; an empty cell where the table does not have it.</summary>
    public Field this[string name] =>
        _values.TryGetValue(name, out var value)
            ? value
            : new Field(_table, new Row([], _table.Origin, _table.Origin.HeaderRow), name, "", _problems);

    public Settings Read()
    {
        Period = ReadPeriod();
        var usual = new Settings { Period = Period ?? default };
        return usual with
        {
            Calendar = this["time_zone"].Zone() is { } zone ? new ZoneCalendar(zone) : usual.Calendar,
            ReportTime = this["report_time"].Duration(mostHours: HoursPerDay / 2) ?? usual.ReportTime,
            ReleaseTime = this["release_time"].Duration(mostHours: HoursPerDay / 2) ?? usual.ReleaseTime,
            LayoverGap = this["layover_gap"].Duration() ?? usual.LayoverGap,
            FairnessGroups = this["fairness_groups"].IsEmpty ? usual.FairnessGroups : this["fairness_groups"].Items,
            PairingLimits = ReadPairingLimits(usual.PairingLimits),
        };
    }

    private PairingLimits ReadPairingLimits(PairingLimits usual) => new()
    {
        MinConnection = this["min_connection"].Duration(mostHours: HoursPerDay / 2) ?? usual.MinConnection,
        MaxDutyLength = this["max_duty_length"].Duration(least: 1, mostHours: 2 * HoursPerDay) ?? usual.MaxDutyLength,
        MaxDutyBlock = this["max_duty_block"].Duration(least: 1, mostHours: 2 * HoursPerDay) ?? usual.MaxDutyBlock,
        MaxDutyLegs = this["max_duty_legs"].Count(least: 1, most: 100) ?? usual.MaxDutyLegs,
        MinLayover = this["min_layover"].Duration(mostHours: 7 * HoursPerDay) ?? usual.MinLayover,
        MaxTimeAway = this["max_time_away"].Duration(least: 1, mostHours: InputLimits.SpanDays * HoursPerDay) ?? usual.MaxTimeAway,
    };

    private DayRange? ReadPeriod()
    {
        if ((RequiredDate("start"), RequiredDate("end")) is not (int first, int last))
        {
            return null;
        }

        var period = new DayRange(first, last);
        if (period.Count is >= 1 and <= InputLimits.PeriodDays)
        {
            return period;
        }

        this["end"].Error(period.Count < 1
            ? new($"The period ends before its start, {Clock.FormatDay(first)}. Correct one of them.",
                $"排班周期的结束日期早于开始日期 {Clock.FormatDay(first)}。请更正。")
            : new($"The period has {period.Count} days, and the limit is {InputLimits.PeriodDays}. Check the years, or plan it in parts.",
                $"排班周期长达 {period.Count} 天，上限为 {InputLimits.PeriodDays} 天。请检查年份，或分段排班。"));
        return null;
    }

    private int? RequiredDate(string name)
    {
        if (this[name].IsEmpty && _table.Has("setting") && _table.Has("value"))
        {
            _problems.Add(Severity.Error, _table, new(
                $"The setting \"{name}\" is required. Add a row such as {name},2027-03-01.",
                $"缺少必填的设置项“{name}”（{(name == "start" ? "开始日期" : "结束日期")}）。请添加一行，如 {name},2027-03-01。"));
        }

        return this[name].Date();
    }
}

using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using NodaTime;
using NodaTime.TimeZones;

namespace Crewloom.Formats.Building;

/// <summary>What is said of a cell that cannot be read, in whichever table it stands.</summary>
internal static class Faults
{
    public static Message Keyword => new("keyword", "关键字");

    public static Message Empty => new("This cell is empty. Fill it in, or delete the row.", "此单元格为空。请填写，或删除该行。");

    public static Message NotDuration => new(
        "This is not a duration. Write hours and minutes such as 96:30, or hours such as 96.5.", "无法识别为时长。请写成 96:30（时:分）或 96.5（小时）。");

    public static Message NotNumber => new("This is not a number. Write one such as 2 or 0.5.", "无法识别为数字。请写成 2 或 0.5 这样的数字。");

    public static Message NotWhole => new("This must be a whole number.", "此处必须是整数。");

    public static Message NotDate => new(
        $"This is not a date between {InputLimits.FirstYear} and {InputLimits.LastYear}. Write one such as 2027-03-01.",
        $"无法识别为 {InputLimits.FirstYear} 至 {InputLimits.LastYear} 年间的日期。请写成 2027-03-01。");

    public static Message NotTime => new(
        "This is not a date and time. Write one such as 2027-03-01 07:40.", "无法识别为日期和时间。请写成 2027-03-01 07:40。");

    public static Message NotYesNo => new("Write yes or no.", "请填写“是”或“否”。");

    public static Message Below(string least) => new($"This must be at least {least}.", $"此值不得小于 {least}。");

    public static Message Above(string most) => new($"This must be at most {most}.", $"此值不得大于 {most}。");

    public static Message TooLong(int mostHours) => new(
        $"This must be at most {mostHours} hours. A bare number is hours: write 40 minutes as 0:40.",
        $"此值不得超过 {mostHours} 小时。单独的数字按小时计：40 分钟请写成 0:40。");

    public static Message EndNotAfter(string start) => new(
        $"The end is not after the start, {start}. Correct one of them; past midnight, the end needs the next day's date.",
        $"结束时间不晚于开始时间 {start}。请更正；跨过午夜时，结束时间应使用次日的日期。");

    public static Message Duplicate(int firstRow) => new(
        $"This is a duplicate: row {firstRow} has it already. Change or delete one of the two.", $"与第 {firstRow} 行重复。请修改或删除其中一行。");

    public static Message NotAmong(string text, IReadOnlyCollection<string> choices) => Vocabulary.OfChoices(choices, Keyword).Unknown(text);

    public static Message MissingColumn(Table table, string column) => new(
        $"The column \"{column}\" is missing. Add it, or correct its heading. The header found is: {Header(table)}.",
        $"缺少“{(Format.Table(table.Name) ?? CrewSpecs.Roster).Column(column)?.Chinese ?? column}”（{column}）列。请添加该列，或更正列名。读到的表头：{Header(table)}。");

    public static Message UnknownZone(string text) => new Vocabulary(
        DateTimeZoneProviders.Tzdb.Ids,
        new("time zone", "时区"),
        new("Use an IANA name, such as Asia/Shanghai or UTC.", "请填写 IANA 时区名，如 Asia/Shanghai 或 UTC。")).Unknown(text);

    public static Message ClockChange(ZoneLocalMapping mapping, WallTime time)
    {
        string At(ZoneInterval interval) => CleanText.Of(time with { Offset = interval.WallOffset.Seconds / 60 });
        var (zone, early, late) = (mapping.Zone.Id, At(mapping.EarlyInterval), At(mapping.LateInterval));
        return mapping.Count == 0
            ? new($"This time does not exist in {zone}: the clock change skips it. Correct it, or give its offset, as in {early}.",
                $"{zone} 时区因夏令时切换跳过了这一时刻。请更正，或写明时差，如 {early}。")
            : new($"This time is ambiguous in {zone}: the clock change repeats it. Write {early} for the first or {late} for the second.",
                $"{zone} 时区因夏令时切换，这一时刻出现两次。第一次请写 {early}，第二次请写 {late}。");
    }

    private static string Header(Table table) => InputProblem.Shorten(string.Join(", ", table.Columns));
}

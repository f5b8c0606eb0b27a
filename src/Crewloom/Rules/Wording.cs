using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>How messages name the things on a line.</summary>
internal static class Wording
{
    public static Message Of(Pairing pairing) => new(pairing.Id, pairing.Id);

    public static Message Of(Work work, ZoneCalendar calendar) => work.Pairing is { } pairing ? Of(pairing) : Of(work.Activity!, calendar);

    public static Message Of(Activity activity, ZoneCalendar calendar)
    {
        var (kind, start) = (Of(activity.Kind), calendar.Format(activity.Time.Start));
        return new($"{kind.English} from {start}", $"{start} 起的{kind.Chinese}");
    }

    public static Message Of(ActivityKind kind) => kind switch
    {
        ActivityKind.Leave => new("leave", "休假"),
        ActivityKind.Off => new("time off", "休息"),
        ActivityKind.Flown => new("flying", "已飞任务"),
        ActivityKind.Standby => new("standby", "备份"),
        ActivityKind.Training => new("training", "训练"),
        ActivityKind.Ground => new("ground duty", "地面任务"),
        _ => new("hours", "累计小时"),
    };

    public static Message Of(HourKind kind) => kind switch
    {
        HourKind.Block => new("block", "飞行时间"),
        HourKind.Duty => new("duty", "值勤时间"),
        _ => new("credit", "计薪时间"),
    };
}

using Crewloom.Advice;
using Crewloom.Model;

namespace Crewloom.Formats.Output;

/// <summary>Words that several outputs share.</summary>
internal static class Labels
{
    /// <summary>From Sunday, as <see cref="DayOfWeek"/> counts.</summary>
    public static IReadOnlyList<Message> Weekdays { get; } =
        [new("Sun", "日"), new("Mon", "一"), new("Tue", "二"), new("Wed", "三"), new("Thu", "四"), new("Fri", "五"), new("Sat", "六")];

    public static Message Title => new("Crew roster", "机组排班表");

    public static Message OpenSeats => new("Open seats", "空缺席位");

    public static Message OpenHours => new("Open hours", "空缺小时");

    public static Message Cost => new("Cost", "成本");

    public static Message Search => new("Search progress", "搜索过程");

    public static Message Violations => new("Violations", "违规");

    public static Message Capitalised(Message text) => text with { English = char.ToUpperInvariant(text.English[0]) + text.English[1..] };

    public static Message AndMore(int count) => new($"… and {count} more", $"……另有 {count} 项");

    /// <summary>A tag keeps its case: it is the user's word.</summary>
    public static Message Of(Measure measure) => measure.Kind == MeasureKind.Tag ? Phrases.Of(measure) : Capitalised(Phrases.Of(measure));

    public static Message Of(StopReason reason) => reason switch
    {
        StopReason.TimeLimit => new("The time limit was reached.", "已到时限。"),
        StopReason.Iterations => new("All iterations were run.", "已完成全部迭代。"),
        StopReason.Optimal => new("The roster meets its lower bounds: it is proved the best.", "排班表已达到下界，可证明为最优。"),
        StopReason.NoImprovement => new("The search had stopped improving.", "搜索已不再改进。"),
        _ => new("Stopped on request; this is the best roster found until then.", "已按要求停止，这是停止前找到的最佳排班表。"),
    };
}

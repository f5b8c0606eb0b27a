using Crewloom.Model;

namespace Crewloom.Regulations.Duties;

/// <summary>A figure of one duty that is over its limit.</summary>
internal sealed record Excess(Provision Provision, Message What, int Value, int Limit)
{
    public static Message FlightTime { get; } = new("flight time", "飞行时间");

    public static Message FlightDuty { get; } = new("flight duty period", "飞行值勤期");

    public static Message Sectors { get; } = new("operated legs", "执飞航段数");

    public static Message Standby { get; } = new("standby", "备份时间");

    public Message Text => new(
        $"{What.English} {Provision.Write(Value)}, at most {Provision.Write(Limit)}",
        $"{What.Chinese} {Provision.Write(Value)}，上限 {Provision.Write(Limit)}");

    /// <summary>Null where the value is within the law's figure, as adjusted.</summary>
    public static Excess? Of(Provision provision, Message what, int value, int law) =>
        provision.Adjust(law) is var limit && value > limit ? new Excess(provision, what, value, limit) : null;

    public static Excess? Of(Provision provision, Message what, int value) => Of(provision, what, value, provision.Figure!.Value);
}

using Crewloom.Model;
using Crewloom.Regulations.Duties;

namespace Crewloom.Regulations.Packs;

/// <summary>Flight time in one duty, on which China and the United States have the same figures.</summary>
internal sealed class FlightTimeLimits(Func<string, string, Bound, int?, Message, Provision> define, string tableA, string three, string four)
{
    private static readonly ReportTable TableA = new((0000, [8]), (0500, [9]), (2000, [8]));

    public Provision Basic { get; } = define("flight_time", tableA, Bound.MaxDuration, null, new(
        "flight time in a duty by Table A: 9 hours for a report from 05:00 to 19:59, otherwise 8",
        "一个值勤期内的飞行时间按表 A：05:00 至 19:59 报到为 9 小时，其余为 8 小时"));

    private Provision[] Augmented { get; } =
    [
        define("flight_time_3_pilots", three, Bound.MaxDuration, 13 * Clock.MinutesPerHour, new(
            "at most {0} of flight time in a duty with 3 pilots", "3 名驾驶员的扩编机组，一个值勤期内飞行时间不超过 {0}")),
        define("flight_time_4_pilots", four, Bound.MaxDuration, 17 * Clock.MinutesPerHour, new(
            "at most {0} of flight time in a duty with 4 pilots", "4 名驾驶员的扩编机组，一个值勤期内飞行时间不超过 {0}")),
    ];

    public Excess? BasicExcess(DutyPeriod duty, int report) => Excess.Of(Basic, Excess.FlightTime, duty.Block, TableA.At(report));

    public Excess? AugmentedExcess(DutyPeriod duty, int extraCrew) => Excess.Of(Augmented[extraCrew - 1], Excess.FlightTime, duty.Block);
}

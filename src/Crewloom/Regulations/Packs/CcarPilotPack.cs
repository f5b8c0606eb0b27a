using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Teams;

namespace Crewloom.Regulations.Packs;

/// <summary>CCAR-121-R8 for pilots.</summary>
internal sealed class CcarPilotPack : CcarPack
{
    // By legs: 1 to 4, 5, 6, 7 or more.
    private static readonly ReportTable TableB = new(
        (0000, [12, 11, 10, 9]),
        (0500, [14, 13, 12, 11]),
        (1200, [13, 12, 11, 10]));

    // By class of rest facility, then 3 or 4 pilots.
    private static readonly int[][] TableC = [[18, 20], [17, 19], [16, 18]];

    private readonly FlightTimeLimits _flightTime;
    private readonly Provision _fdp;
    private readonly Provision _augmentedFdp;
    private readonly FlightDeckProvisions _flightDeck;

    public CcarPilotPack(Settings settings, Places places)
        : base(settings, places)
    {
        _flightTime = new FlightTimeLimits(Define, "121.483(a)(1)", "121.483(a)(2)", "121.483(a)(3)");
        _fdp = Define("fdp", "121.485(a)", Bound.MaxDuration, null, new(
            "flight duty period by Table B: 9 to 14 hours, by Beijing time of report and legs", "飞行值勤期按表 B：依报到的北京时间和航段数为 9 至 14 小时"));
        _augmentedFdp = Define("augmented_fdp", "121.485(b)(1)", Bound.MaxDuration, null, new(
            "flight duty period of 3 or 4 pilots by Table C: 16 to 20 hours, by rest facility", "扩编机组的飞行值勤期按表 C：依休息设施和人数为 16 至 20 小时"));
        Cap("121.487(b)(1)", Workload.Block, 100, Window.Month);
        Cap("121.487(b)(2)", Workload.Block, 900, Window.Year);
        Cap("121.487(c)(1)", Workload.FlightDuty, 60, Window.Days(7));
        Cap("121.487(c)(2)", Workload.FlightDuty, 210, Window.Month);
        CapAge("121.381(c)", 63);
        _flightDeck = new FlightDeckProvisions(Define("type_hours", "121.459(b)", Bound.MinCount, 100, FlightDeckProvisions.OneExperienced))
        {
            Captain = Define("captain", "121.383(c)", Bound.None, null, new("at least two pilots, one of them a captain", "至少两名驾驶员，其中一名为机长")),
            SecondCaptain = Define("second_captain", "121.481(c)(1)", Bound.None, null, new(
                "an augmented crew has a captain and a second captain or cruise captain", "扩编机组须有一名机长，另有一名机长或巡航机长")),
        };
    }

    public override IEnumerable<Provision> NeedLegs => [_flightTime.Basic, _fdp, .. base.NeedLegs];

    public override TeamComposition CompositionFor(Scenario scenario) => new FlightDeck(scenario, _flightDeck);

    /// <summary>In seat time, each pilot of a crew that must be augmented has an equal share of the two seats.</summary>
    public override IEnumerable<Stretch> BlockOf(DutyPeriod duty) =>
        Options.SeatTimeOnly && ExtraCrewNeeded(duty) is > 0 and var extra
            ? base.BlockOf(duty).Select(leg => leg with { Minutes = (int)Math.Ceiling(leg.Minutes * 2.0 / (2 + extra)) })
            : base.BlockOf(duty);

    protected override Excess? BasicExcess(DutyPeriod duty)
    {
        var report = DailyBand.TimeOfDay(duty.Time.Start, Beijing);
        return _flightTime.BasicExcess(duty, report)
            ?? Excess.Of(_fdp, Excess.FlightDuty, FlightDutyMinutes(duty), TableB.At(report, duty.Sectors - 4));
    }

    protected override Excess? AugmentedExcess(DutyPeriod duty, int extraCrew) =>
        _flightTime.AugmentedExcess(duty, extraCrew)
        ?? Excess.Of(_augmentedFdp, Excess.FlightDuty, FlightDutyMinutes(duty), TableC[duty.RestFacility!.Value - 1][extraCrew - 1] * Hour);
}

using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Teams;

namespace Crewloom.Regulations.Packs;

/// <summary>CCAR-121-R8 for cabin crew.</summary>
internal sealed class CcarCabinPack : CcarPack
{
    // With 1, 2, and 3 or more attendants above the minimum.
    private static readonly int[] AugmentedHours = [16, 18, 20];

    private readonly Provision _fdp;
    private readonly Provision _augmentedFdp;
    private readonly Provision _minimum;
    private readonly Provision _purser;

    public CcarCabinPack(Settings settings, Places places)
        : base(settings, places)
    {
        _fdp = Define("fdp", "121.491(a)", Bound.MaxDuration, 14 * Hour, new(
            "a flight duty period of at most {0} with the minimum number of attendants", "按最低数量配备客舱乘务员时，飞行值勤期不超过 {0}"));
        _augmentedFdp = Define("augmented_fdp", "121.491(b)", Bound.MaxDuration, null, new(
            "a flight duty period of at most 16, 18 or 20 hours with 1, 2 or 3 more attendants", "增加 1、2、3 名客舱乘务员时，飞行值勤期分别不超过 16、18、20 小时"));
        Cap("121.493(b)(1)", Workload.Block, 100, Window.Month);
        Cap("121.493(b)(2)", Workload.Block, 1100, Window.Year);
        Cap("121.493(c)(1)", Workload.FlightDuty, 70, Window.Days(7));
        Cap("121.493(c)(2)", Workload.FlightDuty, 230, Window.Month);
        _minimum = Define("cabin_crew", "121.391, 121.457(e)", Bound.MinCount, null, new(
            "the minimum number of attendants for the aircraft; trainees and security officers do not count", "按机型最低数量配备客舱乘务员；学员和安全员不计入"));
        _purser = Define("purser", "121.475", Bound.None, null, new("a purser on every flight", "每个航班须有一名乘务长"));
    }

    public override int MostExtraCrew => AugmentedHours.Length;

    public override bool NeedsRestFacility => false;

    public override IEnumerable<Provision> NeedLegs => [_fdp, .. base.NeedLegs];

    public override TeamComposition CompositionFor(Scenario scenario) => new Cabin(scenario, _minimum, _augmentedFdp, _purser);

    protected override Excess? BasicExcess(DutyPeriod duty) => Excess.Of(_fdp, Excess.FlightDuty, FlightDutyMinutes(duty));

    protected override Excess? AugmentedExcess(DutyPeriod duty, int extraCrew) =>
        Excess.Of(_augmentedFdp, Excess.FlightDuty, FlightDutyMinutes(duty), AugmentedHours[extraCrew - 1] * Hour);
}

using Crewloom.Model;
using Crewloom.Regulations.Duties;

namespace Crewloom.Regulations.Lines;

/// <summary>EASA's recurrent extended recovery rest: long enough, with two local nights, and never too far from the last.</summary>
/// <param name="Provision">The most time between two.</param>
/// <param name="Length">How long one lasts.</param>
/// <param name="LengthAfterStrain">How long one lasts after many disruptive duties.</param>
/// <param name="EndOfTwoNights">When a rest after a duty has held two local nights.</param>
internal sealed record RecoveryRestRule(Provision Provision, Provision Length, Provision LengthAfterStrain, Func<DutyPeriod, int> EndOfTwoNights)
    : LongRestRule(Provision)
{
    public override int Reach => Provision.Value;

    public override int Rested(DutyPeriod duty) => Math.Max(duty.Busy.End + Length.Value, EndOfTwoNights(duty));

    public override int RestedAfterStrain(DutyPeriod duty) => Math.Max(duty.Busy.End + LengthAfterStrain.Value, Rested(duty));

    public override int? Checkpoint(DutyPeriod duty) => duty.Time.End;

    protected override Message Describe(Timeline timeline, WorkProfile work, TimeRange unrested)
    {
        var (time, most, name) = (Clock.FormatDuration(unrested.Length), Clock.FormatDuration(Reach), timeline.Name(work));
        var (since, rest, longer) = (timeline.Calendar.Format(unrested.Start), Length.Write(Length.Value), Length.Write(LengthAfterStrain.Value));
        return new(
            $"{time} without a recovery rest, at most {most}, from {since} into {name.English}; "
            + $"one takes {rest} with two local nights, or {longer} after {Strain} disruptive duties",
            $"自 {since} 至 {name.Chinese} 已有 {time} 未获得恢复性休息，上限 {most}；恢复性休息须达 {rest} 并含两个当地夜晚，{Strain} 次干扰性值勤后须达 {longer}");
    }
}

using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Rules.Limits;

namespace Crewloom.Regulations.Lines;

/// <summary>The hours before each task hold one unbroken rest: 48 in 144 in China, 30 in 168 in the United States.</summary>
internal sealed record LookBackRestRule(Provision Provision, int Hours, DutyTraits Tasks, bool AtEveryLeg) : LongRestRule(Provision)
{
    // A rest lies wholly inside the window if it ends no earlier than this before the task.
    public override int Reach => (Hours * Clock.MinutesPerHour) - Provision.Value;

    public override int Rested(DutyPeriod duty) => duty.Busy.End + Provision.Value;

    /// <summary>Work of several days without legs is taken to report at the same time on each.</summary>
    public override int? Checkpoint(DutyPeriod duty) =>
        !duty.Is(Tasks) ? null
        : AtEveryLeg && duty.Legs.LastOrDefault(leg => !leg.IsDeadhead) is { } last ? last.Time.Start
        : duty.Time.Start + (duty.IsSingle ? 0 : (duty.Time.Length - 1) / Clock.MinutesPerDay * Clock.MinutesPerDay);

    protected override Message Describe(Timeline timeline, WorkProfile work, TimeRange unrested)
    {
        var window = unrested with { Start = unrested.End - (Hours * Clock.MinutesPerHour) };
        TimeRange[] busy = [.. timeline.Duties.Select(each => each.Duty.Busy).OrderBy(time => time.Start)];
        var (longest, needs) = (Clock.FormatDuration(MinLongRestRule.LongestRest(busy, window)), Clock.FormatDuration(Provision.Value));
        var (name, at) = (timeline.Name(work), timeline.Calendar.Format(window.End));
        return new(
            $"longest rest {longest}, needs {needs}, in the {Hours} hours before {at} ({name.English})",
            $"{at}（{name.Chinese}）之前 {Hours} 小时内最长连续休息 {longest}，至少需要 {needs}");
    }
}

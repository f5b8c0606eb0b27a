using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Rules;

namespace Crewloom.Regulations.Lines;

/// <summary>A long rest must come round again: a duty may fall only so long after the end of the last one. A layover can be one.</summary>
internal abstract record LongRestRule(Provision Provision) : ITimelineRule
{
    /// <summary>With so many disruptive duties since the last long rest, the next must last until <see cref="RestedAfterStrain"/>.</summary>
    public const int Strain = 4;

    /// <summary>The most minutes from the end of a long rest to a duty's <see cref="Checkpoint"/>.</summary>
    public abstract int Reach { get; }

    public static bool IsDisruptive(DutyPeriod duty) => duty.Is(DutyTraits.EarlyStart | DutyTraits.LateOrNight);

    /// <summary>When a rest that follows a duty has become a long one.</summary>
    public abstract int Rested(DutyPeriod duty);

    public virtual int RestedAfterStrain(DutyPeriod duty) => Rested(duty);

    /// <summary>The last moment of a duty at which the rule is asked; null where it is not.</summary>
    public abstract int? Checkpoint(DutyPeriod duty);

    public int LooksBackTo(int minute) => minute - Reach;

    public IEnumerable<Violation> Check(Timeline timeline)
    {
        var excused = OverdueAnyway(timeline.Work);
        return from late in Overdue(timeline.Work)
               where !excused.Contains(late.Work)
               group late by late.Since into cycle
               let first = cycle.First()
               let time = new TimeRange(first.Since, Checkpoint(first.Duty)!.Value)
               select Provision.Broken(Describe(timeline, first.Work, time), timeline.Person, timeline.Work
                   .Where(work => work == first.Work || work.Work.Time.Overlaps(time)).Select(work => work.Pairing));
    }

    /// <summary>The fixed work that comes too late even if nothing is assigned: that breach is history's.</summary>
    public IReadOnlyList<WorkProfile> OverdueAnyway(IEnumerable<WorkProfile> work) =>
        [.. Overdue(work.Where(each => !each.IsAssigned)).Select(late => late.Work)];

    /// <summary>The message, given the time from the end of the last long rest to the checkpoint that is too late.</summary>
    protected abstract Message Describe(Timeline timeline, WorkProfile work, TimeRange unrested);

    private IEnumerable<(WorkProfile Work, DutyPeriod Duty, int Since)> Overdue(IEnumerable<WorkProfile> timeline)
    {
        var (since, disruptive, rested, restedAfterStrain) = (0, 0, int.MinValue, int.MinValue);
        foreach (var work in timeline)
        {
            foreach (var duty in work.Duties)
            {
                if (duty.Busy.Start >= (disruptive >= Strain ? restedAfterStrain : rested))
                {
                    (since, disruptive) = (duty.Busy.Start, 0);
                }

                if (Checkpoint(duty) - since > Reach)
                {
                    yield return (work, duty, since);
                }

                disruptive += IsDisruptive(duty) ? 1 : 0;
                (rested, restedAfterStrain) = (Math.Max(rested, Rested(duty)), Math.Max(restedAfterStrain, RestedAfterStrain(duty)));
            }
        }
    }
}

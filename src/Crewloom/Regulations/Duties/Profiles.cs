using System.Collections.Concurrent;
using Crewloom.Model;
using Crewloom.Regulations.Packs;

namespace Crewloom.Regulations.Duties;

/// <summary>The profile of each pairing and activity of a scenario under its pack, worked out once.</summary>
internal sealed class Profiles(Scenario scenario, RulePack pack)
{
    private readonly ConcurrentDictionary<Pairing, WorkProfile> _pairings = new();
    private readonly ConcurrentDictionary<CrewMember, WorkProfile[]> _fixed = new();

    public DutyReader Reader { get; } = new(pack);

    /// <summary>A pairing that is not the scenario's is a candidate, one of very many, and is not remembered.</summary>
    public WorkProfile Of(Pairing pairing) => scenario.FindPairing(pairing.Id) == pairing ? _pairings.GetOrAdd(pairing, Read) : Read(pairing);

    /// <summary>A person's work activities and carried hours, in order of start.</summary>
    public IReadOnlyList<WorkProfile> FixedFor(CrewMember person) => _fixed.GetOrAdd(person, ReadActivities);

    /// <summary>Everything on a line, in order of start.</summary>
    public IReadOnlyList<WorkProfile> Of(Line line) =>
        [.. FixedFor(line.Person).Concat(line.Pairings.Select(pairing => Of(pairing, line.Person))).OrderBy(profile => profile.Work.Time.Start)];

    /// <summary>
    /// A pairing as one person would fly it. Fixed training, ground duty or standby that leaves no rest before it counts in
    /// its first flight duty period, provided that this stays within the limits of the minimum crew.
    /// </summary>
    public WorkProfile Of(Pairing pairing, CrewMember person)
    {
        var alone = Of(pairing);
        var (first, activities) = (alone.Duties[0], FixedFor(person));
        List<WorkProfile>? leadIn = null;
        for (var index = activities.Count - 1; index >= 0 && first.Is(DutyTraits.Flight) && first.IsSingle; index--)
        {
            if (activities[index] is { Duties: [var before] } activity && !before.Is(DutyTraits.Flight) && before.Time.End <= first.Time.Start
                && activity.RestsAfter.Any(due => first.Is(due.Before) && first.Busy.Start - before.Busy.End < due.Minutes))
            {
                (leadIn ??= []).Add(activity);
                first = StartingWith(before, first);
            }
        }

        return leadIn is null || pack.ExcessOf(first, extraCrew: 0) is not null ? alone : WithLeadIn(alone, first, leadIn);
    }

    private static DutyPeriod StartingWith(DutyPeriod before, DutyPeriod duty) => duty with
    {
        Time = duty.Time with { Start = before.Time.Start },
        Busy = duty.Busy with { Start = before.Busy.Start },
        FlightDuty = duty.FlightDuty with { Start = before.Time.Start },
    };

    private WorkProfile WithLeadIn(WorkProfile alone, DutyPeriod first, List<WorkProfile> leadIn)
    {
        var lead = new TimeRange(first.Time.Start, alone.Work.Time.Start);
        Stretch[] Extended(Workload workload)
        {
            var counted = leadIn.Sum(activity => activity.Stretches(workload).Sum(stretch => stretch.Minutes));
            return [new Stretch(lead, Math.Max(0, lead.Length - counted)), .. alone.Stretches(workload)];
        }

        return Build(alone.Work, [first, .. alone.Duties.Skip(1)], alone.Pairing!.Base) with
        {
            Hours = [alone.Stretches(Workload.Block), Extended(Workload.FlightDuty), Extended(Workload.Duty)],
            LeadIn = leadIn,
        };
    }

    private WorkProfile Read(Pairing pairing) => Build(new Work(pairing.Timing, pairing, null), Reader.DutiesOf(pairing), pairing.Base);

    private WorkProfile[] ReadActivities(CrewMember person) =>
    [
        .. from activity in scenario.ActivitiesOf(person)
           where activity.IsWork || activity.Timing.Total(HourKind.Block) + activity.Timing.Total(HourKind.Duty) > 0
           select Build(new Work(activity.Timing, null, activity), Reader.DutiesOf(activity, person.Base), person.Base),
    ];

    private WorkProfile Build(Work work, List<DutyPeriod> duties, string home)
    {
        if (duties.Count == 0)
        {
            // Totals do not say which duty was flight duty, so all of it is; and there is no less duty than flying.
            var block = work.Timing.Total(HourKind.Block);
            Stretch[] duty = [new(work.Time, Math.Max(block, work.Timing.Total(HourKind.Duty)))];
            return new WorkProfile(work, [], [[new(work.Time, block)], duty, duty], []);
        }

        DutyPeriod[] marked =
        [
            .. from trip in DutyReader.Trips(duties, home)
               from duty in trip
               select duty with { Traits = duty.Traits | pack.FurtherTraits(duty, trip, home) },
        ];
        var last = DutyReader.Trips(marked, home)[^1];
        return new WorkProfile(
            work,
            marked,
            [[.. marked.SelectMany(pack.BlockOf)], [.. marked.SelectMany(pack.FlightDutyOf)], [.. marked.Select(pack.DutyOf)]],
            [.. pack.RestsAfter(last[^1], home), .. pack.RestsOnReturn(last, home), .. pack.RestsToAcclimatise(last[^1], home)]);
    }
}

using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Search.Checks;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Regulations;

/// <summary>Compiles a pack's line rules. Calendars, zones and tables are all looked up here, so that the checks only compare minutes.</summary>
internal static class RegulationTwin
{
    public static LineCheck Of(Problem problem, RegulationRule rule)
    {
        var profiles = rule.Profiles;
        WorkProfile[] trips = [.. problem.Pairings.AsParallel().AsOrdered().Select(profiles.Of)];
        var fixedWork = problem.Crew.AsParallel().AsOrdered().Select(profiles.FixedFor).ToArray();
        var variants = LeadIns(problem, profiles, trips).ToList();
        var index = new WorkIndex(problem, [.. variants.Select(each => (each.Person, each.Trip))],
            fixedWork.Select(own => own.Select(each => each.Work)));
        WorkProfile[] items = [.. trips, .. variants.Select(each => each.Profile), .. fixedWork.SelectMany(own => own)];
        var twins = rule.Rules.AsParallel().AsOrdered().Select(each => Twin(problem, index, items, each));
        return new SequenceChecks(index, [new RestCheck(index, items), .. twins]);
    }

    private static SequenceCheck Twin(Problem problem, WorkIndex index, WorkProfile[] items, ITimelineRule rule) => rule switch
    {
        AgeRule age => new AgeCheck(problem, index, items, age),
        DayRunRule run => new DayRunCheck(items, run),
        DoubleDaysOffRule off => new DoubleDaysOffCheck(index, items, off),
        LongRestRule rest => new RecurringRestCheck(problem, index, items, rest),
        CumulativeRule cap => Twin(index, new ItemHours(index, items.Select(cap.HoursOf)), cap),
        _ => throw new NotSupportedException($"The search has no twin for the rule {rule.Provision.Id}."),
    };

    private static SequenceCheck Twin(WorkIndex index, ItemHours hours, CumulativeRule cap) => cap.Window.Kind switch
    {
        WindowKind.Hours => new HourWindowCheck(hours, cap.Provision.Value, cap.Window),
        WindowKind.Days => new DayWindowCheck(hours, cap),
        _ => new MonthWindowCheck(index, hours, cap),
    };

    // Only a trip that starts within the rest owed after some fixed duty can take that duty in.
    private static IEnumerable<(int Person, int Trip, WorkProfile Profile)> LeadIns(Problem problem, Profiles profiles, WorkProfile[] trips)
    {
        int[] starts = [.. problem.Trips.Select(trip => trip.Start)];
        var transfer = trips.Select(trip => trip.Work.Time.Start - trip.Duties[0].Busy.Start).DefaultIfEmpty().Max();
        IEnumerable<int> SoonAfter(WorkProfile activity, IndexRange own)
        {
            var latest = activity.Duties[0].Busy.End + activity.RestsAfter.Max(due => due.Minutes) + transfer;
            var found = Array.BinarySearch(starts, own.Start, own.Count, activity.Work.Time.Start);
            return new IndexRange(found < 0 ? ~found : found, own.End).All.TakeWhile(trip => starts[trip] < latest);
        }

        return from home in problem.Bases
               from person in home.People.All
               from trip in profiles.FixedFor(problem.Crew[person]).Where(activity => activity.Duties is [var duty] && !duty.Is(DutyTraits.Flight))
                   .SelectMany(activity => SoonAfter(activity, home.Trips)).Distinct()
               let profile = profiles.Of(problem.Pairings[trip], problem.Crew[person])
               where profile.LeadIn.Count > 0
               select (person, trip, profile);
    }
}

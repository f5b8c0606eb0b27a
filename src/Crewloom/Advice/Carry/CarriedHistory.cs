using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Rules.Limits;

namespace Crewloom.Advice.Carry;

/// <summary>An activity for the next period, and the pairing that it is part of, if it is.</summary>
internal readonly record struct CarriedActivity(Activity Activity, Pairing? Pairing = null);

/// <summary>What one period's roster and history leave in the calendars of the next.</summary>
internal sealed class CarriedHistory
{
    private const int MonthsKept = 13;

    private readonly RosterView _view;
    private readonly Scenario _next;
    private readonly Reach _reach;
    private readonly FlownWork _flown;

    /// <param name="view">The roster that was flown.</param>
    /// <param name="next">The next period, without anything carried into it before.</param>
    public CarriedHistory(RosterView view, Scenario next)
    {
        (_view, _next, _reach) = (view, next, new Reach(next));
        _flown = new FlownWork(next.Calendar, _reach);
    }

    /// <summary>Those who are in both periods: their line in the first, and their row in the next.</summary>
    public IEnumerable<(Line Line, CrewMember Person)> People =>
        from person in _next.Crew
        let before = _view.Scenario.FindCrew(person.Id)
        where before is not null
        select (_view.LineOf(before), person);

    public IEnumerable<CarriedActivity> Activities => People.SelectMany(each => ActivitiesOf(each.Line, each.Person));

    /// <summary>
    /// A limit on people at work counts only pairings, so on the days that a pairing reaches into, it is lowered by those still away.
    /// </summary>
    public IEnumerable<Limit> Limits =>
        from rule in Rulebook.For(_next).CrewAtWorkRules
        from away in People.Where(each => rule.Counts(each.Person, _next)).SelectMany(each => each.Line.PairingDays).CountBy(day => day)
        where away.Key >= _next.Calendar.DayOf(_reach.FirstReport) && rule.HoldsOn(away.Key)
        orderby away.Key
        select rule.Limit with { Window = new(WindowKind.Date, away.Key), Value = Math.Max(0, rule.Limit.Value - away.Value) };

    private IEnumerable<CarriedActivity> ActivitiesOf(Line line, CrewMember person)
    {
        var own = _next.ActivitiesOf(person);
        bool IsKnown(Activity activity) => own.Any(known => known.Kind == activity.Kind && (known.Time == activity.Time
            || (known.Kind == ActivityKind.Hours && known.Time.MinutesShared(activity.Time) == activity.Time.Length)));

        return SumUpOldMonths(line.Activities.Where(activity => !IsKnown(activity))).Select(activity => new CarriedActivity(activity))
            .Concat(line.Pairings.SelectMany(pairing => _flown.Of(pairing, person), (pairing, piece) => new CarriedActivity(piece, pairing))
                .Where(each => !IsKnown(each.Activity)))
            .Concat(RestOwed(line, person))
            .OrderBy(each => each.Activity.Time.Start);
    }

    // Without this the table would grow by a month of duties at every carry.
    private IEnumerable<Activity> SumUpOldMonths(IEnumerable<Activity> activities)
    {
        var oldest = Math.Min(_reach.DetailFrom, _next.Calendar.Midnight(Clock.ToDay(_next.Start.PlusMonths(-MonthsKept))));
        var months = activities.Where(activity => activity.Time.End > oldest).ToLookup(activity =>
            activity.Kind != ActivityKind.Hours && activity.Time.End <= _reach.DetailFrom
            && Window.Month.Around(_next.Calendar.DaysTouched(activity.Time).All, _next.Period).ToList() is [var month] ? month : (DayRange?)null);
        return months[null].Concat(
            from month in months
            where month.Key is not null
            let time = new TimeRange(month.Min(each => each.Time.Start), month.Max(each => each.Time.End))
            let totals = Enum.GetValues<HourKind>().Select(kind => month.Sum(each => each.Timing.Total(kind))).ToArray()
            where totals.Sum() > 0
            select new Activity(month.First().CrewId, ActivityKind.Hours, Timing.Even(time, _next.Calendar, totals[0], totals[1], totals[2])));
    }

    // An activity has no legs and is no pairing, so what only these would demand is written down as time off.
    private IEnumerable<CarriedActivity> RestOwed(Line line, CrewMember person)
    {
        if (line.Pairings is not [.., var last])
        {
            return [];
        }

        var full = Rulebook.For(_next).LineRules(person).Select(rule => UntilRoomFor(rule, line));
        var until = line.Pairings.SelectMany(pairing => RegulatedRests(pairing, person)).Concat(full).Append(0).Max();
        return until <= Math.Max(last.Time.End, _reach.FirstReport)
            ? []
            : [new(new(person.Id, ActivityKind.Off, Timing.Even(new(last.Time.End, until), _next.Calendar, 0, 0, 0)), last)];
    }

    private IEnumerable<int> RegulatedRests(Pairing pairing, CrewMember person)
    {
        if (_reach.Pack?.Profiles is not { } profiles || pairing.Time.End <= _reach.DetailFrom)
        {
            return [];
        }

        var (profile, atBase) = (profiles.Of(pairing), profiles.Reader.DutiesOf(FlownWork.Whole(pairing, person), person.Base)[0]);
        return profile.RestsAfter.Select(due => profile.Duties[^1].Busy.End + due.Minutes + (atBase.Time.Start - atBase.Busy.Start));
    }

    // A window that the flown pairings fill by themselves has no room until the earliest of them leaves it.
    private int UntilRoomFor(ILineRule rule, Line line) => rule switch
    {
        MaxPairingsRule { Window.Kind: not WindowKind.Period } most when Filling(line, most.Count) is { } first =>
            _next.Calendar.TimeOf(most.Window.Around([first.Days.Last], _next.Period).Last()).End,
        RollingPairingsRule most when Filling(line, most.Count) is { } first => first.Time.End + (most.Window.Number * Clock.MinutesPerHour),
        _ => 0,
    };

    private static Pairing? Filling(Line line, int count) => count > 0 && line.Pairings.Count >= count ? line.Pairings[^count] : null;
}

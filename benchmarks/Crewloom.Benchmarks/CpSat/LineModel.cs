using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Rules.Limits;
using Crewloom.Scoring.Bounds;
using Google.OrTools.Sat;

namespace Crewloom.Benchmarks.CpSat;

/// <summary>One person's limits as constraints.</summary>
internal sealed class LineModel
{
    private readonly CpModel _model;
    private readonly Dictionary<Pairing, IntervalVar[]> _duties = [];

    public LineModel(CpModel model, Capacity capacity, List<Choice> choices, IEnumerable<ILineRule> rules)
    {
        (_model, Unassigned, Choices) = (model, new Line(capacity.Pinned.Scenario, capacity.Person, []), choices);
        foreach (var day in from choice in choices from day in choice.Pairing.Days.All group choice.Taken by day)
        {
            model.AddMaxEquality(FlyingDays[day.Key] = model.NewBoolVar(""), day);
        }

        KeepApart(capacity.Rest);
        foreach (var rule in rules)
        {
            Add(rule);
        }
    }

    /// <summary>The line with no pairing on it.</summary>
    public Line Unassigned { get; }

    public CrewMember Person => Unassigned.Person;

    public List<Choice> Choices { get; }

    /// <summary>By day: whether a pairing touches it.</summary>
    public Dictionary<int, BoolVar> FlyingDays { get; } = [];

    private Scenario Scenario => Unassigned.Scenario;

    private void Add(ILineRule rule)
    {
        (Window Window, Action<DayRange> Constrain) limit = rule switch
        {
            BaseRule or QualificationRule or OverlapRule or MinRestRule => (Window.Period, _ => { }),
            MaxHoursRule hours => (hours.Window, days => CapHours(hours, days)),
            MaxPairingsRule count =>
                (count.Window, days => _model.Add(LinearExpr.Sum(Counted(count.Window, days).Select(each => each.Taken)) <= count.Count)),
            MaxConsecutiveDaysRule run => (Window.Days(run.Days + 1), days => KeepDaysOff(1, Window.Days(run.Days + 1), days)),
            MinDaysOffRule off => (off.Window, days => KeepDaysOff(off.Days, off.Window, days)),
            MinLongRestRule rest => (rest.Window, days => KeepLongRest(rest, days)),
            _ => throw new NotSupportedException($"{rule.GetType().Name} is not modelled"),
        };
        foreach (var days in limit.Window.Around(FlyingDays.Keys, Scenario.Period))
        {
            limit.Constrain(days);
        }
    }

    private IEnumerable<Choice> Counted(Window window, DayRange days) =>
        window.Kind == WindowKind.Period ? Choices : Choices.Where(choice => choice.Pairing.Days.Overlaps(days));

    // One constraint for each maximal set of pairings that clash with each other.
    private void KeepApart(int rest)
    {
        var clashing = new List<Choice>();
        foreach (var choice in Choices.OrderBy(choice => choice.Pairing.Time.Start))
        {
            bool IsOver(Choice earlier) => earlier.Pairing.Time.End + rest <= choice.Pairing.Time.Start;
            if (clashing.Exists(IsOver))
            {
                _model.AddAtMostOne(clashing.Select(each => each.Taken));
                clashing.RemoveAll(IsOver);
            }

            clashing.Add(choice);
        }

        _model.AddAtMostOne(clashing.Select(each => each.Taken));
    }

    // Parts of a minute are rounded toward safety.
    private void CapHours(MaxHoursRule rule, DayRange days)
    {
        const double Scale = 1000;
        var (time, counted) = (Scenario.Calendar.TimeOf(days), Counted(rule.Window, days).ToList());
        var left = Math.Max(0, rule.Minutes - Unassigned.Activities.Sum(activity => activity.Timing.Within(rule.Kind, time)));
        var shares = counted.Select(each => each.Pairing.Timing)
            .Select(timing => rule.Window.Kind == WindowKind.Period ? timing.Total(rule.Kind) : timing.Within(rule.Kind, time));
        var total = LinearExpr.WeightedSum(counted.Select(each => each.Taken), shares.Select(share => (long)Math.Ceiling(share * Scale)));
        _model.Add(total <= (long)(left * Scale));
    }

    private void KeepDaysOff(int daysOff, Window window, DayRange days)
    {
        var free = days.All.Where(day => !Unassigned.WorkingDays.Contains(day)).ToList();
        _model.Add(free.Count >= daysOff
            ? LinearExpr.Sum(free.Where(FlyingDays.ContainsKey).Select(day => FlyingDays[day])) <= free.Count - daysOff
            : LinearExpr.Sum(Counted(window, days).Select(each => each.Taken)) <= 0);
    }

    // The rest is an interval that may lie anywhere in the window. It is owed only if a pairing takes part.
    private void KeepLongRest(MinLongRestRule rule, DayRange days)
    {
        var (time, counted, isOwed) = (Scenario.Calendar.TimeOf(days), Counted(rule.Window, days).ToList(), _model.NewBoolVar(""));
        _model.AddBoolAnd(counted.Select(each => each.Taken.Not())).OnlyEnforceIf(isOwed.Not());
        var start = _model.NewIntVar(time.Start, time.End, "");
        _model.Add(start + rule.Minutes <= time.End).OnlyEnforceIf(isOwed);
        _model.AddNoOverlap(counted.SelectMany(DutiesOf).Append(_model.NewOptionalFixedSizeIntervalVar(start, rule.Minutes, isOwed, "")));
        foreach (var work in Unassigned.Work.Where(work => work.Time.Overlaps(time)))
        {
            var clear = Google.OrTools.Util.Domain.FromFlatIntervals([int.MinValue, work.Time.Start - rule.Minutes, work.Time.End, int.MaxValue]);
            _model.AddLinearExpressionInDomain(start, clear).OnlyEnforceIf(isOwed);
        }
    }

    private IntervalVar[] DutiesOf(Choice choice)
    {
        if (!_duties.TryGetValue(choice.Pairing, out var duties))
        {
            _duties[choice.Pairing] = duties = [.. choice.Pairing.Timing.Stretches(HourKind.Duty)
                .Select(duty => _model.NewOptionalFixedSizeIntervalVar(LinearExpr.Constant(duty.Time.Start), duty.Time.Length, choice.Taken, ""))];
        }

        return duties;
    }
}

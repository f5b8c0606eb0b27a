using Crewloom.Model;
using Crewloom.Regulations.Lines;
using Crewloom.Rules;
using Crewloom.Rules.Limits;
using Crewloom.Search.Compiled;
using Crewloom.Search.Regulations;

namespace Crewloom.Search.Checks;

/// <summary>Finds the fast twin of each plain line rule.</summary>
internal sealed class Twins(Problem problem)
{
    private readonly Dictionary<ILineRule, LineCheck> _twins = [];
    private readonly Dictionary<(HourKind, Window), WindowShares> _shares = [];
    private readonly Dictionary<HourKind, DailyAmounts> _daily = [];
    private readonly RollingLimitTwins _rolling = new(problem);
    private DutyTimes? _duties;

    public LineCheck Of(ILineRule rule) => Cached(_twins, rule, () => rule switch
    {
        MaxConsecutiveDaysRule run => new ConsecutiveDaysCheck(problem, run.Days),
        MinDaysOffRule off => new DaysOffCheck(problem, off.Days, new DayWindows(problem, off.Window)),
        MinLongRestRule rest =>
            new LongRestCheck(problem, rest.Minutes, new DayWindows(problem, rest.Window), _duties ??= new DutyTimes(problem)),
        MaxPairingsRule { Window.Kind: WindowKind.Days } most => new RollingPairingsCheck(problem, most.Count, most.Window.Number),
        MaxPairingsRule most => new WindowTotalCheck(WindowShares.OfPairings(problem, most.Window), most.Count),
        MaxHoursRule { Window.Kind: WindowKind.Days } most => new RollingTotalCheck(problem, Daily(most.Kind), most.Minutes, most.Window.Number),
        MaxHoursRule most => new WindowTotalCheck(Shares(most.Kind, most.Window), most.Minutes),
        RollingHoursRule most => _rolling.Of(most),
        RollingPairingsRule most => _rolling.Of(most),
        RollingLongRestRule rest => _rolling.Of(rest),
        RegulationRule law => RegulationTwin.Of(problem, law),
        _ => throw new NotSupportedException($"The search has no twin for the rule {rule}."),
    });

    private static TValue Cached<TKey, TValue>(Dictionary<TKey, TValue> cache, TKey key, Func<TValue> make)
        where TKey : notnull => cache.TryGetValue(key, out var known) ? known : cache[key] = make();

    private WindowShares Shares(HourKind kind, Window window) => Cached(_shares, (kind, window), () =>
        WindowShares.OfHours(problem, window, trip => problem.Pairings[trip].Timing.Stretches(kind), person => FixedStretches(person, kind)));

    private DailyAmounts Daily(HourKind kind) => Cached(_daily, kind, () =>
        new DailyAmounts(problem, trip => problem.Pairings[trip].Timing.Stretches(kind), person => FixedStretches(person, kind)));

    private Stretch[] FixedStretches(int person, HourKind kind) =>
        [.. problem.Scenario.ActivitiesOf(problem.Crew[person]).SelectMany(activity => activity.Timing.Stretches(kind))];
}

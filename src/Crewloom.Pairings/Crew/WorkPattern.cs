using Crewloom.Model;
using Crewloom.Regulations;

namespace Crewloom.Pairings.Crew;

/// <summary>What a person's limits leave of the calendar.</summary>
/// <param name="DaysInARow">The most days that one pairing may touch.</param>
/// <param name="Pace">The share of days that can be worked, week after week.</param>
/// <param name="DaysInPeriod">The most working days in the period.</param>
/// <param name="BlockInPeriod">The most block minutes in the period.</param>
internal readonly record struct WorkPattern(int DaysInARow, double Pace, double DaysInPeriod, double BlockInPeriod)
{
    private const int Year = 366;
    private const double Month = 31;

    // Every pack asks for a long rest about once a week. Under CCAR it is two days after four.
    private const double PaceUnderAPack = 5.5 / 7;

    public static WorkPattern Free(Scenario scenario)
    {
        var (free, pack) = (new WorkPattern(Year, 1, scenario.Period.Count, double.PositiveInfinity), scenario.Settings.Regulation);
        var fifthDay = RegulationPacks.ProvisionsOf(scenario.Settings).FirstOrDefault(rule => rule.Id == "fifth_day");
        var pace = fifthDay is null ? PaceUnderAPack : fifthDay.Value / (fifthDay.Value + 2.0);
        return pack.Pack == RegulationSettings.NoPack ? free : free.Within(Year, pace);
    }

    /// <summary>The pattern under a person's rows of <c>limits</c> too.</summary>
    public WorkPattern For(CrewMember person, Scenario scenario) => scenario.Parts.Limits
        .Where(limit => limit.Who.Selects(person, scenario.Period.First))
        .Aggregate(this, (pattern, limit) => pattern.Under(limit, scenario.Period.Count));

    private WorkPattern Under(Limit limit, int period) => (limit.Kind, limit.Window) switch
    {
        (LimitKind.MaxConsecutiveDays, _) => Within(limit.Value, limit.Value / (limit.Value + 1.0)),
        (LimitKind.MinDaysOff, { Kind: WindowKind.Days, Number: var days }) when limit.Value > 0 =>
            Within(days - limit.Value, 1 - ((double)limit.Value / days)),
        (LimitKind.MinDaysOff, { Kind: WindowKind.Period }) => this with { DaysInPeriod = Math.Min(DaysInPeriod, period - limit.Value) },
        (LimitKind.MinDaysOff, { Kind: WindowKind.Month }) =>
            this with { DaysInPeriod = Math.Min(DaysInPeriod, period * (1 - (limit.Value / Month))) },
        (LimitKind.MinLongRest, { Kind: WindowKind.Days, Number: var days }) =>
            Within(Year, 1 - ((double)(limit.Value / Clock.MinutesPerDay) / days)),
        (LimitKind.MaxBlock or LimitKind.MaxCredit, { Kind: WindowKind.Period or WindowKind.Month }) =>
            this with { BlockInPeriod = Math.Min(BlockInPeriod, limit.Value * (limit.Window == Window.Period ? 1 : Math.Ceiling(period / Month))) },
        _ => this,
    };

    private WorkPattern Within(int daysInARow, double pace) =>
        this with { DaysInARow = Math.Clamp(daysInARow, 0, DaysInARow), Pace = Math.Clamp(pace, 0, Pace) };
}

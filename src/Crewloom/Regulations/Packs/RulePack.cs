using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Regulations.Teams;

namespace Crewloom.Regulations.Packs;

/// <summary>One authority's rules under one scenario's settings. It defines its provisions as it is made.</summary>
internal abstract class RulePack(Settings settings, Places places, string document, ZoneCalendar calendar)
{
    protected const int Hour = Clock.MinutesPerHour;

    private readonly List<Provision> _provisions = [];
    private readonly List<ITimelineRule> _rules = [];

    public Settings Settings { get; } = settings;

    public Places Places { get; } = places;

    /// <summary>The days, months and years of its limits.</summary>
    public ZoneCalendar Calendar { get; } = settings.Regulation.CalendarZone is { } zone ? new ZoneCalendar(zone) : calendar;

    public IReadOnlyList<Provision> Provisions => _provisions;

    public IReadOnlyList<ITimelineRule> Rules => _rules;

    /// <summary>A rule whose breach is allowed, but worth a warning.</summary>
    public ITimelineRule? Caution { get; protected init; }

    /// <summary>The most people above the minimum crew that still lengthen a duty.</summary>
    public virtual int MostExtraCrew => 2;

    /// <summary>Whether extra crew lengthen a duty only with a rest facility on board.</summary>
    public virtual bool NeedsRestFacility => true;

    /// <summary>The provisions that need a pairing's legs.</summary>
    public abstract IEnumerable<Provision> NeedLegs { get; }

    /// <summary>The least rest before a flight duty period.</summary>
    public abstract Provision Rest { get; }

    /// <summary>What the transfer to the hotel does in this pack.</summary>
    public virtual Message TransferUse => new("the 8 hours for sleep leave it out", "8 小时睡眠机会不含该时间");

    protected RegulationSettings Options => Settings.Regulation;

    public abstract TeamComposition CompositionFor(Scenario scenario);

    /// <summary>The first limit that one duty breaks with so many people above the minimum crew; null if it keeps them all.</summary>
    public Excess? ExcessOf(DutyPeriod duty, int extraCrew) =>
        !duty.IsSingle ? null
        : duty.Is(DutyTraits.Standby) ? StandbyExcess(duty)
        : !duty.Is(DutyTraits.Flight) ? null
        : extraCrew > 0 && (duty.RestFacility is not null || !NeedsRestFacility) ? AugmentedExcess(duty, Math.Min(extraCrew, MostExtraCrew))
        : BasicExcess(duty);

    /// <summary>The fewest people above the minimum crew who may work a duty; null if no number may.</summary>
    public int? ExtraCrewNeeded(DutyPeriod duty)
    {
        for (var extra = 0; extra <= MostExtraCrew; extra++)
        {
            if (ExcessOf(duty, extra) is null)
            {
                return extra;
            }
        }

        return null;
    }

    /// <summary>The time around a duty that cannot be rest.</summary>
    public virtual TimeRange Busy(TimeRange duty, string from, string to) => duty;

    /// <summary>The state of the body clock at a report, given the earlier duties of the pairing.</summary>
    public virtual BodyClock ClockAt(DutyPeriod duty, IReadOnlyList<DutyPeriod> earlier) => duty.Clock;

    public virtual DutyTraits FurtherTraits(DutyPeriod duty, IReadOnlyList<DutyPeriod> trip, string home) => DutyTraits.None;

    /// <summary>The rests owed after a duty, at a layover or at base.</summary>
    public abstract IEnumerable<RestDue> RestsAfter(DutyPeriod duty, string home);

    /// <summary>The further rests owed on coming back to base from a trip.</summary>
    public abstract IEnumerable<RestDue> RestsOnReturn(IReadOnlyList<DutyPeriod> trip, string home);

    /// <summary>Every pairing is judged for a crew acclimatised to its base, so after one's last duty the next waits until that is true.</summary>
    public virtual IEnumerable<RestDue> RestsToAcclimatise(DutyPeriod last, string home) => [];

    public virtual IEnumerable<Stretch> BlockOf(DutyPeriod duty) => duty.Legs.Count == 0
        ? [new Stretch(duty.Time, duty.Block)]
        : duty.Legs.Where(leg => !leg.IsDeadhead).Select(leg => new Stretch(leg.Time, leg.Time.Length));

    public virtual IEnumerable<Stretch> FlightDutyOf(DutyPeriod duty) => duty.Is(DutyTraits.Flight) ? FlightDutyWithout(duty, []) : [];

    public virtual Stretch DutyOf(DutyPeriod duty) => new(duty.Time, duty.Minutes);

    /// <summary>A flight duty period with some breaks cut out of it.</summary>
    protected static IEnumerable<Stretch> FlightDutyWithout(DutyPeriod duty, IEnumerable<TimeRange> breaks)
    {
        var start = duty.FlightDuty.Start;
        foreach (var pause in breaks)
        {
            yield return new Stretch(new TimeRange(start, pause.Start), pause.Start - start);
            start = pause.End;
        }

        yield return new Stretch(duty.FlightDuty with { Start = start }, Math.Max(0, duty.FlightDuty.End - start - duty.Idle));
    }

    protected abstract Excess? BasicExcess(DutyPeriod duty);

    protected abstract Excess? AugmentedExcess(DutyPeriod duty, int extraCrew);

    protected virtual Excess? StandbyExcess(DutyPeriod duty) => null;

    protected Provision Define(string id, string article, Bound bound, int? figure, Message text)
    {
        var provision = new Provision(id, $"{document} {article}".TrimStart(), bound, figure, text)
        {
            Buffer = Options.Buffers.GetValueOrDefault(id),
            Deviation = Options.Deviations.GetValueOrDefault(id),
        };
        _provisions.Add(provision);
        return provision;
    }

    protected void Enforce(ITimelineRule rule) => _rules.Add(rule);

    /// <summary>Defines and enforces a cumulative limit, named for what it counts and its window, as in <c>fdp_7d</c>.</summary>
    protected void Cap(string article, Workload workload, int hours, Window window)
    {
        var (name, what) = (workload == Workload.FlightDuty ? "fdp" : workload.Keyword(), CumulativeRule.Name(workload));
        var (suffix, during) = window switch
        {
            { Kind: WindowKind.Month, Number: > 1 } =>
                ($"{window.Number}m", new Message($"any {window.Number} consecutive calendar months", $"任何连续 {window.Number} 个日历月")),
            { Kind: WindowKind.Month } => ("month", new Message("a calendar month", "任一日历月")),
            { Kind: WindowKind.Year } => ("year", new Message("a calendar year", "任一日历年")),
            { Kind: WindowKind.Days } => ($"{window}", new Message($"any {window.Number} consecutive calendar days", $"任何连续 {window.Number} 个日历日")),
            _ => ($"{window}", new Message($"any {window.Number} consecutive hours", $"任何连续 {window.Number} 小时")),
        };
        var provision = Define($"{name}_{suffix}", article, Bound.MaxDuration, hours * Hour,
            new($"at most {{0}} of {what.English} in {during.English}", $"{during.Chinese}内{what.Chinese}不超过 {{0}}"));
        Enforce(new CumulativeRule(provision, workload, window, Calendar, Options.SplitAtMidnight));
    }

    protected void CapAge(string article, int years)
    {
        var text = new Message("no flying from the day on which a pilot turns {0}", "驾驶员自年满 {0} 周岁之日起不得飞行");
        Enforce(new AgeRule(Define("max_age", article, Bound.MaxCount, years, text), Calendar));
    }
}

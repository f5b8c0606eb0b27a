using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Regulations.Teams;

namespace Crewloom.Regulations.Packs;

/// <summary>14 CFR Part 117, and the crew pairing and age rules of Part 121.</summary>
internal sealed class FaaPack : RulePack
{
    private const int TheaterDegrees = 60;
    private const int UnacclimatedCut = 30;
    private const int AcclimatingRest = 36 * Hour;

    // By segments: 1 to 6, 7 or more.
    private static readonly ReportTable TableB = new(
        (0000, [9, 9, 9, 9, 9, 9, 9]),
        (0400, [10, 10, 10, 10, 9, 9, 9]),
        (0500, [12, 12, 12, 12, 11.5, 11, 10.5]),
        (0600, [13, 13, 12, 12, 11.5, 11, 10.5]),
        (0700, [14, 14, 13, 13, 12.5, 12, 11.5]),
        (1200, [13, 13, 13, 13, 12.5, 12, 11.5]),
        (1300, [12, 12, 12, 12, 11.5, 11, 10.5]),
        (1700, [12, 12, 11, 11, 10, 9, 9]),
        (2200, [11, 11, 10, 10, 9, 9, 9]),
        (2300, [10, 10, 10, 9, 9, 9, 9]));

    // 3 and 4 pilots with a rest facility of class 1, then of class 2, then of class 3.
    private static readonly ReportTable TableC = new(
        (0000, [15, 17, 14, 15.5, 13, 13.5]),
        (0600, [16, 18.5, 15, 16.5, 14, 14.5]),
        (0700, [17, 19, 16.5, 18, 15, 15.5]),
        (1300, [16, 18.5, 15, 16.5, 14, 14.5]),
        (1700, [15, 17, 14, 15.5, 13, 13.5]));

    private static readonly DailyBand CircadianLow = DailyBand.Hours(2, 6);
    private static readonly DailyBand SplitDutyNight = DailyBand.Hours(22, 5);
    private static readonly DailyBand PhysiologicalNight = DailyBand.Hours(1, 7);

    private readonly FlightTimeLimits _flightTime;
    private readonly Provision _fdp, _splitDuty, _augmentedFdp, _augmentedLegs, _reserve, _returnRest, _deadheadRest, _acclimation, _nights;
    private readonly FlightDeckProvisions _flightDeck;

    public FaaPack(Settings settings, Places places)
        : base(settings, places, "14 CFR", settings.Calendar)
    {
        _flightTime = new FlightTimeLimits(Define, "117.11(a)(1)", "117.11(a)(2)", "117.11(a)(3)");
        _fdp = Define("fdp", "117.13", Bound.MaxDuration, null, new(
            "flight duty period by Table B: 9 to 14 hours, by acclimated time of report and segments; 0:30 less when not acclimated",
            "飞行值勤期按表 B：依已适应时区的报到时间和航段数为 9 至 14 小时；未适应时减 0:30"));
        _splitDuty = Define("split_duty", "117.15", Bound.MaxDuration, 14 * Hour, new(
            "a hotel break of 3 hours between 22:00 and 05:00 is left out of a flight duty period that with it lasts at most {0}",
            "22:00 至 05:00 间满 3 小时的住宿休息不计入飞行值勤期，但两者合计不超过 {0}"));
        _augmentedFdp = Define("augmented_fdp", "117.17(a),(b)", Bound.MaxDuration, null, new(
            "flight duty period of 3 or 4 pilots by Table C: 13 to 19 hours; 0:30 less when not acclimated", "扩编机组的飞行值勤期按表 C：13 至 19 小时；未适应时减 0:30"));
        _augmentedLegs = Define("augmented_legs", "117.17", Bound.MaxCount, 3, new("at most {0} segments under Table C", "按表 C 运行时最多 {0} 个航段"));
        _reserve = Define("standby", "117.21(c)", Bound.MaxDuration, 14 * Hour, new(
            "short-call reserve lasts at most {0}; airport reserve is a flight duty period", "短时待命不超过 {0}；机场备份全部计入飞行值勤期"));
        Cap("117.23(b)", Workload.Block, 100, Window.Hours(672));
        Cap("117.23(b)", Workload.Block, 1000, Window.Days(365));
        Cap("117.23(c)", Workload.FlightDuty, 60, Window.Hours(168));
        Cap("117.23(c)", Workload.FlightDuty, 190, Window.Hours(672));
        var weekly = Define("weekly_rest", "117.25(b)", Bound.MinDuration, 30 * Hour, new(
            "{0} free of duty in the 168 hours before each flight duty period or reserve", "每个飞行值勤期或备份前 168 小时内须有连续 {0} 休息"));
        Enforce(new LookBackRestRule(weekly, 168, DutyTraits.Flight | DutyTraits.Standby, Options.LookBackAtEveryLeg));
        _returnRest = Define("time_zone_rest", "117.25(d)", Bound.MinDuration, 56 * Hour, new(
            "{0} of rest with 3 physiological nights at base after more than 60° of longitude and 168 hours away",
            "跨越经度超过 60° 且离开基地超过 168 小时的，回到基地后须有 {0} 休息并含 3 个生理夜"));
        Rest = Define("rest", "117.25(e)", Bound.MinDuration, 10 * Hour, new(
            "{0} of rest from release, with 8 hours for sleep, before each flight duty period or reserve", "每个飞行值勤期或备份前须有 {0} 休息，其中含 8 小时睡眠机会"));
        _deadheadRest = Define("deadhead_rest", "117.25(g)", Bound.MinDuration, null, new(
            "after deadheading beyond Table B, a rest as long as the deadhead", "置位超出表 B 限制的，其后休息不短于置位时间"));
        _acclimation = Define("acclimation_rest", "117.3", Bound.MinDuration, AcclimatingRest, new(
            "{0} of rest before flying again for a pilot who comes home acclimated to another theater", "已适应其他时区的驾驶员回到基地后，须休息 {0} 方可再次飞行"));
        _nights = Define("consecutive_nights", "117.27", Bound.MaxCount, 3, new(
            "flight duty in 02:00–05:59 on at most {0} nights in a row; two more if each has a hotel break of 2 hours",
            "涉及 02:00–05:59 的飞行值勤期最多连续 {0} 夜；每夜均有 2 小时住宿休息的可再加两夜"));
        Enforce(NightsRule(_nights.Value, duty => !duty.Breaks.Any(stay => SplitDutyRest(stay) >= 2 * Hour)));
        if (Options.HotelBreak is not null)
        {
            Enforce(NightsRule(_nights.Value + 2, _ => true));
        }

        CapAge("121.383", 65);
        _flightDeck = new FlightDeckProvisions(Define("type_hours", "121.438(b)", Bound.MinCount, 75, FlightDeckProvisions.OneExperienced));
    }

    public override Provision Rest { get; }

    public override IEnumerable<Provision> NeedLegs => [_flightTime.Basic, _fdp, Rest, _returnRest, _nights];

    public override TeamComposition CompositionFor(Scenario scenario) => new FlightDeck(scenario, _flightDeck);

    /// <summary>117.3: 72 hours in a theater, or 36 free of duty there, acclimate a pilot to it.</summary>
    public override BodyClock ClockAt(DutyPeriod duty, IReadOnlyList<DutyPeriod> earlier)
    {
        var (clock, report) = (earlier[^1].Clock, duty.Time.Start);
        if (InOneTheater(duty.From, clock.Place, report))
        {
            return clock with { IsAcclimatised = true };
        }

        var arrival = earlier.SelectMany(each => each.Legs).LastOrDefault(leg => !InOneTheater(leg.From, duty.From, report))?.Time.End ?? report;
        return report - earlier[^1].Time.End >= AcclimatingRest || report - arrival >= 72 * Hour ? duty.Clock : clock with { IsAcclimatised = false };
    }

    public override IEnumerable<RestDue> RestsAfter(DutyPeriod duty, string home)
    {
        yield return new(Rest, Rest.RaisedTo((8 * Hour) + (2 * Places.Transfer(duty.To))), DutyTraits.Flight | DutyTraits.Standby);
        var deadhead = duty.Is(DutyTraits.Positioning) ? duty.Time.Length : duty.Time.End - duty.FlightDuty.End;
        if (deadhead > 10 * Hour && duty.Time.Length > LimitOf(duty, TableB, duty.Sectors - 1))
        {
            yield return new(_deadheadRest, _deadheadRest.Adjust(deadhead), DutyTraits.Flight);
        }
    }

    public override IEnumerable<RestDue> RestsOnReturn(IReadOnlyList<DutyPeriod> trip, string home)
    {
        var end = trip[^1].Time.End;
        if (end - trip[0].Time.Start > 168 * Hour && trip.SelectMany(duty => duty.Legs).Any(leg => !InOneTheater(leg.To, home, end)))
        {
            var nights = PhysiologicalNight.EndOfNights(end, Places.Zone(home), 3, 6 * Hour) - end;
            yield return new(_returnRest, _returnRest.RaisedTo(nights), DutyTraits.Any);
        }
    }

    public override IEnumerable<RestDue> RestsToAcclimatise(DutyPeriod last, string home) =>
        InOneTheater(last.Clock.Place, home, last.Time.End) ? [] : [new(_acclimation, _acclimation.Value, DutyTraits.Any)];

    public override IEnumerable<Stretch> FlightDutyOf(DutyPeriod duty) =>
        duty.Is(DutyTraits.Flight | DutyTraits.AirportStandby) ? FlightDutyWithout(duty, SplitDutyBreaks(duty)) : [];

    protected override Excess? BasicExcess(DutyPeriod duty)
    {
        var minutes = duty.FlightDutyMinutes - SplitDutyBreaks(duty).Sum(pause => pause.Length);
        return _flightTime.BasicExcess(duty, ReportOf(duty)) ?? Excess.Of(_fdp, Excess.FlightDuty, minutes, LimitOf(duty, TableB, duty.Sectors - 1));
    }

    protected override Excess? AugmentedExcess(DutyPeriod duty, int extraCrew) =>
        _flightTime.AugmentedExcess(duty, extraCrew)
        ?? Excess.Of(_augmentedLegs, Excess.Sectors, duty.Sectors)
        ?? Excess.Of(_augmentedFdp, Excess.FlightDuty, duty.FlightDutyMinutes, LimitOf(duty, TableC, (2 * duty.RestFacility!.Value) + extraCrew - 3));

    protected override Excess? StandbyExcess(DutyPeriod duty) => duty.Is(DutyTraits.AirportStandby)
        ? Excess.Of(_fdp, Excess.Standby, duty.Minutes, LimitOf(duty, TableB, 0))
        : Excess.Of(_reserve, Excess.Standby, duty.Minutes);

    private bool InOneTheater(string place, string other, int minute) => Places.DegreesApart(place, other, minute) <= TheaterDegrees;

    private int ReportOf(DutyPeriod duty) => DailyBand.TimeOfDay(duty.Time.Start, Places.Zone(duty.Clock.Place));

    private int LimitOf(DutyPeriod duty, ReportTable table, int column) =>
        table.At(ReportOf(duty), column) - (duty.Clock.IsAcclimatised ? 0 : UnacclimatedCut);

    private int SplitDutyRest((TimeRange Time, string Place) stay) => SplitDutyNight.LongestShare(stay.Time, Places.Zone(stay.Place));

    // Only the part of a break that lies in the night is left out, and only once a segment has been flown.
    private IEnumerable<TimeRange> SplitDutyBreaks(DutyPeriod duty) =>
        from stay in duty.Breaks
        where duty.FlightDuty.Length <= _splitDuty.Value && duty.Legs.Any(leg => !leg.IsDeadhead && leg.Time.End <= stay.Time.Start)
        let rest = SplitDutyRest(stay)
        where rest >= 3 * Hour
        select stay.Time with { End = stay.Time.Start + rest };

    private DayRunRule NightsRule(int nights, Func<DutyPeriod, bool> isBarred)
    {
        DayMarks Marks(DutyPeriod duty, string home)
        {
            var days = duty.IsSingle && duty.Is(DutyTraits.Flight | DutyTraits.AirportStandby)
                ? CircadianLow.DaysTouched(duty.FlightDuty, Places.Zone(duty.Clock.Place))
                : DayMarks.NoDays;
            return new DayMarks(days, isBarred(duty) ? days : DayMarks.NoDays);
        }

        return new DayRunRule(_nights, nights, Marks, run => new(
            $"flight duty in 02:00–05:59 on {nights + 1} nights in a row, at most {nights}, in {run}",
            $"{run} 连续 {nights + 1} 夜的飞行值勤期涉及 02:00–05:59，上限 {nights} 夜"))
        {
            BarsWholeRun = true,
        };
    }
}

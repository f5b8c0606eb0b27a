using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Regulations.Teams;

namespace Crewloom.Regulations.Packs;

/// <summary>Subpart FTL of Regulation (EU) 965/2012, as added by Regulation 83/2014, with CS-FTL.1.</summary>
internal sealed class EasaPack : RulePack
{
    private const DutyTraits Tasks = DutyTraits.Flight | DutyTraits.Standby;

    // Table 2 for one or two sectors. Each further sector takes off half an hour, down to 9 hours.
    private static readonly ReportTable Table2 = new(
        (0000, [11]), (0500, [12]), (0515, [12.25]), (0530, [12.5]), (0545, [12.75]), (0600, [13]), (1330, [12.75]),
        (1400, [12.5]), (1430, [12.25]), (1500, [12]), (1530, [11.75]), (1600, [11.5]), (1630, [11.25]), (1700, [11]));

    // By class of rest facility, then one or two additional pilots.
    private static readonly int[][] InFlightRestHours = [[16, 17], [15, 16], [14, 15]];

    private readonly EasaClock _clock;
    private readonly Provision _fdp, _sectors, _augmentedFdp, _augmentedLegs, _standby;
    private readonly Provision _restAway, _augmentedRest, _timeZoneRest, _acclimatisation, _disruptiveRest;
    private readonly FlightDeckProvisions _flightDeck;

    public EasaPack(Settings settings, Places places)
        : base(settings, places, "", settings.Calendar)
    {
        _clock = new EasaClock(places, Options.DisruptiveType);
        _fdp = Define("fdp", "ORO.FTL.205(b)", Bound.MaxDuration, null, new(
            "flight duty period by Tables 2 to 4: 9 to 13 hours, by acclimatisation, reference time of report and sectors",
            "飞行值勤期按表 2 至表 4：依时差适应状态、报到的参考时间和航段数为 9 至 13 小时"));
        _sectors = Define("sectors", "ORO.FTL.205(b)", Bound.MaxCount, null, new(
            "at most 10 sectors in a duty, or 8 in an unknown state of acclimatisation", "一个值勤期最多 10 个航段；适应状态未知时最多 8 个"));
        _augmentedFdp = Define("augmented_fdp", "CS FTL.1.205(c)", Bound.MaxDuration, null, new(
            "flight duty period with in-flight rest: 14 to 18 hours, by rest facility, pilots and sectors", "有机上休息的飞行值勤期：依休息设施、人数和航段为 14 至 18 小时"));
        _augmentedLegs = Define("augmented_legs", "CS FTL.1.205(c)", Bound.MaxCount, 3, new(
            "at most {0} sectors with in-flight rest", "有机上休息时最多 {0} 个航段"));
        LimitNightSectors();
        Cap("ORO.FTL.210(a)", Workload.Duty, 60, Window.Days(7));
        Cap("ORO.FTL.210(a)", Workload.Duty, 110, Window.Days(14));
        Cap("ORO.FTL.210(a)", Workload.Duty, 190, Window.Days(28));
        Cap("ORO.FTL.210(b)", Workload.Block, 100, Window.Days(28));
        Cap("ORO.FTL.210(b)", Workload.Block, 900, Window.Year);
        Cap("ORO.FTL.210(b)", Workload.Block, 1000, new Window(WindowKind.Month, 12));
        _standby = Define("standby", "CS FTL.1.225", Bound.MaxDuration, 16 * Hour, new("standby lasts at most {0}", "备份不超过 {0}"));
        Rest = Define("rest", "ORO.FTL.235(a)", Bound.MinDuration, 12 * Hour, new(
            "rest at base of {0}, or as long as the duty before it", "在基地的休息不少于 {0}，且不短于前一值勤期"));
        _restAway = Define("rest_away", "ORO.FTL.235(b)", Bound.MinDuration, 10 * Hour, new(
            "rest away from base of {0}, or as long as the duty before it, with 8 hours for sleep", "在外站的休息不少于 {0}，且不短于前一值勤期，其中含 8 小时睡眠机会"));
        _augmentedRest = Define("augmented_rest", "CS FTL.1.205(c)", Bound.MinDuration, 14 * Hour, new(
            "after a duty extended by in-flight rest, rest of {0}, or as long as that duty", "经机上休息延长的值勤期之后，休息不少于 {0}，且不短于该值勤期"));
        _timeZoneRest = Define("time_zone_rest", "CS FTL.1.235(b)", Bound.MinDuration, null, new(
            "after 4 hours or more of time difference: 14 hours of rest away, 2 to 5 local nights at base, and 3 between east and west",
            "时差达 4 小时的：外站休息 14 小时，回基地后休息 2 至 5 个当地夜晚，东西向转换之间 3 个当地夜晚"));
        _acclimatisation = Define("acclimation_rest", "ORO.FTL.105(1)", Bound.MinDuration, null, new(
            "whoever comes home acclimatised elsewhere flies again once Table 1 has them acclimatised to base", "已适应其他时区的人员回到基地后，按表 1 重新适应后方可再次飞行"));
        _disruptiveRest = Define("disruptive_rest", "CS FTL.1.235(a)", Bound.MinDuration, null, new(
            "one local night at base between a late finish or night duty and an early start", "在基地由晚结束或夜间值勤转为早班时，其间须有一个当地夜晚"));
        DemandRecovery();
        _flightDeck = new FlightDeckProvisions(Define("type_hours", "ORO.FC.200(a)", Bound.MinCount, 100, new(
            "at most one pilot with under {0} hours on type", "本机型经历不足 {0} 小时的驾驶员最多一名")))
        {
            AllowsOneNewPilot = true,
            MostSeats = 4,
        };
    }

    public override Provision Rest { get; }

    public override IEnumerable<Provision> NeedLegs => [_fdp, _restAway, _timeZoneRest, _disruptiveRest];

    public override TeamComposition CompositionFor(Scenario scenario) => new FlightDeck(scenario, _flightDeck);

    public override BodyClock ClockAt(DutyPeriod duty, IReadOnlyList<DutyPeriod> earlier) => _clock.At(duty, earlier[^1].Clock);

    public override DutyTraits FurtherTraits(DutyPeriod duty, IReadOnlyList<DutyPeriod> trip, string home) =>
        _clock.Disruption(duty) | (ReferenceEquals(duty, trip[0]) ? _clock.Direction(trip, home) : DutyTraits.None);

    /// <summary>CS FTL.1.225(b): a quarter of standby at home is duty.</summary>
    public override Stretch DutyOf(DutyPeriod duty) => new(duty.Time, duty.Is(DutyTraits.HomeStandby) ? (duty.Minutes + 3) / 4 : duty.Minutes);

    public override IEnumerable<RestDue> RestsAfter(DutyPeriod duty, string home)
    {
        var worked = DutyOf(duty).Minutes / (duty.IsSingle ? 1 : Calendar.DaysTouched(duty.Time).Count);
        RestDue AtLeast(Provision provision, int least = 0) => new(provision, provision.RaisedTo(Math.Max(least, worked)), Tasks);

        // Away, the 8 hours for sleep come on top of the transfers and an hour for meals and washing.
        yield return duty.To == home ? AtLeast(Rest) : AtLeast(_restAway, (9 * Hour) + (2 * Places.Transfer(duty.To)));
        if (duty.Is(DutyTraits.Flight) && ExtraCrewNeeded(duty) > 0)
        {
            yield return AtLeast(_augmentedRest);
        }

        if (duty.To != home && Places.TimeDifference(duty.From, duty.To, duty.Time.End) >= EasaClock.FarZone)
        {
            yield return new(_timeZoneRest, _timeZoneRest.Adjust(Math.Max(14 * Hour, worked)), Tasks);
        }
    }

    public override IEnumerable<RestDue> RestsOnReturn(IReadOnlyList<DutyPeriod> trip, string home)
    {
        var last = trip[^1];
        RestDue Nights(Provision provision, int nights, DutyTraits before) =>
            new(provision, provision.Adjust(_clock.EndOfLocalNights(last, nights) - last.Time.End), before);

        if (_clock.Direction(trip, home) is not DutyTraits.None and var direction)
        {
            var nights = _clock.NightsAtBase(trip, home);
            yield return Nights(_timeZoneRest, nights, DutyTraits.Any);
            if (nights < 3)
            {
                yield return Nights(_timeZoneRest, 3, direction == DutyTraits.Eastward ? DutyTraits.Westward : DutyTraits.Eastward);
            }
        }

        if (last.Is(DutyTraits.LateOrNight))
        {
            yield return Nights(_disruptiveRest, 1, DutyTraits.EarlyStart);
        }
    }

    public override IEnumerable<RestDue> RestsToAcclimatise(DutyPeriod last, string home) =>
        _clock.AcclimatisedAt(home, last.Clock, last.Time.End) - last.Time.End is > 0 and var wait
            ? [new(_acclimatisation, _acclimatisation.Adjust(wait), DutyTraits.Flight)]
            : [];

    protected override Excess? BasicExcess(DutyPeriod duty)
    {
        var twoSectors = duty.Clock.IsAcclimatised
            ? Table2.At(DailyBand.TimeOfDay(duty.Time.Start, Places.Zone(duty.Clock.Place)))
            : (Options.FatigueRiskManagement ? 12 : 11) * Hour;
        var limit = Math.Max(9 * Hour, twoSectors - (30 * Math.Max(0, duty.Sectors - 2)));

        // CS FTL.1.220: a split duty is longer by half its break.
        var longestBreak = duty.Breaks.Select(stay => stay.Time.Length).DefaultIfEmpty().Max();
        return Excess.Of(_sectors, Excess.Sectors, duty.Sectors, duty.Clock.IsAcclimatised ? 10 : 8)
            ?? Excess.Of(_fdp, Excess.FlightDuty, duty.FlightDutyMinutes, limit + (longestBreak >= 3 * Hour ? longestBreak / 2 : 0));
    }

    protected override Excess? AugmentedExcess(DutyPeriod duty, int extraCrew)
    {
        var hasLongSector = duty.Sectors <= 2 && duty.Legs.Any(leg => !leg.IsDeadhead && leg.Time.Length > 9 * Hour);
        var hours = InFlightRestHours[duty.RestFacility!.Value - 1][extraCrew - 1] + (hasLongSector ? 1 : 0);
        return Excess.Of(_augmentedLegs, Excess.Sectors, duty.Sectors)
            ?? Excess.Of(_augmentedFdp, Excess.FlightDuty, duty.FlightDutyMinutes, hours * Hour);
    }

    protected override Excess? StandbyExcess(DutyPeriod duty) => Excess.Of(_standby, Excess.Standby, duty.Minutes);

    private void LimitNightSectors()
    {
        var most = Define("night_sectors", "CS FTL.1.205(a)", Bound.MaxCount, 4, new(
            "at most {0} sectors in each of consecutive night duties", "连续夜间值勤时，每次最多 {0} 个航段"));
        DayMarks Marks(DutyPeriod duty, string home) => duty.Is(DutyTraits.Flight) && _clock.NightsOf(duty) is var nights
            ? new DayMarks(nights, duty.Sectors > most.Value ? nights : DayMarks.NoDays)
            : DayMarks.None;

        Enforce(new DayRunRule(most, 1, Marks, run => new(
            $"more than {most.Value} sectors in one of two consecutive night duties, in {run}", $"{run} 连续夜间值勤中有一次超过 {most.Value} 个航段"))
        {
            BarsWholeRun = true,
        });
    }

    private void DemandRecovery()
    {
        Enforce(new RecoveryRestRule(
            Define("recovery_gap", "ORO.FTL.235(d)", Bound.MaxDuration, 168 * Hour, new(
                "at most {0} from the end of one recovery rest to the start of the next", "两次恢复性休息之间不超过 {0}")),
            Define("recovery_rest", "ORO.FTL.235(d)", Bound.MinDuration, 36 * Hour, new(
                "a recovery rest lasts {0} and holds two local nights", "恢复性休息不少于 {0}，并含两个当地夜晚")),
            Define("disruptive_recovery_rest", "CS FTL.1.235(a)", Bound.MinDuration, 60 * Hour, new(
                "after 4 or more early, late or night duties, the recovery rest lasts {0}", "早班、晚结束或夜间值勤达 4 次后，恢复性休息不少于 {0}")),
            duty => _clock.EndOfLocalNights(duty, 2)));
        Enforce(new DoubleDaysOffRule(
            Define("double_days_off", "ORO.FTL.235(d)", Bound.MinCount, 2, new(
                "{0} rests of two local days in each calendar month", "每个日历月须有 {0} 次连续两个当地日的休息")),
            Calendar));
    }
}

using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using NodaTime;

namespace Crewloom.Regulations.Packs;

/// <summary>What CCAR-121-R8 asks of pilots and cabin crew alike: the definitions of 121.481 and the rests of 121.495.</summary>
internal abstract class CcarPack : RulePack
{
    private const int FarFromBase = 6 * Hour;

    private readonly Provision _timeZoneRest;

    protected CcarPack(Settings settings, Places places)
        : base(settings, places, "CCAR-121-R8", new ZoneCalendar(Beijing))
    {
        Rest = Define("rest", "121.495(d),(e)", Bound.MinDuration, 10 * Hour, new(
            "{0} of rest, from hotel to hotel, before each flight duty period; other duty closer than that counts in the period",
            "每个飞行值勤期前须有 {0} 休息（自到达住宿场所至离开）；间隔不足的其他值勤计入飞行值勤期"));
        var weekly = Define("weekly_rest", "121.495(b)", Bound.MinDuration, 48 * Hour, new(
            "{0} of unbroken rest in the 144 hours before each flight duty or main standby", "每次飞行任务或主备份前 144 小时内须有连续 {0} 休息"));
        Enforce(new LookBackRestRule(weekly, 144, DutyTraits.Flight | DutyTraits.AirportStandby, Options.LookBackAtEveryLeg));
        if (!Options.AllCargo)
        {
            var fifthDay = Define("fifth_day", "121.495(b)", Bound.MaxCount, 4, new(
                "no flight on the day after {0} calendar days in a row with flight duty or main standby", "飞行值勤期和主备份达到连续 {0} 个日历日后，次日不得执行飞行任务"));
            Enforce(FifthDayRule(fifthDay, Options.PositioningOnFifthDay ? DutyTraits.Flight : DutyTraits.Flight | DutyTraits.Positioning));
            Caution = Options.PositioningOnFifthDay ? FifthDayRule(fifthDay, DutyTraits.Positioning) : null;
        }

        _timeZoneRest = Define("time_zone_rest", "121.495(c)", Bound.MinDuration, 48 * Hour, new(
            "{0} of rest at base, before any duty, after a flight duty period that ends 6 hours or more from base time",
            "飞行值勤期终止地与基地时差达 6 小时的，回到基地后、下一次值勤前须有 {0} 休息"));
    }

    public override Provision Rest { get; }

    public override Message TransferUse => new("rest runs from hotel to hotel", "休息期自到达住宿场所起至离开止");

    public override IEnumerable<Provision> NeedLegs => [Rest, _timeZoneRest];

    /// <summary>121.481(d): every time in Subpart P is Beijing time.</summary>
    protected static DateTimeZone Beijing { get; } = DateTimeZoneProviders.Tzdb["Asia/Shanghai"];

    public override TimeRange Busy(TimeRange duty, string from, string to) => new(duty.Start - Places.Transfer(from), duty.End + Places.Transfer(to));

    public override IEnumerable<RestDue> RestsAfter(DutyPeriod duty, string home) => [new(Rest, Rest.Value, DutyTraits.Flight)];

    public override IEnumerable<RestDue> RestsOnReturn(IReadOnlyList<DutyPeriod> trip, string home) =>
        trip.Any(duty => duty.Is(DutyTraits.Flight) && EndsFar(duty, home)) ? [new(_timeZoneRest, _timeZoneRest.Value, DutyTraits.Any)] : [];

    public override IEnumerable<Stretch> FlightDutyOf(DutyPeriod duty) =>
        duty.Is(DutyTraits.Flight) || (duty.Is(DutyTraits.AirportStandby) && Options.StandbyCountsAsFdp)
            ? FlightDutyWithout(duty, duty.Breaks.Select(stay => stay.Time))
            : [];

    /// <summary>121.481(c)(6): rest in accommodation stops the clock.</summary>
    protected static int FlightDutyMinutes(DutyPeriod duty) => duty.FlightDutyMinutes - duty.Breaks.Sum(stay => stay.Time.Length);

    private bool EndsFar(DutyPeriod duty, string home) => Places.TimeDifference(duty.FlightDutyTo, home, duty.FlightDuty.End) >= FarFromBase;

    private DayRunRule FifthDayRule(Provision provision, DutyTraits barred)
    {
        var (days, task) = (provision.Value, barred == DutyTraits.Positioning ? new Message("positioning", "置位") : new Message("a flight", "飞行任务"));
        return new DayRunRule(provision, days, (duty, home) => FifthDayMarks(duty, home, barred), run => new(
            $"{task.English} after {days} days in a row with flight duty or main standby, in {run}",
            $"{run} 飞行值勤期和主备份已连续 {days} 个日历日，次日仍有{task.Chinese}"))
        {
            FreeDaysToRestart = Options.FreeDaysToRestart,
        };
    }

    // The ban lapses 6 hours from base: for a duty that starts there, and for the days after the report of one that goes there.
    private DayMarks FifthDayMarks(DutyPeriod duty, string home, DutyTraits barred)
    {
        var touched = Calendar.DaysTouched(duty.FlightDuty);
        var reportDay = touched with { Last = touched.First };
        var days = Options.MidnightUsesTwoDays || !duty.IsSingle ? touched : reportDay;
        var isBarred = duty.Is(barred) && Places.TimeDifference(duty.From, home, duty.Time.Start) < FarFromBase;
        return new DayMarks(
            duty.Is(DutyTraits.Flight | DutyTraits.AirportStandby) ? days : DayMarks.NoDays,
            !isBarred ? DayMarks.NoDays : EndsFar(duty, home) ? reportDay : days);
    }
}

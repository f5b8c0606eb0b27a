using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;

namespace Crewloom.Regulations.Packs;

/// <summary>EASA's definitions that turn on the body clock: acclimatisation, local nights, and early, late and night duties.</summary>
internal sealed class EasaClock(Places places, DisruptiveType type)
{
    /// <summary>The time difference from which extra rest is due.</summary>
    public const int FarZone = 4 * Hour;

    private const int Hour = Clock.MinutesPerHour;

    private static readonly DailyBand LocalNight = DailyBand.Hours(22, 8);
    private static readonly DailyBand NightDuty = DailyBand.Hours(2, 5);

    // CS FTL.1.235(b), by time difference (up to 6, 9, 12 hours), then time away (under 48, 72, 96 hours, or more).
    private static readonly int[][] NightsOwed = [[2, 2, 3, 3], [2, 3, 3, 4], [2, 3, 4, 5]];

    private readonly DailyBand _earlyStart = DailyBand.Hours(5, type == DisruptiveType.Early ? 6 : 7);
    private readonly DailyBand _lateFinish = DailyBand.Hours(type == DisruptiveType.Late ? 0 : 23, 2);

    /// <summary>ORO.FTL.105(1): still on the old clock for 48 hours, then in an unknown state until on the new one.</summary>
    public BodyClock At(DutyPeriod duty, BodyClock before) => duty.Time.Start >= AcclimatisedAt(duty.From, before, duty.Time.Start)
        ? duty.Clock
        : before with { IsAcclimatised = duty.Time.Start - before.Since < 48 * Hour };

    /// <summary>When Table 1 first has a person acclimatised to a place.</summary>
    public int AcclimatisedAt(string place, BodyClock clock, int minute) =>
        clock.Since + (HoursToAcclimatise(places.TimeDifference(place, clock.Place, minute)) * Hour);

    public DayRange NightsOf(DutyPeriod duty) => duty.IsSingle ? NightDuty.DaysTouched(duty.Time, places.Zone(duty.Clock.Place)) : DayMarks.NoDays;

    public DutyTraits Disruption(DutyPeriod duty)
    {
        var zone = places.Zone(duty.Clock.Place);
        return duty.Is(DutyTraits.HomeStandby) ? DutyTraits.None
            : (_earlyStart.Holds(duty.Time.Start, zone) ? DutyTraits.EarlyStart : DutyTraits.None)
            | (_lateFinish.Holds(duty.Time.End, zone) || NightsOf(duty).Count > 0 ? DutyTraits.LateOrNight : DutyTraits.None);
    }

    /// <summary>Which way a trip goes, if it goes far enough to matter.</summary>
    public DutyTraits Direction(IReadOnlyList<DutyPeriod> trip, string home) => Farthest(trip, home) switch
    {
        >= FarZone => DutyTraits.Eastward,
        <= -FarZone => DutyTraits.Westward,
        _ => DutyTraits.None,
    };

    public int NightsAtBase(IReadOnlyList<DutyPeriod> trip, string home)
    {
        var row = Math.Abs(Farthest(trip, home)) switch { <= 6 * Hour => 0, <= 9 * Hour => 1, _ => 2 };
        return NightsOwed[row][Math.Clamp(((trip[^1].Time.End - trip[0].Time.Start) / Clock.MinutesPerDay) - 1, 0, 3)];
    }

    /// <summary>When the rest after a duty has held so many local nights: 8 hours between 22:00 and 08:00 where it is taken.</summary>
    public int EndOfLocalNights(DutyPeriod duty, int nights) => LocalNight.EndOfNights(duty.Time.End, places.Zone(duty.To), nights, 8 * Hour);

    private static int HoursToAcclimatise(int difference) => difference switch
    {
        <= 2 * Hour => 0,
        < 4 * Hour => 48,
        <= 6 * Hour => 72,
        <= 9 * Hour => 96,
        _ => 120,
    };

    private int Farthest(IReadOnlyList<DutyPeriod> trip, string home) =>
        trip.Select(duty => places.Ahead(duty.To, home, duty.Time.End)).MaxBy(Math.Abs);
}

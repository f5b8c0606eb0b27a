using Crewloom.Model;
using Crewloom.Regulations.Packs;

namespace Crewloom.Regulations.Duties;

/// <summary>Turns a pairing or an activity into the duties that a pack judges.</summary>
internal sealed class DutyReader(RulePack pack)
{
    private RegulationSettings Options => pack.Settings.Regulation;

    /// <summary>A pairing's duties, parted at each layover that it spends at base.</summary>
    public static List<List<DutyPeriod>> Trips(IReadOnlyList<DutyPeriod> duties, string home)
    {
        List<List<DutyPeriod>> trips = [];
        foreach (var duty in duties)
        {
            if (trips.Count == 0 || trips[^1][^1].To == home)
            {
                trips.Add([]);
            }

            trips[^1].Add(duty);
        }

        return trips;
    }

    public List<DutyPeriod> DutiesOf(Pairing pairing)
    {
        var facility = pairing.RestFacility;
        if (pairing.Timing.Duties.Count == 0)
        {
            var traits = pairing.Kind switch { PairingKind.Flight => DutyTraits.Flight, PairingKind.Standby => Standby, _ => DutyTraits.Ground };
            var duty = WithoutLegs(pairing.Timing, traits, pairing.Base, traits == DutyTraits.Flight ? pack.Settings.ReleaseTime : 0);
            return [duty with { RestFacility = facility ?? Options.RestFacility }];
        }

        var duties = new List<DutyPeriod>();
        foreach (var listed in pairing.Timing.Duties)
        {
            var duty = Of(listed, facility);
            Append(duties, duty with { Clock = duties.Count == 0 ? duty.Clock : pack.ClockAt(duty, duties) }, pairing.Base);
        }

        return duties;
    }

    public List<DutyPeriod> DutiesOf(Activity activity, string home) => activity.Kind switch
    {
        ActivityKind.Flown => [WithoutLegs(activity.Timing, DutyTraits.Flight, home)],
        ActivityKind.Standby => [WithoutLegs(activity.Timing, Standby, home)],
        _ => activity.IsWork ? [WithoutLegs(activity.Timing, DutyTraits.Ground, home)] : [],
    };

    /// <summary>A duty with legs, for someone acclimatised to where it starts.</summary>
    public DutyPeriod Of(Duty duty, int? restFacility)
    {
        var (sectors, block, end) = (0, 0, duty.Time.End);
        foreach (var leg in duty.Legs.Where(leg => !leg.IsDeadhead))
        {
            (sectors, block, end) = (sectors + 1, block + leg.Time.Length, leg.Time.End);
        }

        var (from, to) = (duty.Legs[0].From, duty.Legs[^1].To);
        return new DutyPeriod(duty.Time, sectors > 0 ? DutyTraits.Flight : DutyTraits.Positioning, from, to)
        {
            Busy = pack.Busy(duty.Time, from, to),
            FlightDuty = duty.Time with { End = end },
            Legs = duty.Legs,
            Sectors = sectors,
            Block = block,
            Breaks = Options.HotelBreak is { } shortest ? [.. Breaks(duty.Legs, end).Where(stay => stay.Time.Length >= shortest)] : [],
            RestFacility = restFacility ?? Options.RestFacility,
        };
    }

    /// <summary>The first rest owed after some duties that the next one cuts short.</summary>
    public RestDue? RestCutShort(IReadOnlyList<DutyPeriod> done, DutyPeriod next, string home) =>
        pack.RestsAfter(done[^1], home).Concat(done[^1].To == home ? pack.RestsOnReturn(Trips(done, home)[^1], home) : [])
            .Where(due => next.Is(due.Before) && next.Busy.Start - done[^1].Busy.End < due.Minutes).Cast<RestDue?>().FirstOrDefault();

    private DutyTraits Standby => Options.AirportStandby ? DutyTraits.AirportStandby : DutyTraits.HomeStandby;

    // A gap too short to be a rest does not end the duty. That is legal if the whole is within the limits of the minimum crew.
    private void Append(List<DutyPeriod> duties, DutyPeriod duty, string home)
    {
        if (duties.Count > 0 && RestCutShort(duties, duty, home) is not null)
        {
            var before = duties[^1];
            var whole = Of(new Duty(before.Time with { End = duty.Time.End }, [.. before.Legs, .. duty.Legs]), duty.RestFacility) with
            {
                Clock = before.Clock,
            };
            if (pack.ExcessOf(whole, extraCrew: 0) is null)
            {
                duties.RemoveAt(duties.Count - 1);
                Append(duties, whole, home);
                return;
            }
        }

        duties.Add(duty);
    }

    private IEnumerable<(TimeRange Time, string Place)> Breaks(IReadOnlyList<Leg> legs, int flightDutyEnd) =>
        from stop in legs.Zip(legs.Skip(1))
        where stop.Second.Time.End <= flightDutyEnd
        let atHotel = stop.First.Time.End + pack.Places.Transfer(stop.First.To)
        select (new TimeRange(atHotel, stop.Second.Time.Start - pack.Places.Transfer(stop.Second.From)), stop.First.To);

    private DutyPeriod WithoutLegs(Timing timing, DutyTraits traits, string home, int release = 0)
    {
        var (time, block, flies) = (timing.Time, timing.Total(HourKind.Block), traits == DutyTraits.Flight);
        var minutes = Math.Max(timing.Total(HourKind.Duty), block);

        // Layovers default to the midnights crossed, so they are believed only where the time has room for one.
        var hasRoom = flies ? time.Length >= block + pack.Rest.Value + (2 * pack.Settings.ReportTime) : minutes < time.Length;
        var isSingle = time.Length <= Clock.MinutesPerDay && (timing.Layovers == 0 || !hasRoom);

        // Duty defaults to the whole time away, but a layover is at least a rest.
        var layovers = flies && !isSingle && minutes == time.Length ? Math.Min(minutes - block, timing.Layovers * pack.Rest.Value) : 0;
        return new DutyPeriod(time, traits, home, home)
        {
            Busy = pack.Busy(time, home, home),
            FlightDuty = time with { End = Math.Max(time.Start + 1, time.End - release) },
            Idle = time.Length - minutes + layovers,
            Sectors = flies ? 1 : 0,
            Block = block,
            IsSingle = isSingle,
        };
    }
}

using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Search;
using static System.FormattableString;

namespace Crewloom.Formats.Demo;

/// <summary>The demo airline's pairings: rotations that repeat through the month, and standby.</summary>
internal sealed class DemoTimetable(DayRange period, Rng random)
{
    private const int Hour = Clock.MinutesPerHour;
    private const int Day = Clock.MinutesPerDay;

    /// <summary>With teams of two or three, this gives each pilot about twelve days of flying a month.</summary>
    private const double PilotsPerDailyRotationDay = 6.2;

    private readonly List<Planned> _pairings = [];
    private int _flightNumber = 1000;

    public Table Pairings => Table.Of("pairings", ["id", "base", "kind", "start", "end", "complement", "requires", "tags"],
        Numbered.Select(each => (string[])[each.Id, each.Pairing.Base, .. each.Pairing.Cells]));

    public Table Legs => Table.Of("legs", ["pairing", "duty", "flight", "from", "to", "departure", "arrival", "deadhead"],
        from each in Numbered
        from leg in each.Pairing.Legs
        let midnight = each.Pairing.Day * Day
        select new[] { each.Id, leg.DutyLabel, leg.Flight, leg.From, leg.To, Time(midnight + leg.Time.Start), Time(midnight + leg.Time.End), "" });

    /// <summary>A plain day trip of the first base in the middle of the month.</summary>
    public string LineCheck => Numbered.First(each => each.Pairing.Day == period.First + 14).Id;

    private IEnumerable<(string Id, Planned Pairing)> Numbered =>
        _pairings.OrderBy(pairing => pairing.Day).Select((pairing, index) => (Invariant($"P{index + 1:0000}"), pairing));

    /// <summary>A time on the wall clock, in minutes since 1970.</summary>
    public static string Time(int minute) => CleanText.Of(new WallTime(minute, null));

    public void AddBase(DemoBase home, double pilots)
    {
        Func<DemoBase, Rotation>[] patterns = [Turn, Overnight, FourLegs, PlateauTurn, RedEye, ThreeDays, Turn, FourLegs];
        for (var (index, daysLeft) = (0, pilots / PilotsPerDailyRotationDay); index == 0 || daysLeft > 0.5; index++)
        {
            var rotation = patterns[index % patterns.Length](home);
            var days = (rotation.Legs[^1].Time.End / Day) + 1;
            var everyNthDay = days > 2 || days > daysLeft + 0.5 ? days : 1;
            string[] cells = ["flight", "", "", DemoRules.Narrowbody, rotation.Tag == "plateau" ? "plateau" : "", rotation.Tag];
            _pairings.AddRange(period.All.Where(day => (day - period.First) % everyNthDay == 0)
                .Select(day => new Planned(home.Code, day, cells, rotation.Legs)));
            daysLeft -= days / everyNthDay;
        }

        _pairings.AddRange(
            from day in period.All
            from complement in (string[])["standby-captain", "standby-officer"]
            select new Planned(
                home.Code, day, ["standby", Time((day * Day) + (6 * Hour)), Time((day * Day) + (14 * Hour)), complement, "", "standby"], []));
    }

    private Rotation Turn(DemoBase home) => new([.. OutAndBack(home, Any(home.Far), Between(7, 15), 1)]);

    private Rotation PlateauTurn(DemoBase home) =>
        home.Plateau.Length == 0 ? Turn(home) : new([.. OutAndBack(home, Any(home.Plateau), Between(6, 8), 1)], "plateau");

    private Rotation RedEye(DemoBase home) => new([.. OutAndBack(home, Any(home.Far), Between(21, 23), 1)], "redeye");

    private Rotation FourLegs(DemoBase home)
    {
        var first = OutAndBack(home, Any(home.Near), Between(7, 11), 1);
        return new([.. first, .. OutAndBack(home, Any(home.Near), NextDeparture(first[1]), 1)]);
    }

    private Rotation Overnight(DemoBase home) => Away(home, nights: 1);

    private Rotation ThreeDays(DemoBase home) => Away(home, nights: 2);

    // Out in the evening after a short turn. Each later day starts with the flight home, and all but the last end down the route again.
    private Rotation Away(DemoBase home, int nights)
    {
        var (legs, stop) = (OutAndBack(home, Any(home.Near), Between(11, 13), 1).ToList(), Any(home.Far));
        for (var night = 1; night <= nights; night++)
        {
            legs.Add(Fly(home.Code, stop.Code, NextDeparture(legs[^1]), stop.Minutes, night));
            legs.Add(Fly(stop.Code, home.Code, (night * Day) + Between(12, 14), stop.Minutes, night + 1));
            stop = Any(home.Far);
        }

        return new([.. legs]);
    }

    private Leg[] OutAndBack(DemoBase home, Destination airport, int departure, int duty)
    {
        var outward = Fly(home.Code, airport.Code, departure, airport.Minutes, duty);
        return [outward, Fly(airport.Code, home.Code, NextDeparture(outward), airport.Minutes, duty)];
    }

    private Leg Fly(string from, string to, int departure, int minutes, int duty)
    {
        var arrival = departure + minutes + (5 * random.Below(4)) - 10;
        return new Leg(Invariant($"XX{++_flightNumber}"), from, to, new(departure, arrival), DutyLabel: Invariant($"{duty}"));
    }

    private int NextDeparture(Leg previous) => previous.Time.End + 50 + (5 * random.Below(4));

    private int Between(int firstHour, int lastHour) => (firstHour * Hour) + (5 * random.Below((lastHour - firstHour) * Hour / 5));

    private Destination Any(Destination[] airports) => random.Pick<Destination>(airports);

    /// <summary>Legs timed from the midnight of the first day.</summary>
    private sealed record Rotation(Leg[] Legs, string Tag = "");

    private sealed record Planned(string Base, int Day, string[] Cells, Leg[] Legs);
}

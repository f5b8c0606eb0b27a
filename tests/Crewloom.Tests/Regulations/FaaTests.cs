using Crewloom.Testing;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

public sealed class FaaTests
{
    [Theory]
    [InlineData("00:00 04:59 20:00 23:59", 8)]
    [InlineData("05:00 19:59", 9)]
    public void TableABoundsFlightTime(string reports, int hours) => Assert.All(reports.Split(' '), report =>
        AssertEdge("flight_time", over => Pilots(Faa).With(settings => settings with { ReportTime = 30 })
            .Trip("P", Leg("PEK-SHA", Pilots(Faa).At($"5 {report}") + 30, (hours * 60) + over)).Faults()));

    [Theory]
    [InlineData("00:00 03:59", 9.0, 9.0, 9.0, 9.0, 9.0, 9.0, 9.0)]
    [InlineData("04:00 04:59", 10.0, 10.0, 10.0, 10.0, 9.0, 9.0, 9.0)]
    [InlineData("05:00 05:59", 12.0, 12.0, 12.0, 12.0, 11.5, 11.0, 10.5)]
    [InlineData("06:00 06:59", 13.0, 13.0, 12.0, 12.0, 11.5, 11.0, 10.5)]
    [InlineData("07:00 11:59", 14.0, 14.0, 13.0, 13.0, 12.5, 12.0, 11.5)]
    [InlineData("12:00 12:59", 13.0, 13.0, 13.0, 13.0, 12.5, 12.0, 11.5)]
    [InlineData("13:00 16:59", 12.0, 12.0, 12.0, 12.0, 11.5, 11.0, 10.5)]
    [InlineData("17:00 21:59", 12.0, 12.0, 11.0, 11.0, 10.0, 9.0, 9.0)]
    [InlineData("22:00 22:59", 11.0, 11.0, 10.0, 10.0, 9.0, 9.0, 9.0)]
    [InlineData("23:00 23:59", 10.0, 10.0, 10.0, 9.0, 9.0, 9.0, 9.0)]
    public void TableBBoundsTheFlightDutyPeriod(string reports, params double[] hours) => Assert.All(reports.Split(' '), report =>
        Assert.All(Enumerable.Range(1, 8), legs =>
            AssertEdge("fdp", over => Pilots(Faa).Duty("P", $"5 {report}", (int)(hours[Math.Min(legs, 7) - 1] * 60) + over, legs).Faults())));

    [Theory]
    [InlineData("00:00 05:59 17:00 23:59", 15.0, 17.0, 14.0, 15.5, 13.0, 13.5)]
    [InlineData("06:00 06:59 13:00 16:59", 16.0, 18.5, 15.0, 16.5, 14.0, 14.5)]
    [InlineData("07:00 12:59", 17.0, 19.0, 16.5, 18.0, 15.0, 15.5)]
    public void TableCBoundsAnAugmentedCrew(string reports, params double[] hours) => Assert.All(reports.Split(' '), report =>
        Assert.All(hours.Index(), column => AssertEdge("augmented_fdp", over => Pilots(Faa).Duty("P", $"5 {report}", (int)(column.Item * 60) + over,
            cells: $"complement={(column.Index % 2 == 0 ? "three" : "four")}; rest_facility={(column.Index / 2) + 1}").Faults())));

    [Fact]
    public void TableCAllowsThreeSegmentsAndNeedsNoSecondCaptain() =>
        AssertEdge("augmented_legs", over => Pilots(Faa).Complement("officers", "CAP,FO,FO")
        .Duty("P", "5 08:00", 16 * 60, 3 + over, cells: "complement=officers; rest_facility=1").Faults());

    // Out to 75° west, arriving at 14:00 on the 5th. The next report is on the 6th or 7th.
    [Theory]
    [InlineData("U_5", "6 08:00", 13.5)] // Not acclimated: the base's 08:00, less half an hour.
    [InlineData("U_4", "6 08:00", 14.0)] // 60° is the same theater.
    [InlineData("U_5", "7 01:59", 8.5)] // A minute short of 36 hours: the base's 01:59, less half an hour.
    [InlineData("U_5", "7 02:00", 12.0)] // Acclimated: 21:00 there.
    public void AcclimationPicksTheClock(string abroad, string report, double hours) => AssertEdge("fdp", over =>
    {
        var scenario = Pilots(Faa).With(settings => settings with { LayoverGap = 15 * 60 });
        return scenario.Trip("P", $"PEK-{abroad} 5 08:00 6:00, {DutyLegs(scenario.At(report), (int)(hours * 60) + over, 1, 60, abroad)}").Faults();
    });

    [Fact]
    public void SeventyTwoHoursInATheaterAcclimate() => AssertEdge("fdp", over =>
    {
        // At 14:00 on the 8th it is 09:00 there, for 14 hours; a minute sooner, the base's 13:59 gives 11:30.
        var scenario = Pilots(Faa).With(settings => settings with { LayoverGap = 15 * 60 });
        var last = DutyLegs(scenario.At("8 14:00") - over, 14 * 60, 1, 60, "U_5");
        return scenario.Trip("P", $"PEK-U_5 5 08:00 6:00, U_5-U_5 6 14:00 1:00, U_5-U_5 7 14:00 1:00, {last}").Faults();
    });

    [Theory]
    [InlineData("ANC", "acclimation_rest")]
    [InlineData("LAX", "")]
    public void ATheaterIsMeasuredInLongitude(string abroad, string broken) => Assert.Equal(broken, Pilots(Faa, zone: "America/New_York")
        .Trip("OUT", $"PEK-{abroad} 1 08:00 6:00, {abroad}-PEK 3 14:00 6:00").Daily([5], "07:59").BrokenByFlyingAll());

    [Theory]
    [InlineData(0, "6 08:00")]
    [InlineData(60, "6 08:00")]
    [InlineData(90, "6 09:00")]
    public void RestIsTenHoursFromReleaseWithEightForSleep(int transfer, string earliest) => AssertEdge("rest", over => Pilots(Faa)
        .Reading(law => law with { TransferTime = transfer }).Duty("A", "5 18:00", 240)
        .Duty("B", Utc(Pilots(Faa).At(earliest) - over), 240).BrokenByFlyingAll());

    [Fact]
    public void ThirtyHoursAreFreeInTheLast168()
    {
        AssertEdge("weekly_rest", over => Pilots(Faa).Activity("C", "ground", "1", "6")
            .Daily([6], over == 0 ? "18:00" : "18:01").BrokenByFlyingAll());
        AssertEdge("weekly_rest", over => Pilots(Faa).Activity("C", "ground", "1", "8")
            .Daily([9], over == 0 ? "06:00" : "05:59").BrokenByFlyingAll());
    }

    [Theory]
    [InlineData("8 16:00", "11 07:00")] // 56 hours end at 00:00, but the third night at 07:00.
    [InlineData("9 00:00", "11 08:00")]
    public void ALongFarTripEarnsFiftySixHoursAndThreeNights(string arrival, string earliest) => AssertEdge("time_zone_rest", over =>
    {
        var scenario = Pilots(Faa);
        return scenario.Trip("FAR", $"PEK-U_5 1 08:00 6:00, {Leg("U_5-PEK", scenario.At(arrival) - 360, 360)}")
            .Duty("NEXT", Utc(scenario.At(earliest) - over), 240).BrokenByFlyingAll();
    });

    [Fact]
    public void ADeadheadBeyondTableBEarnsARestAsLong() => AssertEdge("deadhead_rest", over =>
        Pilots(Faa).Trip("DH", "PEK-SHA 5 08:00 14:00 dh").Daily([6], over == 0 ? "13:00" : "12:59").BrokenByFlyingAll());

    [Theory]
    [InlineData(3, 241, "")]
    [InlineData(4, 241, "consecutive_nights")]
    [InlineData(4, 240, "")]
    public void ThreeNightsInARowMayTouchTheCircadianLow(int nights, int minutes, string broken) =>
        Assert.Equal(broken, Pilots(Faa).Daily(Enumerable.Range(1, nights), "22:00", minutes).BrokenByFlyingAll());

    [Theory]
    [InlineData(5, "")]
    [InlineData(6, "consecutive_nights")]
    public void FiveNightsMayIfEachHasABreak(int nights, string broken) => Assert.Equal(broken, Enumerable.Range(1, nights)
        .Aggregate(Pilots(Faa).Reading(law => law with { HotelBreak = 120 }), (scenario, day) =>
            scenario.Trip($"P{day}", $"PEK-SHA {day} 22:00 1:00, SHA-PEK {day + 1} 01:00 2:00")).BrokenByFlyingAll());

    // The report is at 19:00, when Table B allows 12 hours, and the break starts at midnight.
    [Theory]
    [InlineData("03:00", "5:00", "")]
    [InlineData("02:59", "5:00", "fdp")]
    [InlineData("04:00", "5:00", "")]
    [InlineData("04:01", "5:00", "fdp")]
    public void ASplitDutyLeavesOutThreeNightHoursWithinFourteen(string departure, string block, string faults) => Assert.Equal(faults, Pilots(Faa)
        .Reading(law => law with { HotelBreak = 60 }).Trip("P", $"PEK-SHA 5 20:00 4:00, SHA-PEK 6 {departure} {block}").Faults());

    [Theory]
    [InlineData(true, "fdp", "5 13:00", "6 01:00")]
    [InlineData(false, "standby", "5 13:00", "6 03:00")]
    public void ReserveIsBounded(bool atAirport, string rule, string start, string end) => AssertEdge(rule, over => Pilots(Faa)
        .Reading(law => law with { AirportStandby = atAirport })
        .Pairing("S", start, Utc(Pilots(Faa).At(end) + over), cells: "kind=standby").Faults());
}

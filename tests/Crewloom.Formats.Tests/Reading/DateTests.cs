using NodaTime;

namespace Crewloom.Formats.Tests.Reading;

public sealed class DateTests
{
    [Theory]
    [InlineData("2027/3/18 7:00")]
    [InlineData("2027.03.18 07:00:00")]
    [InlineData("2027-03-18T07:00")]
    [InlineData("2027年3月18日 7时00分")]
    [InlineData("2027年3月18日（周四）上午7:00")]
    [InlineData("２０２７－０３－１８　０７：００")]
    [InlineData("3月18日 7:00")]
    [InlineData("18MAR27 0700")]
    [InlineData("18MAR 07:00")]
    [InlineData("18-Mar-2027 07:00")]
    [InlineData("Thu, March 18, 2027 7:00 AM")]
    [InlineData("18/03/2027 07:00")]
    [InlineData("3/18/27 7:00 am")]
    [InlineData("18.03.27 07.00")]
    [InlineData("03-18 07:00")]
    [InlineData("20270318 0700")]
    [InlineData("46464.291666667")]
    public void ATimeMayBeWritten(string text) => Sample.Clean.Replacing("pairings", "2027-03-18 07:00", $"\"{text}\"").ShouldReadAsClean();

    [Theory]
    [InlineData("2027-03-17T23:00:00Z")]
    [InlineData("2027-03-17 23:00 UTC")]
    [InlineData("2027-03-18T07:00:00.000+0800")]
    [InlineData("2027-03-17 6:00 PM GMT-5")]
    [InlineData("2027-03-18 04:30+05:30")]
    public void ATimeMayCarryItsOffset(string text) => Assert.Equal(
        Instant.FromUtc(2027, 3, 17, 23, 0), Sample.Clean.Replacing("pairings", "2027-03-18 07:00", text).Load().Require().Pairings[1].Start);

    [Theory]
    [InlineData("2027-02-30 07:00")]
    [InlineData("2027-03-18 25:00")]
    [InlineData("2027-03-18 07:60")]
    [InlineData("2027-03-18 07:00+1")]
    [InlineData("9999-03-18 07:00")]
    [InlineData("07:00")]
    [InlineData("soon")]
    public void WhatIsNoTimeIsRefused(string text) =>
        Sample.Clean.Replacing("pairings", "2027-03-18 07:00", text).Error("row 3, column start", text, "not a date and time");

    [Theory]
    [InlineData("22APR71")]
    [InlineData("22/4/71")]
    [InlineData("1971-04-22 00:00:00")]
    [InlineData("26045")]
    public void ABirthDateLiesInThePast(string text) => Sample.Clean.Replacing("crew", "1971-04-22", text).ShouldReadAsClean();

    [Theory]
    [InlineData("04/03/2027", "13/03/2027", "2027-03-04 08:00")]
    [InlineData("04/03/2027", "03/13/2027", "2027-04-03 08:00")]
    [InlineData("03/03/2027", "04/04/2027", "2027-03-03 08:00")]
    [InlineData("03-04", "03-11", "2027-03-04 08:00")]
    [InlineData("04-03", "11-03", "2027-03-04 08:00")]
    public void TheWholeColumnDecidesTheOrder(string first, string second, string start) =>
        Assert.Equal(start, Leave(first, second).Column("activities", "start")[0]);

    [Fact]
    public void AnAmbiguousColumnNamesTheSettingOnce()
    {
        var errors = Leave("04/03/2027", "05/03/2027").Load().Errors;

        Assert.Equal(["start", "end"], errors.Select(error => error.Column));
        Assert.Contains("2027-04-03 (mdy) or 2027-03-04 (dmy). Add the setting date_order", errors[0].Text.English);
    }

    [Theory]
    [InlineData("date_order,dmy", "2027-03-04 08:00")]
    [InlineData("日期顺序,月日年", "2027-04-03 08:00")]
    public void TheSettingDecidesWhatTheColumnCannot(string setting, string start) =>
        Assert.Equal(start, Leave("04/03/2027", "05/03/2027").Adding("settings", setting).Column("activities", "start")[0]);

    [Fact]
    public void ADateInTheOtherOrderThanItsColumnIsRefused()
    {
        var errors = Leave("24/03/2027", "25/03/2027", "03/26/2027").Load().Errors;

        Assert.Equal([4, 4], errors.Select(error => error.Row));
        Assert.Contains("in the order dmy", errors[0].Text.English);
    }

    [Fact]
    public void AMissingYearComesFromThePeriodAcrossNewYear()
    {
        var sample = Leave("12-30", "01-02").Replacing("settings", "2027-03-01", "2027-01-01");

        Assert.Equal(["2026-12-30 08:00", "2027-01-02 08:00"], sample.Column("activities", "start"));
    }

    [Fact]
    public void AnEndDateAloneIncludesItsDayAndSaysSo()
    {
        var sample = Sample.Clean.Replacing("activities", "2027-03-22 00:00,2027-03-25 00:00", "2027-03-22,2027-03-24");

        sample.Warning("including that whole day", "end_dates");
        Assert.Equal("2027-03-25 00:00", sample.Adding("settings", "end_dates,inclusive").Column("activities", "end")[0]);
        Assert.Equal("2027-03-24 00:00", sample.Adding("settings", "end_dates,exclusive").Column("activities", "end")[0]);
    }

    [Fact]
    public void AWholeSerialAmongFractionsIsAMidnight() => Sample.Clean
        .Replacing("activities", "2027-03-25 00:00", "46471").Replacing("activities", "2027-02-27 17:00", "46445.7083333").ShouldReadAsClean();

    [Theory]
    [InlineData("2027-03-28 01:30", "skips it")]
    [InlineData("2027-10-31 01:30", "2027-10-31 01:30+01:00 for the first or 2027-10-31 01:30Z for the second")]
    public void ATimeThatAClockChangeSkipsOrRepeatsIsRefused(string time, string cause) => Sample.Clean.Adding("settings", "time_zone,Europe/London")
        .Adding("activities", $"00201,off,{time},2027-11-01 00:00,").Error("row 4, column start", time, cause);

    [Theory]
    [InlineData("utc+8", "Etc/GMT-8")]
    [InlineData("北京时间", "Asia/Shanghai")]
    [InlineData("america/new york", "America/New_York")]
    public void AZoneMayBeWritten(string text, string id) => Assert.Equal(id, Sample.Clean.Adding("settings", $"时区,{text}").Load().Require().Zone.Id);

    [Fact]
    public void LegTimesMayBeLocalToEachAirport()
    {
        var sample = Sample.Clean.Adding("settings", "leg_times,local").With("airports", "airport,time_zone\nSHA,\nPEK,Asia/Bangkok");

        Assert.Equal(["2027-03-14 10:15+07:00", "2027-03-14 13:35"], sample.Column("legs", "arrival"));
        Assert.Equal(3.25, sample.Load().Require().Pairings[0].BlockHours);
        Assert.Equal("", sample.Tables().Setting("leg_times"));
    }

    [Fact]
    public void LocalTimesAtAnUnlistedAirportGetAWarning() => Sample.Clean.Adding("settings", "leg_times,local").Warning("\"SHA\"", "Asia/Shanghai");

    [Fact]
    public void AHeadingMayNameItsClock() => Assert.Equal(
        Instant.FromUtc(2027, 3, 14, 7, 0),
        Sample.Clean.Replacing("legs", "departure,arrival", "STD (UTC),STA (UTC)").Load().Require().Pairings[0].Start);

    [Fact]
    public void ATimetableHasOneDateAndArrivesNextDay()
    {
        var sample = Sample.Clean.With("legs", "任务环号,日期,起飞时间,到达时间\nP1,2027/3/14,740,0955\nP1,2027/3/14,23:10,01:30+1");

        Assert.Equal(["2027-03-14 07:40", "2027-03-14 23:10"], sample.Column("legs", "departure"));
        Assert.Equal(["2027-03-14 09:55", "2027-03-15 01:30"], sample.Column("legs", "arrival"));
    }

    private static Sample Leave(params string[] dates) =>
        Sample.Clean.With("activities", $"crew,kind,start,end\n{string.Join('\n', dates.Select(date => $"00102,leave,{date} 08:00,{date} 18:00"))}");
}

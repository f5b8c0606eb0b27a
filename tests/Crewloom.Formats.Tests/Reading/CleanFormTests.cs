using System.Globalization;
using Crewloom.Formats.Demo;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using NodaTime;

namespace Crewloom.Formats.Tests.Reading;

public sealed class CleanFormTests
{
    private static readonly Scenario Scenario = Sample.Clean.Load().Require();

    [Fact]
    public void APairingTakesItsTimesFromItsLegs()
    {
        var pairing = Scenario.FindPairing("P1")!;

        // Report an hour before 08:00 and release 15 minutes after 13:35, in UTC+8. The deadhead is not block.
        Assert.Equal((Instant.FromUtc(2027, 3, 13, 23, 0), Instant.FromUtc(2027, 3, 14, 5, 50)), (pairing.Start, pairing.End));
        Assert.Equal((2.25, 410, 1.5), (pairing.BlockHours, pairing.Timing.Total(HourKind.Duty), pairing.Priority));
    }

    [Fact]
    public void APairingWithoutLegsTakesTheDefaults()
    {
        var timing = Scenario.FindPairing("P2")!.Timing;

        Assert.Equal(
            (570, 570, 2010, 1), (timing.Total(HourKind.Block), timing.Total(HourKind.Credit), timing.Total(HourKind.Duty), timing.Layovers));
    }

    [Fact]
    public void CrewKeepTheirZerosPriorsAndCover()
    {
        var (first, second, third) = (Scenario.Crew[0], Scenario.Crew[1], Scenario.Crew[2]);

        Assert.Equal(("00101", "CAP", 2.5), (first.Id, first.Rank, first.Priors[Measure.Block]));
        Assert.Equal(["F2", "F1", "FO"], first.Grade.Covers);
        Assert.Equal((0.5, true, false), (second.Fte, second.CountsInFairness, third.CountsInFairness));
    }

    [Fact]
    public void RulesAndWeightsAreRead()
    {
        var parts = Scenario.Parts;

        Assert.Equal([(720, ""), (5790, "month"), (2, "7d")], parts.Limits.Select(limit => (limit.Value, limit.Window.ToString())));
        Assert.Equal((TeamRuleKind.MaxSum, 110, "age"), (parts.TeamRules[1].Kind, parts.TeamRules[1].Value, parts.TeamRules[1].SumColumn));
        Assert.Equal([new(Measure.Block, 1), new(new(MeasureKind.Tag, "redeye"), 0.5)], parts.Objectives.Spreads);
        Assert.Equal((0, 0.001), (parts.Objectives.Downgrades, parts.Objectives.CrewHours));
        Assert.Equal([2.5, 1], parts.Requests.Select(request => request.Weight));
        Assert.Equal(40, Assert.Single(parts.Airports).TransferTime);
    }

    [Theory]
    [InlineData("00201,plateau,2027-03-18,", "00201", true)]
    [InlineData("00201,plateau,2027-03-19,", "00201", false)]
    [InlineData("00102,plateau,,2027-03-19", "00102", true)]
    [InlineData("00102,plateau,,2027-03-18", "00102", false)]
    public void ADatedQualificationMustLastThePairingAndOverridesTheUndatedOne(string row, string person, bool holds)
    {
        var scenario = Sample.Clean.With("qualifications", $"crew,qualification,from,until\n{row}").Load().Require();

        Assert.Equal(holds, scenario.FindCrew(person)!.Holds("plateau", scenario.FindPairing("P2")!.Days));
    }

    [Fact]
    public void ObjectivesWithNoRowsAreTheDefault() =>
        Assert.Same(Objectives.Default, Sample.Clean.With("objectives", "term,weight").Load().Require().Parts.Objectives);

    [Fact]
    public void FlightsStandInForPairings()
    {
        var scenario = Sample.Clean.Without("pairings", "legs", "pinned").Adding("settings", "max_duty_legs,6\nmin_connection,0:35")
            .With("flights", "flight,from,to,departure,arrival,tags,rest_facility\nXX1,SHA,PEK,2027-03-14 08:00,2027-03-14 10:15,redeye,2")
            .Load().Require();

        var flight = Assert.Single(scenario.Parts.Flights);
        Assert.Equal((135, "two", 2), (flight.Time.Length, flight.Complement.Name, flight.RestFacility));
        Assert.Equal(new PairingLimits { MaxDutyLegs = 6, MinConnection = 35 }, scenario.Settings.PairingLimits);
    }

    [Fact]
    public void CleaningChangesNothingInACleanScenario()
    {
        var tables = new DemoAirline().Tables();

        Assert.Equal(Sample.Dump(tables), Sample.Dump(ScenarioReader.Load(tables).Tables));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("th-TH")]
    public void TheSystemsCultureMakesNoDifference(string culture)
    {
        var (expected, usual) = (Sample.Dump(Sample.Clean.Tables()), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            var messy = Sample.Clean.Replacing("limits", "96:30", "96.5").Replacing("crew", "id,", "ID,").Replacing("legs", "2027-03-14", "14MAR27");
            Assert.Equal(expected, Sample.Dump(messy.Tables()));
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Fact]
    public void EditsGiveANewSetAndLeaveTheOldOne()
    {
        var tables = Sample.Clean.Tables();

        var edited = tables.WithSetting("end", "2027-04-15").WithSetting("layover_gap", "6:00")
            .Append("pinned", ["crew", "pairing"], [["00102", "P2"]]);
        edited = edited.With(edited["crew"].WithCell(2, "fleet", "A320")).Without("limits");

        var scenario = ScenarioReader.Load(edited).Require();
        Assert.Equal((new LocalDate(2027, 4, 15), 360), (scenario.End, scenario.Settings.LayoverGap));
        Assert.Equal([new("P1", "00101"), new("P2", "00102")], scenario.Parts.Pinned);
        Assert.Equal(["", "", "A320"], scenario.Crew.Select(person => person.Columns["fleet"]));
        Assert.Empty(scenario.Parts.Limits);
        Assert.Equal(Sample.Dump(Sample.Clean.Tables()), Sample.Dump(tables));
    }

    [Fact]
    public void TheLibraryThrowsWithEveryProblem()
    {
        var texts = new Dictionary<string, string>(Sample.Texts) { ["limits"] = "rule,value\nmin_rest,soon\nmin_rust,9:00" };

        var failure = Assert.Throws<InputException>(() => ScenarioReader.FromCsv(texts));

        Assert.Equal(
            [("limits", 2, "value", "soon"), ("limits", 3, "rule", "min_rust")], failure.Problems.Select(p => (p.Table, p.Row, p.Column, p.Value)));
        Assert.Throws<InputException>(() => Table.FromCsv("crew", "id,base\n\"1,SHA"));
    }
}

using Crewloom.Formats.Carry;
using Crewloom.Formats.Demo;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Testing;

namespace Crewloom.Formats.Tests.Carry;

public sealed class CarryTablesTests
{
    private static ScenarioBuilder March => new ScenarioBuilder().Crew("A", cells: "prior_block=10:00").Crew("B/Leaver")
        .Trip("Night", "PEK-SHA 31 23:00 2:00, SHA-PEK 32 14:00 2:00");

    private static TableSet April => TableSet.FromCsv(new Dictionary<string, string>
    {
        ["settings"] = "setting,value\nstart,2027-04-01\nend,2027-04-30",
        ["crew"] = "id,base,grade,phone\nA,PEK,CAP,123\nB,PEK,CAP,\nNew,PEK,CAP,",
        ["combinations"] = "complement,option,CAP\nsolo,1,CAP",
        ["pairings"] = "id,base,complement,start,end,block\nQ,PEK,solo,2027-04-01 03:00,2027-04-01 06:00,2:00",
        ["activities"] = "crew,kind,start,end\nB,leave,2027-04-10 00:00,2027-04-12 00:00",
    });

    [Fact]
    public void AFlightAcrossTheMonthsEndIsSplitAtMidnightAndItsLayoverStaysBlocked() => Assert.Equal(
        [
            "B,leave,2027-04-10 00:00,2027-04-12 00:00,,,,",
            "A,flown,2027-03-31 22:00,2027-04-01 00:00,1:00,2:00,1:00,Night",
            "A,flown,2027-04-01 00:00,2027-04-01 01:00,1:00,1:00,1:00,Night",
            "A,off,2027-04-01 01:00,2027-04-01 13:00,0:00,0:00,0:00,Night",
            "A,flown,2027-04-01 13:00,2027-04-01 16:00,2:00,3:00,2:00,Night",
        ],
        Rows(Carry(March, "Night:A", April), "activities"));

    [Fact]
    public void PriorsGrowByThePeriodsWorkAndANewcomerStartsAtTheMean() => Assert.Equal(
        ["A,PEK,CAP,123,14:00,1", "B,PEK,CAP,,0:00,0", "New,PEK,CAP,,7:00,0.5"], Rows(Carry(March, "Night:A", April), "crew"));

    [Fact]
    public void CarryingAgainReplacesWhatWasCarried()
    {
        var once = Carry(March, "Night:A", April);

        Assert.Equal(Rows(once, "activities", "crew"), Rows(Carry(March, "Night:A", once), "activities", "crew"));
        Assert.Equal(Rows(Carry(March, "Night:B", April), "activities", "crew"), Rows(Carry(March, "Night:B", once), "activities", "crew"));
    }

    [Fact]
    public void OldHistoryIsSummedByMonthAndWhatTheNextPeriodHasIsNotRepeated()
    {
        var march = March.Activity("B", "flown", "2027-02-03 08:00", "2027-02-03 12:00", "3:00")
            .Activity("B", "flown", "2027-02-20 08:00", "2027-02-20 13:00", "4:00")
            .Activity("B", "leave", "2027-04-10", "2027-04-12").Activity("B", "hours", "2025-01-01", "2026-01-01", "800:00");

        Assert.Equal(
            ["B,leave,2027-04-10 00:00,2027-04-12 00:00,,,,", "B,hours,2027-02-03 08:00,2027-02-20 13:00,7:00,9:00,7:00,history"],
            Rows(Carry(march, "", April), "activities"));
    }

    [Fact]
    public void ThePlannerIsToldOfLeaversNewcomersAndPinsThatNowClash()
    {
        var notes = CarryTables.Into(April.Append("pinned", ["pairing", "crew"], [["Q", "A"]]), March.Build(), Notation.RosterOf("Night:A"))
            .Result.Notes;

        Assert.Collection(
            notes.Select(note => note.English),
            note => Assert.EndsWith("not carried: Leaver.", note, StringComparison.Ordinal),
            note => Assert.EndsWith("mean: New.", note, StringComparison.Ordinal),
            note => Assert.Contains("Q overlaps", note, StringComparison.Ordinal));
    }

    [Fact]
    public void APeriodThatDoesNotComeAfterIsRefused() =>
        Assert.Throws<InputException>(() => Carry(March, "Night:A", April.WithSetting("start", "2027-03-31")));

    [Theory]
    [InlineData("none")]
    [InlineData("ccar-121")]
    public void OverThreeMonthsNoLimitBreaksAtABoundaryAndPriorsEvenOutTheHours(string pack)
    {
        var (withPriors, without) = (ThreeMonths(pack, keepsPriors: true), ThreeMonths(pack, keepsPriors: false));

        Assert.Empty(withPriors.Violations);
        Assert.Empty(without.Violations);
        Assert.True(withPriors.SpreadOf(Measure.Block).Pooled < without.SpreadOf(Measure.Block).Pooled);
    }

    private static TableSet Carry(ScenarioBuilder scenario, string roster, TableSet next) =>
        CarryTables.Into(next, scenario.Build(), Notation.RosterOf(roster)).Tables;

    private static string[] Rows(TableSet tables, params string[] names) =>
        [.. names.SelectMany(name => tables[name].Rows).Select(row => string.Join(',', row.Cells))];

    // Solves each month after a carry, and judges the three rosters as one, in a scenario that has no boundary and no carried row.
    private static Evaluation ThreeMonths(string pack, bool keepsPriors)
    {
        var months = Enumerable.Range(3, 3).Select(month => Month(month, pack)).ToList();
        var (assignments, tables) = (new List<Assignment>(), months[0]);
        foreach (var next in months.Skip(1).Append(null))
        {
            var scenario = ScenarioReader.Load(tables).Require();
            var roster = Solver.Solve(scenario, new SolveOptions { Iterations = 600, Threads = 1 }).Roster;
            assignments.AddRange(roster.Assignments.Select(each => each with { PairingId = $"{scenario.Start.Month}-{each.PairingId}" }));
            tables = next is null ? tables : CarryTables.Into(next, scenario, roster).Tables;
            tables = keepsPriors ? tables : tables.With(months[0]["crew"]);
        }

        var parts = months.Select(month => ScenarioReader.Load(month).Require().Parts).ToList();
        return Evaluation.Of(
            new Scenario(parts[0] with
            {
                Settings = parts[0].Settings with { Period = parts[0].Settings.Period with { Last = parts[^1].Settings.Period.Last } },
                Pairings = [.. parts.Index()
                    .SelectMany(month => month.Item.Pairings, (month, pairing) => pairing with { Id = $"{month.Index + 3}-{pairing.Id}" })],
                Activities = [.. parts.SelectMany(month => month.Activities)],
                Limits = [.. parts[0].Limits.Where(limit => limit.Window.Kind != WindowKind.Period)],
            }),
            new Roster(assignments));
    }

    // The same people every month, with history only before the first.
    private static TableSet Month(int month, string pack)
    {
        TableSet Demo(int number) => new DemoAirline { Month = new(2027, number), Regulation = pack }.Tables();
        var tables = Demo(month);
        var activities = tables["activities"];
        return tables.Without("pinned").Without("requests").With(Demo(3)["crew"]).With(Table.FromCsv("objectives", "term,weight\nspread:block,1"))
            .With(activities.Where(row => month == 3 || activities.Cell(row, "kind") == "leave"));
    }
}

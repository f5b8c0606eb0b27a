using System.IO.Compression;
using System.Text.Json;
using ClosedXML.Excel;
using Crewloom.Formats;
using Crewloom.Formats.Demo;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Cli.Tests;

public sealed class AdviceCommandTests : IDisposable
{
    private const string Sick = "crew,kind,start,end\nA,leave,2027-03-10 00:00,2027-03-14 00:00\n";

    private readonly Scratch _files = new();

    public AdviceCommandTests()
    {
        WriteMonth("march", "03");
        WriteMonth("april", "04");
        _files.Write("roster.csv", "pairing,crew\nP1,A\nP2,A\nP3,B\n");
    }

    private string March => _files["march"];

    private string Roster => _files["roster.csv"];

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("en", "2 at PEK hold the grade: 1 is free, 1 is flying.")]
    [InlineData("zh", "PEK 有 2 人级别符合：1 人可以执行，1 人已有飞行任务。")]
    public void ExplainSaysWhoCanStepIn(string language, string summary) =>
        Assert.Contains(summary, CliRun.Of("explain", March, Roster, "--pairing", "P2", "--lang", language).Expect().Out, StringComparison.Ordinal);

    [Fact]
    public void ExplainGivesASeatAndAPersonAsJson()
    {
        var seat = CliRun.Of("explain", March, Roster, "--pairing", "P2", "--json").Expect().Json.GetProperty("seats")[0];
        var person = CliRun.Of("explain", March, Roster, "--crew", "A", "--json").Expect().Json;

        Assert.Equal(["C"], Strings(seat.GetProperty("replacements"), "crew"));
        Assert.Equal(["overlap"], Strings(seat.GetProperty("causes"), "rule"));
        Assert.Equal(["P1", "P2"], Strings(person.GetProperty("line"), "pairing"));
        Assert.Equal(81, person.GetProperty("limits")[0].GetProperty("room").GetDouble());
    }

    [Fact]
    public void ExplainShowsAPersonsRoomUnderEachLimit() =>
        Assert.Matches(@"block in a month +9:00 +≤ 90:00 +81:00", CliRun.Of("explain", March, Roster, "--crew", "A").Expect().Out);

    [Fact]
    public void ExplainAloneSaysWhatTheMonthLacks()
    {
        _files.Write("march/crew.csv", "id,base,grade\nA,PEK,CAP\n");

        var run = CliRun.Of("explain", March, Roster, "--json").Expect();

        Assert.Equal(["CAP"], Strings(run.Json.GetProperty("shortfalls"), "grade"));
        Assert.Contains("P3/B", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--pairing", "P9", "no pairing 'P9'")]
    [InlineData("--crew", "Z", "no crew member 'Z'")]
    public void ExplainRefusesAnUnknownId(string option, string id, string error) =>
        Assert.Contains(error, CliRun.Of("explain", March, Roster, option, id).Expect(2).Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("2027-03-10")]
    [InlineData("2027-03-10 06:00")]
    [InlineData("2027-03-09T22:00:00Z")]
    public void RepairWritesTheRosterAndEachPersonsChanges(string from)
    {
        _files.Write("march/activities.csv", Sick);

        CliRun.Of("repair", March, Roster, "--from", from, "--out", _files["out"]).Expect();

        CliRun.Of("check", March, _files["out/roster.csv"]).Expect();
        Assert.Equal(
            [
                "crew,name,change,pairing,base,start,end,block,route",
                "A,,removed,P2,PEK,2027-03-11 08:00,2027-03-11 16:00,5:00,", "C,,added,P2,PEK,2027-03-11 08:00,2027-03-11 16:00,5:00,",
            ],
            File.ReadAllLines(_files["out/changes.csv"]));
        Assert.Equal(
            ["A", "C"], Strings(CliRun.Of("diff", March, Roster, _files["out/roster.csv"], "--json").Expect().Json.GetProperty("changes"), "crew"));
    }

    [Fact]
    public void RepairFailsOpenlyWhereThePastIsIllegal()
    {
        _files.Write("march/activities.csv", Sick);

        var run = CliRun.Of("repair", March, Roster, "--from", "2027-03-11 12:00", "--out", _files["out"], "--json").Expect(1);

        Assert.False(run.Json.GetProperty("legal").GetBoolean());
        Assert.Contains("repair from 2027-03-11 08:00", run.Json.GetProperty("notes")[0].GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void RepairRefusesABadTimeAnotherScenariosRosterAndToOverwriteItsInput()
    {
        var stranger = _files.Write("other.csv", "pairing,crew\nX,Y\n");

        Assert.Contains(
            "not 'soon'", CliRun.Of("repair", March, Roster, "--from", "soon", "--out", _files["out"]).Expect(2).Error, StringComparison.Ordinal);
        CliRun.Of("repair", March, stranger, "--from", "2027-03-10", "--out", _files["out"]).Expect(2);
        CliRun.Of("repair", March, Roster, "--from", "2027-03-10", "--out", _files.Root).Expect(2);
    }

    [Fact]
    public void FiveSickPeopleInTheDemoAirlineAreCoveredByAFewOthers()
    {
        var (tables, from) = (new DemoAirline().Tables(), new NodaTime.LocalDate(2027, 3, 15));
        var scenario = ScenarioReader.Load(tables).Require();
        var old = Solver.Solve(scenario, new SolveOptions { Iterations = 4000, Threads = 1 }).Evaluation;
        var days = new DayRange(Clock.ToDay(from), Clock.ToDay(from) + 3);
        var sick = old.View.Lines.Where(line => line.PairingsIn(days).FirstOrDefault()?.Days.First >= days.First)
            .Where((_, index) => index % 15 == 7).Take(5);
        TableWriter.Write(
            tables.Append("activities", ["crew", "kind", "start", "end"],
                sick.Select(line => new[] { line.Person.Id, "leave", "2027-03-15 00:00", "2027-03-19 00:00" })),
            _files["demo"]);
        _files.Write("old.csv", $"pairing,crew\n{string.Concat(old.View.Roster.Assignments.Select(each => $"{each.PairingId},{each.CrewId}\n"))}");

        var repair = CliRun.Of("repair", _files["demo"], _files["old.csv"], "--from", "2027-03-15", "--out", _files["out"], "--time-limit", "60",
            "--json").Expect().Json;

        Assert.InRange(repair.GetProperty("open_seats").GetInt32(), 0, old.OpenSeats);
        Assert.InRange(repair.GetProperty("people_changed").GetInt32(), 5, 20);
    }

    [Fact]
    public void DiffPutsTheFiguresSideBySide()
    {
        var text = CliRun.Of("diff", March, Roster, _files.Write("new.csv", "pairing,crew\nP1,A\nP3,B\n")).Expect().Out;

        Assert.Matches(@"A \(CAP\) +9:00 → 4:00 +P2", text);
        Assert.Matches(@"Open hours +0 +5 +\+5", text);
    }

    [Fact]
    public void CarryChangesOnlyItsTablesKeepsTheOldOnesAndIsSafeToRunTwice()
    {
        var (crew, pairings) = (File.ReadAllText(_files["april/crew.csv"]), File.ReadAllBytes(_files["april/pairings.csv"]));

        CliRun.Of("carry", March, Roster, "--into", _files["april"]).Expect();
        var again = CliRun.Of("carry", March, Roster, "--into", _files["april"], "--json").Expect();

        Assert.Equal(0, again.Json.GetProperty("written").GetArrayLength());
        Assert.Equal(crew, File.ReadAllText(_files["april/crew.csv.1.bak"]));
        Assert.Equal(pairings, File.ReadAllBytes(_files["april/pairings.csv"]));
        var april = ScenarioReader.Load(_files["april"]);
        Assert.Empty(april.Problems);
        Assert.Equal((9, 3), (april.Require().FindCrew("A")!.Priors[Measure.Block], april.Require().Parts.Activities.Count));
    }

    [Theory]
    [InlineData("en")]
    [InlineData("zh")]
    public void CarryIntoAWorkbookLeavesItsOtherSheetsAlone(string language)
    {
        var path = _files["april.xlsx"];
        CliRun.Of("convert", _files["april"], path, "--lang", language).Expect();
        using (var workbook = new XLWorkbook(path))
        {
            workbook.AddWorksheet("My sums").Cell("B2").FormulaA1 = "1+1";
            workbook.Save();
        }

        CliRun.Of("carry", March, Roster, "--into", path).Expect();

        Assert.Equal(0, CliRun.Of("carry", March, Roster, "--into", path, "--json").Expect().Json.GetProperty("written").GetArrayLength());
        Assert.Equal(9, ScenarioReader.Read(path).FindCrew("A")!.Priors[Measure.Block]);
        using var carried = new XLWorkbook(path);
        Assert.Equal("1+1", carried.Worksheet("My sums").Cell("B2").FormulaA1);
    }

    [Fact]
    public void CarryLeavesWhatItCannotRewriteUnchanged()
    {
        ZipFile.CreateFromDirectory(_files["april"], _files["april.zip"]);
        var before = File.ReadAllBytes(_files["april.zip"]);

        CliRun.Of("carry", March, Roster, "--into", _files["april.zip"]).Expect(2);

        Assert.Equal(before, File.ReadAllBytes(_files["april.zip"]));
    }

    private static string[] Strings(JsonElement list, string property) =>
        [.. list.EnumerateArray().Select(each => each.GetProperty(property).GetString()!)];

    private void WriteMonth(string name, string month)
    {
        _files.Write($"{name}/settings.csv", $"setting,value\nstart,2027-{month}-01\nend,2027-{month}-{(month == "03" ? 31 : 30)}\n");
        _files.Write($"{name}/crew.csv", "id,base,grade\nA,PEK,CAP\nB,PEK,CAP\nC,PEK,CAP\n");
        _files.Write($"{name}/combinations.csv", "complement,option,CAP\nsolo,1,CAP\n");
        _files.Write($"{name}/limits.csv", "rule,who,value,window\nmax_block,,90:00,month\n");
        _files.Write($"{name}/pairings.csv", $"""
            id,base,complement,start,end,block
            P1,PEK,solo,2027-{month}-02 08:00,2027-{month}-02 16:00,4:00
            P2,PEK,solo,2027-{month}-11 08:00,2027-{month}-11 16:00,5:00
            P3,PEK,solo,2027-{month}-11 09:00,2027-{month}-11 17:00,6:00
            """);
    }
}

namespace Crewloom.Cli.Tests;

public sealed class OutputFolderTests : IDisposable
{
    private const string Teams = "P1:A/X P2:B/Y P3:A/B";

    private readonly Scratch _scratch = new();
    private readonly string _scenario;

    public OutputFolderTests() => _scenario = SmallWeek.WriteTo(_scratch);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("out")]
    [InlineData("week/../out/")]
    [InlineData("link")]
    public void SolveRefusesToOverwriteItsStartingRosterByAnyPath(string folder)
    {
        var start = SmallWeek.WriteRoster(_scratch, Teams, "out/roster.csv");
        var before = File.ReadAllText(start);
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(_scratch["link"], "out");
        }
        else if (folder == "link")
        {
            return;
        }

        Assert.Contains("is an input", CliRun.Of("solve", _scenario, "--out", _scratch[folder], "--start-from", start).Expect(2).Error);
        Assert.Equal(before, File.ReadAllText(start));
    }

    [Fact]
    public void SolveRefusesToOverwriteAScenarioNamedLikeItsWorkbook()
    {
        var workbook = _scratch["roster.xlsx"];
        Formats.Tables.TableWriter.Write(Formats.Tables.TableSet.Load(_scenario), workbook);
        Assert.Contains("is an input", CliRun.Of("solve", workbook, "--out", _scratch.Root).Expect(2).Error);
    }

    [Fact]
    public void AScenarioMayBeSolvedIntoItsOwnFolderAgainAndAgain()
    {
        var crew = File.ReadAllText(_scratch["week/crew.csv"]);
        CliRun.Of("solve", _scenario, "--out", _scenario, "--iterations", "5").Expect();
        CliRun.Of("solve", _scenario, "--out", _scenario, "--iterations", "5").Expect();
        Assert.Equal(crew, File.ReadAllText(_scratch["week/crew.csv"]));
    }

    [Fact]
    public void ExportLeavesItsRosterAloneAndWritesTheRest()
    {
        var roster = SmallWeek.WriteRoster(_scratch, Teams, "out/roster.csv");
        var before = File.ReadAllText(roster);
        Assert.Contains("left as it is", CliRun.Of("export", _scenario, roster, "--out", _scratch["out"]).Expect().Error);
        Assert.Equal(before, File.ReadAllText(roster));
        Assert.True(File.Exists(_scratch["out/report.html"]));
    }

    [Fact]
    public void ExportMarksAnIllegalRosterAsSuch()
    {
        var run = CliRun.Of("export", _scenario, SmallWeek.WriteRoster(_scratch, "P1:A/X P2:A/Y P3:X/Y"), "--out", _scratch["out"]).Expect();
        Assert.StartsWith("Illegal: 2 violations", run.Out);
        Assert.Contains("rest 9:20, needs 12:00", File.ReadAllText(_scratch["out/report.html"]));
        Assert.Equal(6, File.ReadLines(_scratch["out/roster.csv"]).Skip(1).Count());
    }

    [Theory]
    [InlineData("en")]
    [InlineData("zh")]
    public void TheCsvHasAByteOrderMarkAndTheSameColumnsInEitherLanguage(string language)
    {
        var scenario = SmallWeek.WriteTo(_scratch, ("pinned", "pairing,crew\nP3,A"));
        CliRun.Of("export", scenario, SmallWeek.WriteRoster(_scratch, "P3:A/B"), "--out", _scratch["out"], "--lang", language).Expect();
        var lines = System.Text.Encoding.UTF8.GetString(File.ReadAllBytes(_scratch["out/roster.csv"])).Split('\n');
        Assert.Equal("\uFEFFpairing,crew,name,grade,role,option,downgrade,pinned,base,start,end,block,duty,layovers", lines[0]);
        Assert.Equal("P3,A,安然,C2,CAP,1,,yes,PEK,2027-03-04 08:00,2027-03-05 12:00,8:00,28:00,1", lines[1]);
        Assert.StartsWith("P3,B,,C2,FO,1,yes,,", lines[2]);
    }

    [Theory]
    [InlineData("crew", "id,base,grade")]
    [InlineData("pairings", "id,base,complement,start,end")]
    [InlineData("crew", "id,base,grade,fairness\nA,PEK,C2,no")]
    public void AScenarioWithNothingToShareNeverCrashes(string table, string text)
    {
        var run = CliRun.Of("solve", SmallWeek.WriteTo(_scratch, (table, text)), "--out", _scratch["out"], "--iterations", "5", "--calendars");
        Assert.True(run.ExitCode == 2 ? run.Error.Contains(table) : File.Exists(_scratch["out/report.html"]) && run.ExitCode == 0, run.Error);
    }

    [Fact]
    public void AFileThatCannotBeReplacedDoesNotCostTheOthers()
    {
        Directory.CreateDirectory(_scratch["out/roster.xlsx"]);
        Assert.Contains("roster.xlsx", CliRun.Of("solve", _scenario, "--out", _scratch["out"], "--iterations", "5").Expect(2).Error);
        Assert.Equal(4, Directory.GetFiles(_scratch["out"]).Length);
    }

    [Fact]
    public void AFolderThatCannotBeMadeIsRefusedBeforeTheSearch()
    {
        var run = CliRun.Of("solve", _scenario, "--out", _scratch.Write("taken", "a file")).Expect(2);
        Assert.Contains("--out", run.Error);
        Assert.Empty(run.Out);
    }

    [Fact]
    public void CalendarsOfAnEarlierRunAreCalledOld()
    {
        CliRun.Of("solve", _scenario, "--out", _scratch["out"], "--iterations", "5", "--calendars").Expect();
        Assert.Contains("earlier run", CliRun.Of("solve", _scenario, "--out", _scratch["out"], "--iterations", "5").Expect().Error);
    }
}

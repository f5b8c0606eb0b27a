namespace Crewloom.Cli.Tests;

/// <summary><c>init</c>, <c>convert</c> and <c>validate</c>.</summary>
public sealed class ScenarioCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void TheDemoGoesToAChineseWorkbookAndBackUnchanged()
    {
        CliRun.Of("init", _scratch["demo"]).Expect();
        CliRun.Of("convert", _scratch["demo"], _scratch["demo.xlsx"], "--lang", "zh").Expect();
        CliRun.Of("convert", _scratch["demo.xlsx"], _scratch["back"]).Expect();

        Assert.Equal(Contents("demo"), Contents("back"));
    }

    [Fact]
    public void TheTemplateIsValid()
    {
        CliRun.Of("init", _scratch["month.xlsx"], "--lang", "zh").Expect();

        Assert.Contains("场景有效：0 条警告。", CliRun.Of("validate", _scratch["month.xlsx"], "--lang", "zh").Expect().Out);
    }

    [Fact]
    public void AnEditedFileIsReplacedOnlyByForce()
    {
        var crew = _scratch.Write("demo/crew.csv", "mine");

        Assert.Contains("--force", CliRun.Of("init", _scratch["demo"]).Expect(2).Error);
        Assert.Equal(["crew.csv: mine"], Contents("demo"));
        CliRun.Of("init", _scratch["demo"], "--force").Expect();
        Assert.StartsWith("id,", File.ReadAllText(crew));
    }

    [Fact]
    public void ConvertNeverOverwritesItsInput() =>
        Assert.Contains("is an input", CliRun.Of("convert", WriteScenario(), _scratch["small"], "--force").Expect(2).Error);

    [Fact]
    public void ConvertWarnsOfTablesLeftInItsTarget()
    {
        _scratch.Write("out/limits.csv", "rule,value");

        Assert.Contains("limits.csv was there already", CliRun.Of("convert", WriteScenario(), _scratch["out"]).Expect().Error);
        Assert.Contains("neither a folder nor", CliRun.Of("convert", WriteScenario(), _scratch["old.xls"]).Expect(2).Error);
    }

    [Fact]
    public void ShortagesAreWarningsAndNotAFailure()
    {
        var run = CliRun.Of("validate", WriteScenario()).Expect();

        Assert.Contains("SHA CAP, 2027-03-02: 2 needed, 1 available, 1 short.", run.Out);
        Assert.Contains("Grade FO has no seat", run.Out);
    }

    [Fact]
    public void ErrorsComeWithTheirPlaceAsTextAndAsJson()
    {
        var scenario = WriteScenario();
        _scratch.Write("small/pinned.csv", "pairing,crew\nP1,7");

        Assert.Contains("error: pinned.csv, row 2, column crew, value \"7\"", CliRun.Of("validate", scenario).Expect(2).Error);
        var json = CliRun.Of("validate", scenario, "--json").Expect(2).Json;
        Assert.False(json.GetProperty("valid").GetBoolean());
        Assert.Equal(2, json.GetProperty("errors")[0].GetProperty("row").GetInt32());
    }

    [Fact]
    public void StrayFilesInTheFolderAreLeftAlone()
    {
        var scenario = WriteScenario();
        Array.ForEach(["~$month.xlsx", "._crew.csv", "crew.csv.1.bak", "README.txt", "roster.csv"], name => _scratch.Write($"small/{name}", "x"));

        Assert.Equal("", CliRun.Of("validate", scenario).Expect().Error);
    }

    [Theory]
    [InlineData("nowhere", "no such file or folder")]
    [InlineData("", "no CSV files or workbooks")]
    public void APathWithNoScenarioIsOneError(string name, string cause) =>
        Assert.Contains(cause, Assert.Single(CliRun.Of("validate", _scratch[name]).Expect(2).Error.Trim().Split('\n')));

    [Fact]
    public void AFileAboveTheLimitIsRefusedUnread()
    {
        var scenario = WriteScenario();
        using (var file = File.Create(_scratch["small/legs.csv"]))
        {
            file.SetLength(201L << 20);
        }

        Assert.Contains("limit of 200 MB", CliRun.Of("validate", scenario).Expect(2).Error);
    }

    [Theory]
    [InlineData("crew.csv", "id,base,grade")]
    [InlineData("pairings.csv", "id,base,start,end")]
    public void AnEmptyTableStillSolves(string file, string header)
    {
        var scenario = WriteScenario();
        _scratch.Write($"small/{file}", header);

        Assert.Contains("has no rows", CliRun.Of("solve", scenario, "--out", _scratch["out"], "--iterations", "100").Expect().Error);
        CliRun.Of("validate", scenario).Expect();
    }

    private string WriteScenario()
    {
        _scratch.Write("small/settings.csv", "setting,value\nstart,2027-03-01\nend,2027-03-07");
        _scratch.Write("small/crew.csv", "id,base,grade\n007,SHA,CAP\n008,SHA,FO");
        _scratch.Write("small/combinations.csv", "complement,option,CAP\none,1,CAP");
        _scratch.Write("small/pairings.csv", "id,base,start,end\nP1,SHA,2027-03-02 08:00,2027-03-02 12:00\nP2,SHA,2027-03-02 09:00,2027-03-02 13:00");
        return _scratch["small"];
    }

    private List<string> Contents(string folder) =>
        [.. Directory.GetFiles(_scratch[folder]).Order().Select(file => $"{Path.GetFileName(file)}: {File.ReadAllText(file)}")];
}

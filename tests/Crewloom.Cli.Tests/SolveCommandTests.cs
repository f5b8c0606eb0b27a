using System.Text.Json;

namespace Crewloom.Cli.Tests;

public sealed class SolveCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private JsonElement SummaryJson => JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(_scratch["out/summary.json"]));

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("en", "roster.csv")]
    [InlineData("zh", "roster.csv")]
    [InlineData("en", "roster.xlsx")]
    [InlineData("zh", "roster.xlsx")]
    public void TheRosterReadsBackWithTheSameFigures(string language, string file)
    {
        var scenario = SmallWeek.WriteTo(_scratch);
        Solve(scenario, "--lang", language).Expect();
        var verdict = CliRun.Of("check", scenario, _scratch[$"out/{file}"], "--json").Expect().Json;
        Assert.Equal(0, verdict.GetProperty("open_seats").GetInt32());
        Assert.Equal(SummaryJson.GetProperty("cost").GetDouble(), verdict.GetProperty("cost").GetDouble());
    }

    [Fact]
    public void ItWritesItsFiveFilesAndNoOthers()
    {
        Solve(SmallWeek.WriteTo(_scratch)).Expect();
        Assert.Equal(
            ["open-seats.csv", "report.html", "roster.csv", "roster.xlsx", "summary.json"],
            Directory.GetFileSystemEntries(_scratch["out"]).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void TheSummaryShowsThePapersFourFigures()
    {
        var output = Solve(SmallWeek.WriteTo(_scratch)).Expect().Out;
        Assert.All(
            ["Uncovered block hours", "Spread of block hours", "Spread of daily block hours", "Spread of layovers", "Lower bound"],
            label => Assert.Contains(label, output));
    }

    [Fact]
    public void TooFewCrewIsAResultThatSaysWhatIsLacking()
    {
        var output = Solve(SmallWeek.WriteTo(_scratch, ("crew", "id,base,grade\nA,PEK,C2\nX,PEK,F1\nY,PEK,F1"))).Expect().Out;
        Assert.Contains("PEK is short of C2", output);
        Assert.Equal(
            "P2,CAP,C2,,pair,1,PEK,2027-03-02 01:20,2027-03-02 09:20,4:00,4.00",
            Assert.Single(File.ReadLines(_scratch["out/open-seats.csv"]).Skip(1)));
        Assert.Contains("PEK is short of C2", File.ReadAllText(_scratch["out/report.html"]));
    }

    [Fact]
    public void ARosterThatMeetsItsBoundsIsCalledTheBest()
    {
        var scenario = SmallWeek.WriteTo(_scratch, ("objectives", "term,weight\ndowngrades,1"));
        Assert.Contains("proved the best", Solve(scenario).Expect().Out);
        Assert.True(SummaryJson.GetProperty("proved_best").GetBoolean());
    }

    [Fact]
    public void APairingThatIsIllegalInItselfIsNamedBeforeTheSearchAndAssumptionsAfterIt()
    {
        var scenario = SmallWeek.WriteTo(
            _scratch,
            ("settings", "setting,value\nstart,2027-03-01\nend,2027-03-07\nregulation,ccar-121"),
            ("pairings", "id,base,complement\nLONG,PEK,pair"),
            ("legs", "pairing,flight,from,to,departure,arrival\nLONG,XX1,PEK,PEK,2027-03-02 08:00,2027-03-02 19:00"));
        var output = Solve(scenario).Expect().Out;
        Assert.Matches("(?s)illegal whoever flies them.*LONG.*Legal, with 2 open seats.*Assumptions", output);
        Assert.NotEmpty(SummaryJson.GetProperty("illegal_pairings").EnumerateArray());
        Assert.NotEmpty(SummaryJson.GetProperty("assumptions").EnumerateArray());
    }

    [Fact]
    public void ThePapersParametersAreRecorded()
    {
        Solve(SmallWeek.WriteTo(_scratch), "--algorithm", "paper", "--cooling-rate", "0.9", "--initial-temperature", "50", "--seed", "7").Expect();
        var settings = SummaryJson.GetProperty("settings");
        Assert.Equal(7, SummaryJson.GetProperty("seed").GetInt32());
        Assert.Equal("paper", settings.GetProperty("algorithm").GetString());
        Assert.Equal(0.9, settings.GetProperty("cooling_rate").GetDouble());
        Assert.Equal(50, settings.GetProperty("initial_temperature").GetDouble());
        Assert.Equal(10, settings.GetProperty("final_temperature").GetDouble());
    }

    [Fact]
    public void AStartingRosterKeepsWhatIsLegalAndLosesWhatIsGone()
    {
        var start = SmallWeek.WriteRoster(_scratch, "P1:B/Y P2:A/X P3:A/X Cancelled:B");
        var run = CliRun.Of("solve", SmallWeek.WriteTo(_scratch), "--out", _scratch["out"], "--iterations", "0", "--start-from", start).Expect();
        Assert.Equal(
            ["P1,B", "P1,Y", "P2,A", "P2,X", "P3,A", "P3,X"], File.ReadLines(_scratch["out/roster.csv"]).Skip(1).Select(line => line[..4]));
        Assert.Contains("Cancelled", run.Error);
    }

    [Fact]
    public void FlightsArePairedFirstAndTheRosterReadsBackAgainstThePairedScenario()
    {
        var scenario = SmallWeek.WriteTo(_scratch, ("flights", """
            flight,from,to,departure,arrival,complement
            XX1,PEK,SHA,2027-03-02 08:00,2027-03-02 10:00,pair
            XX2,SHA,PEK,2027-03-02 11:00,2027-03-02 13:00,pair
            XX3,CAN,CTU,2027-03-02 11:00,2027-03-02 13:00,pair
            """));
        File.Delete(Path.Combine(scenario, "pairings.csv"));
        Assert.Contains("Uncovered flights: 1", Solve(scenario).Expect().Out);
        Assert.Contains("XX3", File.ReadAllText(_scratch["out/paired-scenario/uncovered-flights.csv"]));
        var verdict = CliRun.Of("check", _scratch["out/paired-scenario"], _scratch["out/roster.csv"], "--json").Expect().Json;
        Assert.Equal(8, verdict.GetProperty("crew_hours").GetDouble());
        Assert.Contains("paired-scenario", CliRun.Of("check", scenario, _scratch["out/roster.csv"]).Expect(2).Error);
    }

    [Theory]
    [InlineData("--time-limit", "0")]
    [InlineData("--time-limit", "NaN")]
    [InlineData("--time-limit", "1e400")]
    [InlineData("--time-limit", "ten")]
    [InlineData("--threads", "0")]
    [InlineData("--seed", "1.5")]
    [InlineData("--algorithm", "magic")]
    [InlineData("--cooling-rate", "0.9")]
    [InlineData("--start-from", "")]
    public void ABadOptionIsNamedAndNothingIsWritten(string option, string value)
    {
        var error = Solve(SmallWeek.WriteTo(_scratch), option, value).Expect(2).Error;
        Assert.Contains(option == "--algorithm" ? value : option, error);
        Assert.False(Directory.Exists(_scratch["out"]));
    }

    [Theory]
    [InlineData(10, 1, 2, 7)]
    [InlineData(2, 1.5, 1, 0.6)]
    public void TheSearchGetsWhatIsLeftOfTheLimitButAtLeastAShare(double limit, double spent, double toWrite, double expected) => Assert.Equal(
        TimeSpan.FromSeconds(expected),
        TimeBudget.ForSearch(TimeSpan.FromSeconds(limit), TimeSpan.FromSeconds(spent), TimeSpan.FromSeconds(toWrite)));

    [Fact]
    public void TheRehearsalRunsThrough() => Assert.Null(Record.Exception(Rehearsal.Run));

    private CliRun Solve(string scenario, params string[] options) =>
        CliRun.Of(["solve", scenario, "--out", _scratch["out"], "--iterations", "200", .. options]);
}

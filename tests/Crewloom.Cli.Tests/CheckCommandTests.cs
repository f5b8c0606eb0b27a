namespace Crewloom.Cli.Tests;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    // Captains fly 14 and 4 hours (deviation 5), first officers 6 and 4 (deviation 1); only A has a layover (deviation 0.5).
    [Theory]
    [InlineData("violation_count", 0)]
    [InlineData("open_hours", 8)]
    [InlineData("open_seats", 1)]
    [InlineData("uncovered_pairings", 1)]
    [InlineData("uncovered_block", 8)]
    [InlineData("downgrades", 0)]
    [InlineData("crew_hours", 28)]
    [InlineData("denied_requests", 0)]
    [InlineData("cost", 6.528)]
    [InlineData("block_absolute_deviation", 12)]
    [InlineData("spread.block", 3.60555)]
    [InlineData("spread.daily_block", 0.51508)]
    [InlineData("spread.layovers", 0.35355)]
    public void TheJsonHasTheFiguresWorkedOnPaper(string key, double expected)
    {
        var json = Check("P1:A/X P2:B/Y P3:A", "--json").Expect().Json;
        Assert.True(json.GetProperty("legal").GetBoolean());
        Assert.Equal(expected, key.Split('.').Aggregate(json, (parent, name) => parent.GetProperty(name)).GetDouble());
    }

    [Fact]
    public void AnIllegalRosterExitsWithOneAndNamesTheRule()
    {
        var json = Check("P1:A/X P2:A/Y", "--json").Expect(1).Json;
        Assert.False(json.GetProperty("legal").GetBoolean());
        Assert.Equal(
            "min_rest: A: rest 9:20, needs 12:00, between P1 and P2", Assert.Single(json.GetProperty("violations").EnumerateArray()).GetString());
        Assert.Equal("A", json.GetProperty("violation_details")[0].GetProperty("crew").GetString());
    }

    [Theory]
    [InlineData("en", "Illegal: 1 violation", "rest 9:20, needs 12:00")]
    [InlineData("zh", "不合规：1 处违规", "休息 9:20，至少需要 12:00")]
    public void TheVerdictSpeaksTheChosenLanguage(string language, string verdict, string violation)
    {
        var output = Check("P1:A/X P2:A/Y", "--lang", language).Expect(1).Out;
        Assert.StartsWith(verdict, output);
        Assert.Contains(violation, output);
    }

    [Fact]
    public void AnUnknownPersonIsBadInputWithItsRow()
    {
        var run = Check("P1:A/Nobody", "--json").Expect(2);
        Assert.Contains("row 3, column crew, value \"Nobody\"", run.Error);
        Assert.Empty(run.Out);
    }

    [Fact]
    public void AllErrorsOfAScenarioComeAtOnceWithoutAStackTrace()
    {
        var scenario = SmallWeek.WriteTo(_scratch, ("crew", "id,base,grade\nA,PEK,C22\nB,PEK,C2\nB,PEK,C2"));
        var error = CliRun.Of("check", scenario, SmallWeek.WriteRoster(_scratch, "")).Expect(2).Error;
        Assert.Contains("row 2, column grade", error);
        Assert.Contains("row 4, column id", error);
        Assert.DoesNotContain("   at ", error);
    }

    [Fact]
    public void AMissingFileIsBadInput() =>
        Assert.Contains("nowhere.csv", CliRun.Of("check", SmallWeek.WriteTo(_scratch), _scratch["nowhere.csv"]).Expect(2).Error);

    private CliRun Check(string teams, params string[] options) =>
        CliRun.Of(["check", SmallWeek.WriteTo(_scratch), SmallWeek.WriteRoster(_scratch, teams), .. options]);
}

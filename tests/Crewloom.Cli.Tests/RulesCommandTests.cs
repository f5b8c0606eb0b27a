using System.Text.Json;

namespace Crewloom.Cli.Tests;

public sealed class RulesCommandTests : IDisposable
{
    private const string Ccar = "regulation,ccar-121\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void ListsThePacksRulesAndTheCompanysWithTheirSources()
    {
        var text = CliRun.Of("rules", Scenario(Ccar)).Expect(0).Out;

        Assert.Matches(@"block_month +CCAR-121-R8 121\.487\(b\)\(1\) +at most 100:00 of flight time in a calendar month", text);
        Assert.Matches("max_duty +limits +at most 55:00 of duty in any 168 consecutive hours", text);
        Assert.Contains("0:30 each way, by default", text, StringComparison.Ordinal);
        Assert.Contains("no birth_date", text, StringComparison.Ordinal);
    }

    [Fact]
    public void SpeaksChinese() =>
        Assert.Contains("任一日历月内飞行时间不超过 100:00", CliRun.Of("rules", Scenario(Ccar), "--lang", "zh").Expect(0).Out, StringComparison.Ordinal);

    [Fact]
    public void WithoutAPackThereAreOnlyTheCompanysRules()
    {
        var json = CliRun.Of("rules", Scenario(""), "--json").Expect(0).Json;

        Assert.Equal("none", json.GetProperty("regulation").GetString());
        Assert.Equal(["base", "qualification", "overlap", "combination", "max_duty"], Each(json, "rules", "rule"));
        Assert.Empty(json.GetProperty("assumptions").EnumerateArray());
    }

    [Theory]
    [InlineData("", "", "LONG")]
    [InlineData("hotel_break,5:00\n", "", "")]
    [InlineData("hotel_break,5:00\ntransfer_time,0:31\n", "", "LONG")]
    [InlineData("", "fdp,,,1:00,FRMS-1\n", "")]
    [InlineData("", "fdp,0:01,,1:00,FRMS-1\n", "LONG")]
    [InlineData("", "fdp,,15:00,,FRMS-1\n", "")]
    public void SettingsAndAdjustmentsDecideWhichPairingsAreIllegal(string settings, string adjustments, string illegal) => Assert.Equal(
        illegal, string.Join(' ',
            Each(CliRun.Of("rules", Scenario(Ccar + settings, adjustments), "--json").Expect(0).Json, "illegal_pairings", "pairing")));

    [Theory]
    [InlineData("regulation,ccar121x\n", "", "ccar-121")]
    [InlineData(Ccar + "all_cargo,perhaps\n", "", "perhaps")]
    [InlineData(Ccar + "captains,COMMANDANT\n", "", "COMMANDANT")]
    [InlineData(Ccar, "block_mont,5:00,,,\n", "block_month")]
    [InlineData(Ccar, "rest,,9:00,1:00,FRMS-1\n", "either approved or relaxed_by")]
    [InlineData(Ccar, "fifth_day,1.5,,,\n", "1.5")]
    public void AWrongSettingOrAdjustmentIsAnInputError(string settings, string adjustments, string mention) =>
        Assert.Contains(mention, CliRun.Of("rules", Scenario(settings, adjustments)).Expect(2).Error, StringComparison.Ordinal);

    [Fact]
    public void ADeviationWithoutItsApprovalIsWarnedOf() =>
        Assert.Contains("approval", CliRun.Of("rules", Scenario(Ccar, "rest,,9:00,,\n")).Expect(0).Error, StringComparison.Ordinal);

    [Fact]
    public void SolveSaysWhyAPairingStaysOpen()
    {
        var run = CliRun.Of("solve", Scenario(Ccar), "--out", _scratch["out"], "--iterations", "2");

        Assert.Contains("flight duty period 15:00, at most 14:00", run.Out + run.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("LONG,C", File.ReadAllText(_scratch["out/roster.csv"]), StringComparison.Ordinal);
    }

    private static IEnumerable<string?> Each(JsonElement json, string list, string field) =>
        json.GetProperty(list).EnumerateArray().Select(item => item.GetProperty(field).GetString());

    // LONG reports at 06:00 and lands at 21:00, with six hours on the ground.
    private string Scenario(string settings, string adjustments = "")
    {
        _scratch.Write("in/settings.csv", $"setting,value\nstart,2027-03-01\nend,2027-03-31\n{settings}");
        _scratch.Write("in/crew.csv", "id,base,grade\nC,PEK,CAP\nF,PEK,FO\n");
        _scratch.Write("in/combinations.csv", "complement,option,CAP,FO\ntwo,1,CAP,FO\n");
        _scratch.Write("in/pairings.csv", "id,base,complement\nLONG,PEK,two\n");
        _scratch.Write("in/legs.csv", "pairing,flight,from,to,departure,arrival\n"
            + "LONG,X1,PEK,URC,2027-03-05 07:00,2027-03-05 11:00\nLONG,X2,URC,PEK,2027-03-05 17:00,2027-03-05 21:00\n");
        _scratch.Write("in/limits.csv", "rule,who,value,window\nmax_duty,,55:00,168h\n");
        _scratch.Write("in/adjustments.csv", $"rule,buffer,approved,relaxed_by,approval\n{adjustments}");
        return _scratch["in"];
    }
}

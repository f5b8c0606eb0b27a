using Crewloom.Formats;

namespace Crewloom.Cli.Tests;

public sealed class PairTests : IDisposable
{
    private readonly Scratch _scratch = new();

    // The clocks go back at 03:00 on 31 October, so B leaves at a time that comes twice. C has no way back.
    public PairTests()
    {
        _scratch.Write("in/settings.csv", "setting,value\nstart,2027-10-30\nend,2027-10-31\ntime_zone,Europe/Paris");
        _scratch.Write("in/crew.csv", "id,base,grade\nA,CDG,CAP\nB,CDG,CAP");
        _scratch.Write("in/combinations.csv", "complement,option,CAP\nsolo,1,CAP");
        _scratch.Write("in/flights.csv", """
            flight,from,to,departure,arrival,tags
            A,CDG,ATH,2027-10-30 20:00Z,2027-10-30 23:00Z,redeye
            B,ATH,CDG,2027-10-31 01:30Z,2027-10-31 04:30Z,
            C,CDG,NCE,2027-10-31 08:00Z,2027-10-31 09:00Z,
            """);
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void PairWritesAScenarioThatSolves()
    {
        var json = Pair("--json").Expect().Json;
        Assert.Equal((1, 1, 6.0),
            (json.GetProperty("pairings").GetInt32(), json.GetProperty("uncovered_flights").GetInt32(), json.GetProperty("paid_hours").GetDouble()));
        var input = ScenarioReader.Load(_scratch["out"]);
        var pairing = Assert.Single(input.Require().Pairings);
        Assert.Equal((9.5, "redeye", 0), ((pairing.End - pairing.Start).TotalHours, Assert.Single(pairing.Tags), input.Problems.Count));
        Assert.StartsWith("C,CDG,NCE,2027-10-31 09:00,2027-10-31 10:00,no_way_back,", File.ReadAllLines(_scratch["out/uncovered-flights.csv"])[1],
            StringComparison.Ordinal);

        CliRun.Of("solve", _scratch["out"], "--out", _scratch["roster"], "--iterations", "10").Expect();
        Assert.Equal(2, File.ReadAllLines(_scratch["roster/roster.csv"]).Length);
    }

    [Fact]
    public void PairMayRunAgainIntoItsOwnFolderButNeverIntoItsInput()
    {
        Pair().Expect();
        Assert.Contains("no_way_back: 1", Pair().Expect().Out, StringComparison.Ordinal);
        CliRun.Of("pair", _scratch["in"], "--out", _scratch["in"]).Expect(2);
        Assert.False(File.Exists(_scratch["in/legs.csv"]));
    }

    [Fact]
    public void PairRefusesAFolderWhoseTablesWouldJoinTheScenario()
    {
        _scratch.Write("out/limits.csv", "rule,value\nmin_rest,12:00");
        Assert.Contains("limits.csv", Pair().Expect(2).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void PairNeedsFlights()
    {
        File.Delete(_scratch["in/flights.csv"]);
        _scratch.Write("in/pairings.csv", "id,base,start,end\nP1,CDG,2027-10-30 08:00,2027-10-30 12:00");
        Assert.Contains("no flights", Pair().Expect(2).Error, StringComparison.Ordinal);
    }

    private CliRun Pair(params string[] flags) => CliRun.Of(["pair", _scratch["in"], "--out", _scratch["out"], .. flags]);
}

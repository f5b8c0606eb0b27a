using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Search;
using Crewloom.Testing;

namespace Crewloom.Pairings.Tests;

/// <summary>Schedules too large to enumerate. The builder's own checker has judged every result that these tests see.</summary>
public sealed class SearchTests
{
    private static ScenarioBuilder Fortnight => new ScenarioBuilder().Base("PEK", 40).Airline(aircraft: 5, days: 14);

    [Fact]
    public void SweepsCoverEverythingAndNeverMakeThePlanWorse()
    {
        var (rescued, swept) = (Fortnight.Pair(sweeps: 0), Fortnight.Pair(sweeps: 4));
        Assert.Equal((0, 0), (rescued.Uncovered.Count, swept.Uncovered.Count));
        Assert.InRange(swept.PaidHours, swept.Pairings.Sum(pairing => pairing.BlockHours), 0.97 * rescued.PaidHours);
    }

    [Fact]
    public void TheSameSeedAndThreadsGiveTheSamePairings()
    {
        var (scenario, options) = (Fortnight.Build(), new PairingOptions { Iterations = 2, Threads = 2, Seed = 7 });
        Assert.Equal(PairingBuilder.Build(scenario, options).Text(), PairingBuilder.Build(scenario, options).Text());
        Assert.NotEqual(PairingBuilder.Build(scenario, options).Text(), PairingBuilder.Build(scenario, options with { Seed = 8 }).Text());
    }

    [Fact]
    public void CancellingKeepsThePairingsFoundSoFar()
    {
        using var stop = new CancellationTokenSource();
        var progress = new Listener(stop.Cancel);
        var result = PairingBuilder.Build(Fortnight.Build(), new() { Iterations = 1000, Progress = progress }, stop.Token);
        Assert.Empty(result.Uncovered);
        Assert.Equal([0.001, 1], progress.Shares);
    }

    [Fact]
    public void WithNoTimeEveryFlightIsListedAsStopped()
    {
        var scenario = Fortnight.Build();
        var result = PairingBuilder.Build(scenario, new() { TimeLimit = TimeSpan.Zero });
        Assert.Equal(scenario.Parts.Flights.Count, result.Uncovered.Count(flight => flight.Reason == UncoveredReason.Stopped));
    }

    [Theory]
    [InlineData(30, 10)]
    [InlineData(20, 20)]
    [InlineData(36, 4)]
    public void BasesShareTheFlyingInLineWithTheirCrew(int atPek, int atSha)
    {
        var result = new ScenarioBuilder().Base("PEK", atPek).Base("SHA", atSha).Airline(aircraft: 5, days: 14).Pair(sweeps: 5);
        var share = result.Pairings.Where(pairing => pairing.Base == "SHA").Sum(pairing => pairing.BlockHours)
            / result.Pairings.Sum(pairing => pairing.BlockHours);
        Assert.Equal((double)atSha / (atPek + atSha), share, 0.03);
    }

    [Fact]
    public void ABaseOnLeaveIsSparedOnThoseDays()
    {
        var builder = new ScenarioBuilder().Base("PEK", 30).Base("SHA", 10).Airline(aircraft: 5, days: 14);
        Enumerable.Range(1, 10).ToList().ForEach(number => builder.Activity($"SHA{number}", "leave", "5", "10"));
        var leave = new TimeRange(builder.At("5"), builder.At("10"));
        var fromSha = builder.Pair().Pairings.Where(pairing => pairing.Base == "SHA").ToList();
        Assert.NotEmpty(fromSha);
        Assert.DoesNotContain(fromSha, pairing => pairing.Time.Overlaps(leave));
    }

    [Theory]
    [InlineData("none", "max_consecutive_days", "2", "")]
    [InlineData("none", "max_block", "6:00", "1d")]
    [InlineData("none", "max_duty", "20:00", "3d")]
    [InlineData("ccar-121", "min_rest", "10:00", "")]
    [InlineData("faa-117", "min_rest", "10:00", "")]
    [InlineData("easa-ftl", "min_rest", "10:00", "")]
    public void AnyoneCanFlyEachPairingAndNoFlightIsLostToThat(string pack, string rule, string value, string window)
    {
        var lax = new PairingLimits { MaxDutyLength = 16 * 60, MaxDutyBlock = 12 * 60, MaxDutyLegs = 6, MinLayover = 6 * 60, MaxTimeAway = 144 * 60 };
        var result = new ScenarioBuilder().Regulation(pack).Limits(lax).Base("PEK", 40).Limit(rule, value, window).Airline(aircraft: 4, days: 8)
            .Pair();
        var (scenario, rules) = (result.Scenario, Rulebook.For(result.Scenario));
        Assert.Empty(result.Uncovered);
        Assert.Empty(rules.Faults);
        Assert.Empty(scenario.Pairings.SelectMany(pairing => rules.CheckLine(new Line(scenario, scenario.Crew[0], [pairing]))));
    }

    [Fact]
    public void TheResultCanBeRosteredInFull()
    {
        var result = new ScenarioBuilder().Base("PEK", 18).Base("SHA", 6).Limit("max_consecutive_days", "4").Limit("min_rest", "12:00")
            .Airline(aircraft: 5, days: 14).Pair();
        var roster = Solver.Solve(result.Scenario, new SolveOptions { Iterations = 2000, Threads = 1 });
        Assert.Equal((true, 0), (roster.Evaluation.IsLegal, roster.Evaluation.OpenSeats));
    }

    [Fact]
    public void UnderOddSettingsEveryFlightIsOperatedOrListed()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var scenario = Odd(seed);
            var result = PairingBuilder.Build(scenario, new() { Iterations = 1, Threads = 1 + (seed % 3) });
            var operated = result.Pairings.SelectMany(pairing => pairing.Timing.Legs).Where(leg => !leg.IsDeadhead).Select(leg => leg.Flight);
            var listed = result.Uncovered.Select(flight => flight.Number);
            Assert.Equal(scenario.Parts.Flights.Select(flight => flight.Number).Order(), operated.Concat(listed).Order());
        }
    }

    // Two fleets, a rare qualification, a base with half a team, a clock change, and limits from absurdly tight to none.
    private static Scenario Odd(int seed)
    {
        var rng = new Rng((ulong)seed);
        var limits = new PairingLimits
        {
            MinConnection = rng.Pick<int>([0, 40, 200]),
            MaxDutyLength = rng.Pick<int>([200, 720, 2000]),
            MaxDutyLegs = rng.Pick<int>([1, 4, 30]),
            MinLayover = rng.Pick<int>([0, 600, 1500]),
            MaxTimeAway = rng.Pick<int>([0, 700, 5760, 5760, 6_000_000]),
        };
        return new ScenarioBuilder("2027-03-26", "2027-03-30", "Europe/Paris").Regulation(rng.Pick<string>(["none", "none", "ccar-121", "easa-ftl"]))
            .With(settings => settings with { ReportTime = rng.Pick<int>([0, 90]), ReleaseTime = rng.Pick<int>([0, 30]) }).Limits(limits)
            .Complement("two", "CAP,FO").Complement("one", "CAP").Base("PEK", 3).Crew("F1/F2", "FO").Base("SHA", 1, "qualifications=plateau")
            .Limit("max_consecutive_days", rng.Pick<string>(["0", "1", "3", "9", "9"])).Airline(aircraft: 3, days: 5, seed)
            .WithParts(parts => parts with
            {
                Flights = [.. parts.Flights.Select(flight => rng.Chance(0.1) ? flight with { Requires = ["plateau"] } : flight)],
            })
            .Flights("A PEK-SHA 2 08:00 2:00, B SHA-SHA 2 11:00 1:00, C SHA-PEK 4 08:00 2:00", "one").Build();
    }

    private sealed class Listener(Action onReport) : IProgress<double>
    {
        public List<double> Shares { get; } = [];

        public void Report(double value)
        {
            Shares.Add(value);
            onReport();
        }
    }
}

using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using Crewloom.Benchmarks.CpSat;
using Crewloom.Formats;
using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Benchmarks.Runs;

/// <summary>What a child process does. Each run starts cold, as a user's does, and has a peak memory of its own.</summary>
internal sealed class SingleRun : IBenchmark
{
    public const string Name = "single-run";

    /// <summary>The paper's own limit is 10,000 seconds. As published, it may take this many times the others' limit.</summary>
    public const int PaperPatience = 10;

    public Command Build()
    {
        var spec = new Argument<string>("spec");
        var command = new Command(Name) { spec };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            var result = Run(JsonSerializer.Deserialize<RunSpec>(parsed.GetRequiredValue(spec), Runner.Json)!);
            Console.WriteLine(JsonSerializer.Serialize(result, Runner.Json));
        });
        return command;
    }

    private static RunResult Run(RunSpec spec)
    {
        var clock = Stopwatch.StartNew();
        var scenario = spec.Load();
        var read = clock.Elapsed.TotalSeconds;
        var left = TimeSpan.FromSeconds(Math.Max(0, spec.Seconds - (spec.TimesReading ? read : 0)));
        string[] leftOut = spec.WithoutMove is { } move ? [move] : [];
        var options = new SolveOptions { TimeLimit = left, Seed = spec.Seed, Threads = spec.Threads, WithoutMoves = leftOut };
        var result = spec.Contender switch
        {
            Contender.Default => Search(spec, scenario, options),
            Contender.Paper => Search(spec, scenario, options with { Algorithm = Algorithm.Paper, TimeLimit = left * PaperPatience }),
            Contender.PaperEqualTime => Search(spec, scenario, options with
            {
                Algorithm = Algorithm.Paper,
                Iterations = long.MaxValue,
                Paper = new() { MaxIterationsWithoutImprovement = long.MaxValue },
            }),
            Contender.Checker => Check(spec, scenario),
            _ => AskCpSat(spec, scenario, left),
        };
        using var self = Process.GetCurrentProcess();
        return result with
        {
            Seconds = clock.Elapsed.TotalSeconds,
            ReadSeconds = read,
            SecondsToFullCover = read + result.Trace.FirstOrDefault(point => point.Score.OpenHours < Score.Tolerance)?.Seconds,
            PeakMegabytes = self.PeakWorkingSet64 / 1e6,
            Size = $"{scenario.Pairings.Count:N0} pairings, {scenario.Crew.Count:N0} crew",
        };
    }

    private static RunResult Judged(RunSpec spec, string ending, Evaluation evaluation) =>
        new(spec, ending) { Score = evaluation.Score, Spreads = evaluation.Spreads.ToDictionary(each => each.Key, each => each.Value.Pooled) };

    private static RunResult Search(RunSpec spec, Scenario scenario, SolveOptions options)
    {
        var result = Solver.Solve(scenario, options);
        return Judged(spec, result.StopReason.Keyword(), result.Evaluation) with
        {
            MovesPerSecond = result.Moves / result.Elapsed.TotalSeconds,
            LeastOpenHours = result.Bounds.OpenHours,
            Moves = result.Outcome.Moves,
            Trace = [.. result.History.Select(point => new TracePoint(point.Elapsed.TotalSeconds, point.Score))],
        };
    }

    private static RunResult Check(RunSpec spec, Scenario scenario)
    {
        var file = Path.Combine(spec.Scenario, "reference-roster.csv");
        var roster = File.Exists(file) ? RosterReader.Read(file, scenario) : new Roster(scenario.Parts.Pinned);
        return Judged(spec, $"{roster.Assignments.Count:N0}", Evaluation.Of(scenario, roster));
    }

    private static RunResult AskCpSat(RunSpec spec, Scenario scenario, TimeSpan limit)
    {
        PeerResult found;
        try
        {
            found = new CpSatPeer(scenario, limit, spec.Seed, spec.Threads).Solve(coverOnly: spec.Contender == Contender.CpSatCover);
        }
        catch (Exception error) when (error is OperationCanceledException or NotSupportedException)
        {
            return new RunResult(spec, error is NotSupportedException ? error.Message : "model not built in time");
        }

        var stages = found.Stages.Select(stage => (stage.Time, Evaluation: Evaluation.Of(scenario, stage.Roster))).ToList();
        if (stages.SelectMany(stage => stage.Evaluation.Violations).FirstOrDefault() is { } violation)
        {
            throw new InvalidOperationException($"The CP-SAT model let this through: {violation}");
        }

        var best = stages.Select(stage => stage.Evaluation).OrderBy(each => Math.Round(each.Score.OpenHours, 6))
            .ThenBy(each => each.Score.Cost).FirstOrDefault();
        return (best is null ? new RunResult(spec, "none found in time") : Judged(spec, found.IsOptimal ? "optimal" : "time_limit", best)) with
        {
            LeastOpenHours = found.LeastOpenHours,
            Trace = [.. stages.Select(stage => new TracePoint(stage.Time.TotalSeconds, stage.Evaluation.Score))],
        };
    }
}

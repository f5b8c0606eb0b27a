using System.CommandLine;
using System.Diagnostics;
using Crewloom.Formats;
using Crewloom.Model;
using Crewloom.Pairings;
using Crewloom.Pairings.Checking;
using static System.FormattableString;

namespace Crewloom.Benchmarks;

/// <summary>Pairings built from each schedule in a folder, beside the published ones, and how much of them the crew can then cover.</summary>
internal sealed class PairingBenchmark : IBenchmark
{
    private const string Suffix = "-flights";
    private const double Megabyte = 1024 * 1024;

    public Command Build()
    {
        var folder = new Argument<string>("scenarios") { Description = $"A folder of scenarios: NAME{Suffix}, with published pairings in NAME" };
        var names = new Option<string[]>("--scenarios") { Description = "Which to run (default: all)", AllowMultipleArgumentsPerToken = true };
        var seconds = new Option<double>("--seconds") { Description = "The time to build pairings", DefaultValueFactory = _ => 60 };
        var solveSeconds = new Option<double>("--solve-seconds") { Description = "The time to roster them", DefaultValueFactory = _ => 10 };
        var seed = new Option<int>("--seed") { Description = "The seed of both steps", DefaultValueFactory = _ => 1 };
        var command = new Command("pairings", "Builds and rosters pairings for each schedule.") { folder, names, seconds, solveSeconds, seed };
        command.SetAction(parsed =>
        {
            var pair = new PairingOptions { TimeLimit = TimeSpan.FromSeconds(parsed.GetValue(seconds)), Seed = parsed.GetValue(seed) };
            var solve = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(parsed.GetValue(solveSeconds)), Seed = parsed.GetValue(seed) };
            var paths = Directory.GetDirectories(parsed.GetRequiredValue(folder)).Order(StringComparer.Ordinal).Where(path =>
                File.Exists(Path.Combine(path, "flights.csv"))
                    && (parsed.GetValue(names) is not [_, ..] chosen || chosen.Contains(Path.GetFileName(path))));
            Console.WriteLine(Markdown.Table(
                [
                    "Scenario", "Flights", "Block hours", "Published: uncovered / paid", "Built: uncovered / paid", "Paid, to published", "Deadheads",
                    "Seconds", "Why uncovered", "Open seats / hours", "Flights short of crew", "Peak MB so far",
                ],
                paths.Select(path => Run(path, pair, solve))));
        });
        return command;
    }

    private static string[] Run(string path, PairingOptions pair, SolveOptions solve)
    {
        var scenario = ScenarioReader.Read(path);
        var (flights, published, built) = (scenario.Parts.Flights, Published(path), PairingBuilder.Build(scenario, pair));
        var roster = Solver.Solve(built.Scenario, solve).Evaluation;
        var publishedPay = published?.Sum(PairingAudit.PaidHours);
        using var process = Process.GetCurrentProcess();
        return
        [
            $"`{Path.GetFileName(path)}`", Invariant($"{flights.Count:N0}"), Invariant($"{flights.Sum(flight => flight.Time.Length) / 60.0:N0}"),
            published is null ? "" : Invariant($"{PairingAudit.NotOperated(flights, published).Count()} / {publishedPay:N0}"),
            Invariant($"{built.Uncovered.Count} / {built.PaidHours:N0}"), Invariant($"{built.PaidHours / publishedPay:0.000}"),
            Invariant($"{built.Deadheads}"),
            Invariant($"{built.Elapsed.TotalSeconds:0.0}"),
            string.Join(", ", built.Uncovered.CountBy(flight => flight.Reason).Select(reason => Invariant($"{reason.Key.Keyword()} {reason.Value}"))),
            Invariant($"{roster.OpenSeats} / {roster.Score.OpenHours:0.0}"),
            Invariant($"{roster.Uncovered.Sum(pairing => pairing.Timing.Legs.Count(leg => !leg.IsDeadhead))}"),
            Invariant($"{process.PeakWorkingSet64 / Megabyte:N0}"),
        ];
    }

    private static IReadOnlyList<Pairing>? Published(string path) =>
        path.EndsWith(Suffix, StringComparison.Ordinal) && path[..^Suffix.Length] is var twin && Directory.Exists(twin)
            ? ScenarioReader.Read(twin).Pairings
            : null;
}

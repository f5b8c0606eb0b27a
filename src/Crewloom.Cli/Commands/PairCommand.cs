using System.CommandLine;
using Crewloom.Formats;
using Crewloom.Formats.Sources;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Pairings;

namespace Crewloom.Cli.Commands;

internal sealed class PairCommand : ICommand
{
    private const long MostIterations = 1_000_000;

    public Command Build(Terminal terminal)
    {
        var (source, target, json) = (terminal.ScenarioArgument(), terminal.OutOption(), terminal.JsonOption());
        var (timeLimit, seed, threads) = (terminal.TimeLimitOption(), terminal.SeedOption(), terminal.ThreadsOption());
        var iterations = terminal.Number("--iterations", "N", new(
            "Stop after so many sweeps over the schedule; the same seed, iterations and threads give the same files",
            "迭代轮数（每轮遍历整个航班计划）；种子、轮数和线程数相同时，输出文件完全相同"), 1, MostIterations);
        var description = new Message(
            "Build pairings from a flight schedule, and write a scenario that is ready to solve", "由航班计划组环，并写出可直接排班的场景");
        return terminal.Command("pair", description, [source, target, timeLimit, iterations, seed, threads, json], parsed =>
        {
            using var interruption = terminal.CatchInterrupt();
            var (input, folder, defaults) =
                (terminal.LoadInput(parsed.GetRequiredValue(source)), parsed.GetRequiredValue(target), new PairingOptions());
            var scenario = input.Require();
            Prepare(terminal, input, folder);
            var limit = parsed.GetValue(timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : (TimeSpan?)null;
            var options = new PairingOptions
            {
                TimeLimit = TimeBudget.ForSearch(limit, terminal.Elapsed, TimeToWrite(scenario)),
                Iterations = parsed.GetValue(iterations),
                Seed = parsed.GetValue(seed) ?? defaults.Seed,
                Threads = parsed.GetValue(threads) ?? defaults.Threads,
            };
            var paired = FlightStep.Build(terminal, input, options, interruption.Token);
            FlightStep.Write(terminal, paired, folder);
            Print(terminal, paired, folder, parsed.GetValue(json));
            return ExitCode.Done;
        });
    }

    private static TimeSpan TimeToWrite(Scenario scenario) => TimeSpan.FromMilliseconds(300 + (0.03 * scenario.Parts.Flights.Count));

    /// <summary>Finds, before any time is spent, whatever would stop the result from being written or from being read back as it is.</summary>
    private static void Prepare(Terminal terminal, ScenarioInput input, string folder)
    {
        if (input.Require().Parts.Flights.Count == 0)
        {
            throw new UsageException(new(
                "The scenario has no flights to build pairings from. Add a flights table or an SSIM file.",
                "场景中没有可用于组环的航班。请添加航班表或 SSIM 文件。"));
        }

        if (TableWriter.IsWorkbook(folder))
        {
            throw new UsageException(new($"{folder} is not a folder. Give one with --out.", $"{folder} 不是文件夹。请用 --out 指定一个文件夹。"));
        }

        var names = input.Tables.All.Select(TableWriter.FileName).Union(["pairings.csv", "legs.csv"]).ToList();
        var present = Directory.Exists(folder) ? TableLoader.FilesIn(folder) : [];
        if (present.FirstOrDefault(path => terminal.InputFiles.Contains(path) || !names.Contains(Path.GetFileName(path))) is { } rival)
        {
            throw new UsageException(new(
                $"{rival} is an input of this run, or would be read as a part of the new scenario. Give another folder with --out.",
                $"{rival} 是本次运行的输入文件，或会被当作新场景的一部分读入。请用 --out 另选一个文件夹。"));
        }

        _ = new OutputFolder(terminal, folder);
    }

    private static void Print(Terminal terminal, PairedScenario paired, string folder, bool asJson)
    {
        var result = paired.Result;
        if (asJson)
        {
            terminal.Json(new
            {
                Flights = paired.Scenario.Parts.Flights.Count,
                Pairings = result.Pairings.Count,
                UncoveredFlights = result.Uncovered.Count,
                UncoveredByReason = result.Uncovered.CountBy(flight => flight.Reason.Keyword()).ToDictionary(),
                PaidHours = Math.Round(result.PaidHours, 2),
                BlockHours = Math.Round(result.Pairings.Sum(pairing => pairing.BlockHours), 2),
                result.Deadheads,
            });
            return;
        }

        foreach (var line in paired.Summary)
        {
            terminal.Say(line);
        }

        terminal.Say(new Message(
            $"Wrote the scenario and {PairedScenario.UncoveredFile} to {folder}", $"场景和 {PairedScenario.UncoveredFile} 已写入 {folder}"));
    }
}

using Crewloom.Formats;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Pairings;

namespace Crewloom.Cli;

/// <summary>Builds pairings for <c>pair</c>, and for <c>solve</c> when it is given flights and no pairings.</summary>
internal static class FlightStep
{
    public const string FolderName = "paired-scenario";

    private const double ShareOfTime = 0.5;

    /// <summary>A sweep over the schedule is worth thousands of passes over the crew, so a run by iterations takes only a few.</summary>
    private const long MostSweeps = 5;

    /// <summary>Builds the pairings and writes the scenario that holds them, without which the roster could not be read again.</summary>
    public static PairedScenario Run(Terminal terminal, ScenarioInput input, SolveOptions options, string outFolder, CancellationToken stop)
    {
        var pairing = new PairingOptions
        {
            TimeLimit = TimeBudget.ForSearch(options.TimeLimit, terminal.Elapsed, TimeSpan.Zero) * ShareOfTime,
            Iterations = options.Iterations is { } iterations ? Math.Clamp(iterations, 1, MostSweeps) : null,
            Seed = options.Seed,
            Threads = options.Threads,
        };
        var (paired, folder) = (Build(terminal, input, pairing, stop), Path.Combine(outFolder, FolderName));
        Write(terminal, paired, folder);
        terminal.Say(new Message(
            $"Wrote the scenario with its pairings, and {PairedScenario.UncoveredFile}, to {folder}",
            $"含任务环的场景和 {PairedScenario.UncoveredFile} 已写入 {folder}"));
        return paired;
    }

    public static PairedScenario Build(Terminal terminal, ScenarioInput input, PairingOptions options, CancellationToken stop)
    {
        var doing = terminal.Text(new("building pairings", "正在组环"));
        return ProgressDisplay.While<double, PairedScenario>(
            terminal,
            share => (share, doing),
            progress => PairedScenario.Build(input.Tables, input.Require(), options with { Progress = progress }, stop));
    }

    public static void Write(Terminal terminal, PairedScenario paired, string folder)
    {
        var uncovered = (Path.Combine(folder, PairedScenario.UncoveredFile), paired.UncoveredCsv(terminal.Language));
        terminal.WriteScenario(folder, [.. TableWriter.Files(paired.Tables, folder, Language.English), uncovered], force: true);
    }

    public static UsageException RosterNeedsPairings() => new(new(
        $"the scenario has flights and no pairings, so no roster belongs to it. Give the folder {FolderName} that solve wrote, or the one from pair.",
        $"该场景只有航班、没有任务环，无法对应排班表。请改用 solve 写出的 {FolderName} 文件夹，或 pair 写出的文件夹。"));
}

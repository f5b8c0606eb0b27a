using Crewloom.Formats.Output;
using Crewloom.Model;

namespace Crewloom.Cli;

/// <summary>From a scenario to its roster's files and summary, within the time limit.</summary>
internal static class SolveRun
{
    public static ExitCode Run(Terminal terminal, Scenario scenario, SolveOptions options, OutputFolder folder, CancellationToken stop)
    {
        terminal.Say(Summary.Scope(scenario));
        terminal.Print([Summary.IllegalPairings(scenario)]);
        var limit = TimeBudget.ForSearch(options.TimeLimit, terminal.Elapsed, folder.TimeToWrite(scenario));
        var solved = ProgressDisplay.While(terminal, progress => Solver.Solve(scenario, options with { TimeLimit = limit, Progress = progress }, stop));
        var result = new RosterResult(solved.Evaluation, terminal.Language) { Run = RunRecord.Of(options, solved), Bounds = solved.Bounds };
        var written = folder.Write(result);
        terminal.Say();
        terminal.PrintSummary(result);
        terminal.Say();
        terminal.Say(written);
        return ExitCode.Done;
    }
}

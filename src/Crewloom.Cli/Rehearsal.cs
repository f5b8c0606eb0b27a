using Crewloom.Formats.Demo;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Web.Report;

namespace Crewloom.Cli;

/// <summary>
/// In a short run, compiling the code takes about as long as running it. Solving a tiny airline and discarding its files
/// moves that work to the core that reading leaves idle, and out of the time that the limit keeps for the end.
/// </summary>
internal static class Rehearsal
{
    private static readonly DemoAirline TinyAirline = new() { Crew = 12, Load = 0.2, Regulation = RegulationSettings.NoPack };

    public static void StartIfCold(Terminal terminal)
    {
        if (terminal.OwnsProcess && Environment.ProcessorCount > 1)
        {
            _ = Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    public static void Run()
    {
        var options = new SolveOptions { Iterations = 2, Threads = 1 };
        var solved = Solver.Solve(TinyAirline.Scenario(), options);
        var result = new RosterResult(solved.Evaluation, Language.English) { Run = RunRecord.Of(options, solved), Bounds = solved.Bounds };
        foreach (var file in RosterFiles.Of(result))
        {
            file.Write(Stream.Null);
        }
    }
}

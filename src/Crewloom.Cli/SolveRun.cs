using Crewloom.Formats.Output;
using Crewloom.Model;

namespace Crewloom.Cli;

/// <summary>From a scenario to its roster's files and summary, within the time limit.</summary>
internal sealed record SolveRun(Terminal Terminal, SolveOptions Options, OutputFolder Folder)
{
    /// <summary>What the summary and the files should say of an earlier step.</summary>
    public IReadOnlyList<Message> Remarks { get; init; } = [];

    public void Solve(Scenario scenario, CancellationToken stop)
    {
        Terminal.Say(Summary.Scope(scenario));
        Terminal.Print([Summary.IllegalPairings(scenario)]);
        var limit = TimeBudget.ForSearch(Options.TimeLimit, Terminal.Elapsed, Folder.TimeToWrite(scenario));
        var solved = ProgressDisplay.While<SolveProgress, SolveResult>(
            Terminal, Describe, progress => Solver.Solve(scenario, Options with { TimeLimit = limit, Progress = progress }, stop));
        var result = new RosterResult(solved.Evaluation, Terminal.Language)
        {
            Run = RunRecord.Of(Options, solved),
            Bounds = solved.Bounds,
            Remarks = Remarks,
        };
        var written = Folder.Write(result);
        Terminal.Say();
        Terminal.PrintSummary(result);
        Terminal.Say();
        Terminal.Say(written);
    }

    private (double Share, string Text) Describe(SolveProgress progress)
    {
        var (open, cost) = (Datum.Decimal(progress.Best.Score.OpenHours), Datum.Fine(progress.Best.Score.Cost));
        return (progress.Fraction, Terminal.Text(new($"open hours {open}  cost {cost}", $"空缺小时 {open}  成本 {cost}")));
    }
}

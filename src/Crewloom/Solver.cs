using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Search;
using Crewloom.Search.Annealing;
using Crewloom.Search.Compiled;
using Crewloom.Search.Paper;
using Crewloom.Search.State;

namespace Crewloom;

/// <summary>Finds a legal roster with as few open hours, and then as low a cost, as it can.</summary>
public static class Solver
{
    /// <summary>Searches on the calling thread and others. Cancelling ends the search within two seconds and returns its best roster.</summary>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public static SolveResult Solve(Scenario scenario, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        options ??= new SolveOptions();
        options.Validate();
        var run = new RunControl(scenario, options, cancellation);
        var state = new RosterState(new Problem(scenario));
        if (options.StartFrom is { } start)
        {
            RosterLoader.LoadLegalPart(state, start);
        }

        var outcome = options.Algorithm == Algorithm.Paper ? PaperSearch.Run(state, run) : new Annealer(state, run).Run();
        var evaluation = Evaluation.Of(scenario, outcome.Roster);
        Verify(outcome, evaluation);
        return new SolveResult(outcome, evaluation, run.Bounds, run.Elapsed);
    }

    private static void Verify(SearchOutcome outcome, Evaluation evaluation)
    {
        if (!evaluation.IsLegal)
        {
            throw new InvalidOperationException($"A fault in Crewloom: the search broke a rule, so its roster is withheld. {evaluation.Violations[0]}");
        }

        static bool Differ(double a, double b) => Math.Abs(a - b) > 1e-4 * Math.Max(1, Math.Abs(b));
        if (Differ(outcome.Score.OpenHours, evaluation.Score.OpenHours) || Differ(outcome.Score.Cost, evaluation.Score.Cost))
        {
            throw new InvalidOperationException($"A fault in Crewloom: the search counted {outcome.Score}, and the checker {evaluation.Score}.");
        }
    }
}

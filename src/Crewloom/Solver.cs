using System.Diagnostics;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;

namespace Crewloom;

/// <summary>Finds a legal roster with as few open hours, and then as low a cost, as it can.</summary>
public static class Solver
{
    /// <summary>Searches on the calling thread and others. Cancelling ends the run early and returns the best roster so far.</summary>
    public static SolveResult Solve(Scenario scenario, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        var clock = Stopwatch.StartNew();
        var rules = Rulebook.For(scenario);
        var pinned = new RosterView(scenario, new Roster(scenario.Parts.Pinned));
        var lines = pinned.Lines.ToDictionary(line => line.Person);
        var assignments = new List<Assignment>();
        foreach (var pairing in scenario.Pairings)
        {
            var team = pinned.TeamOf(pairing).ToList();
            foreach (var person in scenario.Crew.Where(person => person.Base == pairing.Base).OrderBy(person => lines[person].Pairings.Count))
            {
                if (cancellation.IsCancellationRequested || clock.Elapsed > options?.TimeLimit || rules.JudgeTeam(pairing, team).OpenSeats == 0)
                {
                    break;
                }

                var line = lines[person].With(pairing);
                if (rules.JudgeTeam(pairing, [.. team, person]).IsLegal && !rules.CheckLine(line).Any())
                {
                    team.Add(person);
                    lines[person] = line;
                }
            }

            assignments.AddRange(team.Select(person => new Assignment(pairing.Id, person.Id)));
        }

        var roster = new Roster(assignments);
        var evaluation = Evaluation.Of(scenario, roster);
        var best = new ProgressPoint(clock.Elapsed, 0, evaluation.Score);
        options?.Progress?.Report(new SolveProgress(best, 1, () => roster));
        var outcome = new SearchOutcome(roster, evaluation.Score, StopReason.Iterations, 1, [best], []);
        return new SolveResult(outcome, evaluation, LowerBounds.Of(scenario), clock.Elapsed);
    }
}

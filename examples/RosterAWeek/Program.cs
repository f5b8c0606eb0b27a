using Crewloom;
using Crewloom.Formats;
using Crewloom.Model;
using Crewloom.Scoring;

// Read. Every problem comes at once, with its table, row, column and value.
var input = ScenarioReader.Load(args is [var path] ? path : Path.Combine(AppContext.BaseDirectory, "one-week"));
foreach (var problem in input.Problems)
{
    Console.Error.WriteLine(problem.Describe(Language.English));
}

if (input.Scenario is not { } scenario)
{
    return 2;
}

// Solve. The same seed, iterations and threads give the same roster.
var result = Solver.Solve(scenario, new SolveOptions { Iterations = 5000, Seed = 1, Threads = 1 });
Console.WriteLine($"Open seats: {result.Evaluation.OpenSeats}. Spread of block hours: {result.Evaluation.Spreads["block"].Pooled:0.00}.");
foreach (var line in result.Roster.Assignments.GroupBy(seat => seat.CrewId, seat => seat.PairingId).OrderBy(line => line.Key))
{
    Console.WriteLine($"{line.Key}: {string.Join(' ', line)}");
}

// Check. Any roster can be judged, such as one that gives the first person the first two pairings.
var byHand = new Roster(scenario.Pairings.Take(2).Select(pairing => new Assignment(pairing.Id, scenario.Crew[0].Id)));
foreach (var violation in Evaluation.Of(scenario, byHand).Violations)
{
    Console.WriteLine(violation.Describe(Language.English));
}

return 0;

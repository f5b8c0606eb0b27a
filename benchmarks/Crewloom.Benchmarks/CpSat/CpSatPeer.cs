using System.Diagnostics;
using Crewloom.Model;
using Google.OrTools.Sat;

namespace Crewloom.Benchmarks.CpSat;

/// <param name="Stages">The roster after each stage; none where some base got no roster in the time.</param>
/// <param name="LeastOpenHours">What CP-SAT proved that no roster can beat.</param>
/// <param name="IsOptimal">Whether it proved every stage's optimum.</param>
internal sealed record PeerResult(IReadOnlyList<(TimeSpan Time, Roster Roster)> Stages, double LeastOpenHours, bool IsOptimal);

/// <summary>Solves with OR-Tools CP-SAT in two stages: the fewest open hours and then, from that roster, the least cost.</summary>
internal sealed class CpSatPeer(Scenario scenario, TimeSpan limit, int seed, int threads)
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private bool _isOptimal = true;

    public PeerResult Solve(bool coverOnly)
    {
        using var deadline = new CancellationTokenSource(limit);
        var parts = RosterModel.IndependentParts(scenario).ConvertAll(stations => new Part(new RosterModel(scenario, stations, deadline.Token)));
        parts.Sort((one, other) => one.Size.CompareTo(other.Size));
        var leastOpen = InTurn(parts, Cover).Sum() / RosterModel.UnitsPerHour;
        if (parts.Exists(part => part.Best is null))
        {
            return new PeerResult([], leastOpen, IsOptimal: false);
        }

        (TimeSpan, Roster) Stage() => (_clock.Elapsed, new Roster(parts.SelectMany(part => part.Assignments)));
        List<(TimeSpan, Roster)> stages = [Stage()];
        if (!coverOnly)
        {
            InTurn(parts, Polish);
            stages.Add(Stage());
        }

        return new PeerResult(stages, leastOpen, _isOptimal);
    }

    // Each part gets its share, by size, of the time that is left.
    private List<double> InTurn(List<Part> parts, Func<Part, TimeSpan, double> stage) => [.. parts.Select((part, index) =>
        stage(part, _clock.Elapsed + ((limit - _clock.Elapsed) * part.Size / parts.Skip(index).Sum(later => later.Size))))];

    private double Cover(Part part, TimeSpan until)
    {
        // The roster with only the pinned work is legal, so the solver always has one to start from.
        var pinned = scenario.Parts.Pinned.ToHashSet();
        part.Model.Choices.ForEach(choice => part.Model.Model.AddHint(choice.Taken, pinned.Contains(new(choice.Pairing.Id, choice.Person.Id))));
        part.Model.Model.Minimize(part.Model.OpenUnits);
        return Run(part, until);
    }

    private double Polish(Part part, TimeSpan until)
    {
        var model = part.Model.Model;
        model.Add(part.Model.OpenUnits <= (long)Math.Round(part.Best!.ObjectiveValue));
        model.ClearHints();
        model.Model.SolutionHint = new() { Vars = { Enumerable.Range(0, part.Best.Solution.Count) }, Values = { part.Best.Solution } };
        model.Minimize(part.Model.AddCost());
        return Run(part, until);
    }

    private double Run(Part part, TimeSpan until)
    {
        var seconds = (until - _clock.Elapsed).TotalSeconds;
        if (seconds <= 0)
        {
            _isOptimal = false;
            return 0;
        }

        using var solver = new CpSolver { StringParameters = $"max_time_in_seconds:{seconds:0.000} num_workers:{threads} random_seed:{seed}" };
        var status = solver.Solve(part.Model.Model);
        if (status is CpSolverStatus.ModelInvalid or CpSolverStatus.Infeasible)
        {
            throw new InvalidOperationException($"CP-SAT calls the model {status}: {part.Model.Model.Validate()}");
        }

        _isOptimal &= status == CpSolverStatus.Optimal;
        part.Best = status == CpSolverStatus.Unknown ? part.Best : solver.Response;
        return Math.Max(0, solver.BestObjectiveBound);
    }

    private sealed class Part(RosterModel model)
    {
        public RosterModel Model { get; } = model;

        public int Size => Model.Choices.Count + 1;

        public CpSolverResponse? Best { get; set; }

        public IEnumerable<Assignment> Assignments => Model.Choices.Where(choice => Best!.Solution[choice.Taken.Index] == 1)
            .Select(choice => new Assignment(choice.Pairing.Id, choice.Person.Id));
    }
}

using Crewloom.Model;

namespace Crewloom;

/// <summary>A way to search.</summary>
public enum Algorithm
{
    /// <summary>Crewloom's own annealing, which has nothing to tune.</summary>
    Default,

    /// <summary>The VNS-SA of Gong et al. (2022), as published, on one thread.</summary>
    Paper,
}

/// <summary>How to solve. With no limit set, the run stops in a time that suits the scenario's size.</summary>
public sealed record SolveOptions
{
    /// <summary>The time for the whole call, its final check included.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// Passes over all crew, one move each. The same seed, iterations and threads give the same roster,
    /// unless a time limit cuts the run short.
    /// </summary>
    public long? Iterations { get; init; }

    /// <summary>The seed of every random choice.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Threads to search on; by default one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The algorithm.</summary>
    public Algorithm Algorithm { get; init; }

    /// <summary>The parameters of <see cref="Algorithm.Paper"/>.</summary>
    public PaperParameters Paper { get; init; } = new();

    /// <summary>A roster to improve. Its illegal assignments are dropped; if it is legal, the result is no worse.</summary>
    public Roster? StartFrom { get; init; }

    /// <summary>Told of the best roster so far, about ten times a second, on a search thread that waits for it.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>The names of moves that the default algorithm leaves out, for measuring what each contributes.</summary>
    internal IReadOnlyCollection<string> WithoutMoves { get; init; } = [];

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(TimeLimit ?? TimeSpan.Zero, TimeSpan.Zero, nameof(TimeLimit));
        ArgumentOutOfRangeException.ThrowIfNegative(Iterations ?? 0, nameof(Iterations));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Threads);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Paper.MaxIterationsWithoutImprovement);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Paper.FinalTemperature);
        ArgumentOutOfRangeException.ThrowIfLessThan(Paper.InitialTemperature, Paper.FinalTemperature);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Paper.CoolingRate);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Paper.CoolingRate, 1);
    }
}

namespace Crewloom.Pairings;

/// <summary>How to build pairings. With no limit set, the run stops in a time that suits the schedule's size.</summary>
public sealed record PairingOptions
{
    /// <summary>The time for the whole call, its final check included. A run that has stopped improving ends sooner.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Sweeps over the schedule. The same seed, iterations and threads give the same pairings, unless a time limit is set too.</summary>
    public long? Iterations { get; init; }

    /// <summary>The seed of every random choice.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Threads to search on; by default one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told the share of the run that is done, from 0 to 1, after each sweep.</summary>
    public IProgress<double>? Progress { get; init; }
}

namespace Crewloom;

/// <summary>
/// Table 6 of Gong et al. (2022). Its other two rows, 5,000 iterations and 10,000 seconds,
/// are the defaults of <see cref="SolveOptions.Iterations"/> and <see cref="SolveOptions.TimeLimit"/>.
/// </summary>
public sealed record PaperParameters
{
    /// <summary>The run stops after this many iterations in a row without a new best roster.</summary>
    public long MaxIterationsWithoutImprovement { get; init; } = 1000;

    /// <summary>The temperature at the start.</summary>
    public double InitialTemperature { get; init; } = 1000;

    /// <summary>The temperature at which cooling ends.</summary>
    public double FinalTemperature { get; init; } = 10;

    /// <summary>The factor by which each iteration cools.</summary>
    public double CoolingRate { get; init; } = 0.95;
}

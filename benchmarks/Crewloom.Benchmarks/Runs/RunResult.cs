using Crewloom.Scoring;

namespace Crewloom.Benchmarks.Runs;

internal sealed record TracePoint(double Seconds, Score Score);

/// <summary>What a run gave. Every score is the plain checker's.</summary>
/// <param name="Spec">The run.</param>
/// <param name="Ending">Why it stopped, or why there is no roster.</param>
internal sealed record RunResult(RunSpec Spec, string Ending)
{
    /// <summary>Null where there is no roster.</summary>
    public Score? Score { get; init; }

    public double Seconds { get; init; }

    public double ReadSeconds { get; init; }

    public double? SecondsToFullCover { get; init; }

    public double? MovesPerSecond { get; init; }

    public double PeakMegabytes { get; init; }

    /// <summary>The contender's own lower bound.</summary>
    public double LeastOpenHours { get; init; }

    public string Size { get; init; } = "";

    public IReadOnlyDictionary<string, double> Spreads { get; init; } = new Dictionary<string, double>();

    public IReadOnlyList<MoveCount> Moves { get; init; } = [];

    public IReadOnlyList<TracePoint> Trace { get; init; } = [];
}

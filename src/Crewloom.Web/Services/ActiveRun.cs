using System.Diagnostics;

namespace Crewloom.Web.Services;

/// <summary>What is known of the running run between two checkpoints.</summary>
internal sealed class ActiveRun(int id, TimeSpan limit, CancellationTokenSource stop) : IProgress<SolveProgress>
{
    private readonly long _startedAt = Stopwatch.GetTimestamp();

    public int Id { get; } = id;

    public CancellationTokenSource Stop { get; } = stop;

    public RunCurve Curve { get; } = new();

    public bool IsBuildingPairings { get; set; }

    public Report? Latest { get; private set; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_startedAt);

    /// <summary>The time that is left, and at least a quarter of the limit, so that slow preparation never leaves the search with none.</summary>
    public TimeSpan Remaining => TimeSpan.FromTicks(Math.Max((limit - Elapsed).Ticks, limit.Ticks / 4));

    public double Fraction => Math.Min(1, Elapsed / limit);

    // The search waits for this call, so the roster is built and checked elsewhere.
    void IProgress<SolveProgress>.Report(SolveProgress value)
    {
        Latest = new Report(Elapsed, value);
        Curve.Add(Elapsed, value.Best.Score);
    }

    internal sealed record Report(TimeSpan At, SolveProgress Progress);
}

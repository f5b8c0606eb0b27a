using System.Diagnostics;

namespace Crewloom.Pairings;

/// <summary>When a search must stop: once its time is up, if it has any, or when it is cancelled.</summary>
internal sealed class RunLimit(TimeSpan? time, CancellationToken cancellation)
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    public TimeSpan Elapsed => _clock.Elapsed;

    /// <summary>Null where there is no time limit.</summary>
    public TimeSpan? Remaining => time - Elapsed;

    public double ShareUsed => time is { } whole && whole > TimeSpan.Zero ? Math.Min(1, Elapsed / whole) : 0;

    public bool IsReached => cancellation.IsCancellationRequested || Elapsed >= time;

    /// <summary>A limit that starts now and has a share of the time that remains.</summary>
    public RunLimit Share(double share) => new(Remaining * share, cancellation);
}

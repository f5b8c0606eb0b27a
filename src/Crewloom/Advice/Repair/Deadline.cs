using System.Diagnostics;

namespace Crewloom.Advice.Repair;

/// <summary>When a search, or one stage of it, must end.</summary>
internal readonly record struct Deadline(long Start, TimeSpan Length, CancellationToken Cancellation)
{
    // Even where reading took all the time, the seats that somebody is simply free for are worth filling.
    private static readonly TimeSpan Shortest = TimeSpan.FromSeconds(0.2);

    public bool HasPassed => Cancellation.IsCancellationRequested || Left <= TimeSpan.Zero;

    private TimeSpan Left => Length - Stopwatch.GetElapsedTime(Start);

    public static Deadline After(TimeSpan time, CancellationToken cancellation) =>
        new(Stopwatch.GetTimestamp(), time < Shortest ? Shortest : time, cancellation);

    /// <summary>The end of a share of the time that is left.</summary>
    public Deadline Share(double share) => new(Stopwatch.GetTimestamp(), Left * share, Cancellation);
}

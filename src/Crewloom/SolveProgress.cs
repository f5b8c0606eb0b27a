using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom;

/// <summary>The best score at one point of a run.</summary>
/// <param name="Elapsed">Time since the run began.</param>
/// <param name="Moves">Moves tried so far.</param>
/// <param name="Score">The best score so far.</param>
public readonly record struct ProgressPoint(TimeSpan Elapsed, long Moves, Score Score);

/// <summary>Where a run stands. It never changes, so it may be kept and read on any thread.</summary>
public sealed class SolveProgress
{
    private readonly Func<Roster> _bestRoster;

    internal SolveProgress(ProgressPoint best, double fraction, Func<Roster> bestRoster) =>
        (Best, Fraction, _bestRoster) = (best, fraction, bestRoster);

    /// <summary>The best score so far.</summary>
    public ProgressPoint Best { get; }

    /// <summary>The share of the time or the iterations used, from 0 to 1.</summary>
    public double Fraction { get; }

    /// <summary>Builds the roster with that score. The checker has not judged it yet: see <see cref="Evaluation.Of"/>.</summary>
    public Roster BestRoster() => _bestRoster();
}

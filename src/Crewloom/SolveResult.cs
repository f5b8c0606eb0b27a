using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom;

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>The time limit, given or chosen for the size, was reached.</summary>
    TimeLimit,

    /// <summary>All iterations were run.</summary>
    Iterations,

    /// <summary>The roster meets its lower bounds, so none is better.</summary>
    Optimal,

    /// <summary>The paper's algorithm found nothing better for too long.</summary>
    NoImprovement,

    /// <summary>The caller asked to stop.</summary>
    Cancelled,
}

/// <summary>How often one kind of move was tried and how often it was applied.</summary>
internal sealed record MoveCount(string Name, long Tries, long Accepted);

/// <summary>What a search hands back, before the checker has judged it.</summary>
internal sealed record SearchOutcome(
    Roster Roster, Score Score, StopReason StopReason, long Iterations, IReadOnlyList<ProgressPoint> History, IReadOnlyList<MoveCount> Moves);

/// <summary>The best roster of a run. The plain checker has found it legal.</summary>
public sealed class SolveResult
{
    internal SolveResult(SearchOutcome outcome, Evaluation evaluation, LowerBounds bounds, TimeSpan elapsed) =>
        (Outcome, Evaluation, Bounds, Elapsed) = (outcome, evaluation, bounds, elapsed);

    /// <summary>The roster.</summary>
    public Roster Roster => Outcome.Roster;

    /// <summary>Its figures.</summary>
    public Evaluation Evaluation { get; }

    /// <summary>What no roster can beat.</summary>
    public LowerBounds Bounds { get; }

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason => Outcome.StopReason;

    /// <summary>Passes over all crew.</summary>
    public long Iterations => Outcome.Iterations;

    /// <summary>Moves tried.</summary>
    public long Moves => Outcome.Moves.Sum(move => move.Tries);

    /// <summary>How long the run took.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The best score over the run, in a few hundred points at most.</summary>
    public IReadOnlyList<ProgressPoint> History => Outcome.History;

    internal SearchOutcome Outcome { get; }
}

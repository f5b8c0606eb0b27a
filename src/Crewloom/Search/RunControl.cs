using System.Diagnostics;
using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Search.State;

namespace Crewloom.Search;

/// <summary>What every algorithm shares: when to stop, the progress reports, and the history of the best score.</summary>
internal sealed class RunControl
{
    private const long PaperIterations = 5000;
    private const int MostHistoryPoints = 400;
    private static readonly TimeSpan PaperTimeLimit = TimeSpan.FromSeconds(10_000);
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(100);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly CancellationToken _cancellation;
    private readonly Task<LowerBounds> _bounds;
    private readonly List<ProgressPoint> _history = [];
    private TimeSpan? _searchStart;
    private TimeSpan _nextReport;
    private WindDown? _windDown;

    public RunControl(Scenario scenario, SolveOptions options, CancellationToken cancellation)
    {
        (Options, _cancellation) = (options, cancellation);
        _bounds = Task.Run(() => LowerBounds.Of(scenario), CancellationToken.None);
        var seats = scenario.Pairings.Sum(pairing => pairing.Complement.Options[0].Seats.Count);
        var isPaper = options.Algorithm == Algorithm.Paper;
        IterationLimit = options.Iterations ?? (isPaper ? PaperIterations : null);
        var limit = options.TimeLimit ?? (isPaper ? PaperTimeLimit : IterationLimit is null ? SuitableTime(seats) : null);
        Deadline = limit is { } whole ? whole - TimeSpan.FromTicks(Math.Min(whole.Ticks / 3, TimeForFinalCheck(scenario, seats).Ticks)) : null;
    }

    public SolveOptions Options { get; }

    public LowerBounds Bounds => _bounds.GetAwaiter().GetResult();

    public long? IterationLimit { get; }

    /// <summary>When the search must end, so that the final check still fits the time limit.</summary>
    public TimeSpan? Deadline { get; }

    public TimeSpan Elapsed => _clock.Elapsed;

    /// <summary>Out of time, or cancelled and not winding down. Any thread may ask.</summary>
    public bool IsInterrupted => Elapsed >= Deadline || (_windDown is null ? _cancellation.IsCancellationRequested : Elapsed >= _windDown.End);

    /// <summary>Null while the run should go on, which a cancelled one does until it has wound down.</summary>
    public StopReason? ReasonToStop(double iterations, Score best)
    {
        StopReason? reason = Bounds.AreMetBy(best) ? StopReason.Optimal
            : iterations >= IterationLimit ? StopReason.Iterations
            : Elapsed >= Deadline ? StopReason.TimeLimit
            : null;

        // A wind-down follows the clock, so even one that meets the bounds counts as cancelled, which is not repeatable.
        if (!_cancellation.IsCancellationRequested || (reason == StopReason.Optimal && _windDown is null))
        {
            return reason;
        }

        if (reason is not null || Options.Algorithm == Algorithm.Paper)
        {
            return StopReason.Cancelled;
        }

        _windDown ??= new WindDown(Elapsed, Elapsed - (_searchStart ?? Elapsed), Fraction(iterations));
        return IsInterrupted ? StopReason.Cancelled : null;
    }

    /// <summary>The share of the iterations used, or of the time since this was first asked, whichever is more. A wind-down hurries it to 1.</summary>
    public double Fraction(double iterations)
    {
        var start = _searchStart ??= Elapsed;
        var ofTime = Deadline is { } end ? end > start ? (Elapsed - start) / (end - start) : 1 : 0;
        var ofIterations = IterationLimit is { } most ? most > 0 ? iterations / most : 1 : 0;

        // A time limit that is far off must not disturb a run by iterations, which has to be repeatable.
        var planned = Math.Min(1, IterationLimit is null ? ofTime : Math.Max(ofIterations, (2 * ofTime) - 1));
        return Math.Max(planned, _windDown?.FractionAt(Elapsed) ?? 0);
    }

    /// <summary>Notes the best roster so far. Its slots are copied if they are reported.</summary>
    public void Record(RosterState state, int[] bestSlots, Score best, double iterations, long moves)
    {
        var point = new ProgressPoint(Elapsed, moves, best);
        if (_history.Count == 0 || best.IsBetterThan(_history[^1].Score))
        {
            _history.Add(point);
        }

        if (Options.Progress is { } progress && Elapsed >= _nextReport)
        {
            int[] slots = [.. bestSlots];
            progress.Report(new SolveProgress(point, Fraction(iterations), () => RosterState.ToRoster(state.Problem, slots)));
            _nextReport = Elapsed + ReportInterval;
        }
    }

    public SearchOutcome Finish(RosterState state, int[] bestSlots, Score best, StopReason reason, double iterations, IReadOnlyList<MoveCount> moves)
    {
        var tries = moves.Sum(move => move.Tries);
        _nextReport = TimeSpan.Zero;
        Record(state, bestSlots, best, iterations, tries);
        var step = (_history.Count / MostHistoryPoints) + 1;
        var firstFullyCovered = _history.FindIndex(point => point.Score.OpenHours <= best.OpenHours + Score.Tolerance);
        ProgressPoint[] history = [.. _history.Where((_, index) => index % step == 0 || index == firstFullyCovered), new(Elapsed, tries, best)];
        return new SearchOutcome(RosterState.ToRoster(state.Problem, bestSlots), best, reason, (long)iterations, history, moves);
    }

    // About where the cost stops falling visibly.
    private static TimeSpan SuitableTime(int seats) => TimeSpan.FromSeconds(Math.Clamp(1 + (seats * 0.0025), 1, 600));

    private static TimeSpan TimeForFinalCheck(Scenario scenario, int seats) =>
        TimeSpan.FromMilliseconds(40 + (0.005 * seats) + (0.02 * scenario.Pairings.Count));
}

using System.Diagnostics;
using Crewloom.Advice.Repair;
using Crewloom.Model;
using Crewloom.Scoring;
using NodaTime;

namespace Crewloom.Advice;

/// <summary>How to repair.</summary>
public sealed record RepairOptions
{
    /// <summary>Pairings that start before this stay as they are.</summary>
    public required Instant From { get; init; }

    /// <summary>The time for the whole call, which ends sooner once it finds nothing better. By default it suits the seats to be filled.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The seed of every random choice. The same seed gives the same roster, unless time cuts the search short.</summary>
    public int Seed { get; init; } = 1;
}

/// <summary>A repaired roster, judged by the plain checker.</summary>
public sealed class RepairResult
{
    internal RepairResult(RosterDiff diff, IReadOnlyList<Message> notes, StopReason stopReason, TimeSpan elapsed) =>
        (Diff, Notes, StopReason, Elapsed) = (diff, notes, stopReason, elapsed);

    /// <summary>The new roster.</summary>
    public Roster Roster => Evaluation.View.Roster;

    /// <summary>
    /// Its figures. It is legal unless the past or a pin breaks a rule, which no repair can mend: <see cref="Notes"/> then says so.
    /// </summary>
    public Evaluation Evaluation => Diff.After;

    /// <summary>Who gains and loses what.</summary>
    public RosterDiff Diff { get; }

    /// <summary>What the planner must know or do.</summary>
    public IReadOnlyList<Message> Notes { get; }

    /// <summary><see cref="StopReason.Optimal"/> where no other repair is better.</summary>
    public StopReason StopReason { get; }

    /// <summary>How long the repair took.</summary>
    public TimeSpan Elapsed { get; }
}

/// <summary>Mends a roster after its scenario has changed: legality, then fewest open hours, then fewest people changed, then lowest cost.</summary>
public static class Repairer
{
    /// <summary>Repairs on the calling thread. Cancelling ends the search early and returns the best repair so far.</summary>
    public static RepairResult Repair(Scenario scenario, Roster roster, RepairOptions options, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        var clock = Stopwatch.StartNew();
        var before = Evaluation.Of(scenario, roster);
        var finalCheck = clock.Elapsed;
        var past = new Past(before, options.From);
        var state = new RepairState(past);
        var released = Loader.Load(state, before);

        var limit = options.TimeLimit ?? DefaultTime(state);
        var stopReason = new RepairSearch(state, options.Seed).Run(Deadline.After(limit - clock.Elapsed - finalCheck, cancellation));

        var after = Evaluation.Of(scenario, InOrder(scenario, past.Assignments.Concat(state.FutureAssignments())));
        past.Verify(after, released);
        return new RepairResult(RosterDiff.Of(before, after), [.. RepairNotes.Of(before, after, past, released)], stopReason, clock.Elapsed);
    }

    private static TimeSpan DefaultTime(RepairState state) => TimeSpan.FromSeconds(
        Math.Max(4, state.Problem.Trips.Length / 1500.0) + Math.Min(60, state.FutureTrips.Sum(state.OpenSeats) / 20.0));

    private static Roster InOrder(Scenario scenario, IEnumerable<Assignment> assignments)
    {
        var teams = assignments.ToLookup(assignment => assignment.PairingId);
        return new Roster(scenario.Pairings.SelectMany(pairing => teams[pairing.Id]));
    }
}

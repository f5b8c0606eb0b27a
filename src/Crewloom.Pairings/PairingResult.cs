using Crewloom.Model;
using Crewloom.Pairings.Checking;

namespace Crewloom.Pairings;

/// <summary>The pairings built from a schedule. The plain checker has found them legal.</summary>
public sealed class PairingResult
{
    internal PairingResult(Scenario scenario, IReadOnlyList<Pairing> pairings, IReadOnlyList<UncoveredFlight> uncovered, TimeSpan elapsed) =>
        (Scenario, Pairings, Uncovered, Elapsed) = (scenario, pairings, uncovered, elapsed);

    /// <summary>The scenario with these pairings added, ready for <see cref="Solver.Solve"/>.</summary>
    public Scenario Scenario { get; }

    /// <summary>The new pairings, in order of start.</summary>
    public IReadOnlyList<Pairing> Pairings { get; }

    /// <summary>The flights that no pairing operates, in order of departure.</summary>
    public IReadOnlyList<UncoveredFlight> Uncovered { get; }

    /// <summary>What the new pairings pay.</summary>
    public double PaidHours => Pairings.Sum(PairingAudit.PaidHours);

    /// <summary>Their legs on which the team rides as passengers.</summary>
    public int Deadheads => Pairings.Sum(pairing => pairing.Timing.Legs.Count(leg => leg.IsDeadhead));

    /// <summary>How long the run took.</summary>
    public TimeSpan Elapsed { get; }
}

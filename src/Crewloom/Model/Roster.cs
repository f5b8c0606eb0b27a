namespace Crewloom.Model;

/// <summary>One person on one pairing.</summary>
/// <param name="PairingId">The pairing's id.</param>
/// <param name="CrewId">The person's id.</param>
public readonly record struct Assignment(string PairingId, string CrewId);

/// <summary>Who flies what. It holds ids only, so it outlives a change to its scenario, and it need not be legal.</summary>
public sealed class Roster
{
    /// <summary>A roster of these assignments.</summary>
    public Roster(IEnumerable<Assignment> assignments)
    {
        ArgumentNullException.ThrowIfNull(assignments);
        Assignments = [.. assignments];
    }

    /// <summary>The roster in which nobody flies.</summary>
    public static Roster Empty { get; } = new([]);

    /// <summary>The assignments, in the order given.</summary>
    public IReadOnlyList<Assignment> Assignments { get; }
}

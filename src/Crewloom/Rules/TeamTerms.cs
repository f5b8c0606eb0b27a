using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>What a pairing asks of its team.</summary>
/// <param name="Options">The options that may fly it; never empty.</param>
/// <param name="Rules">The team rules that hold on it.</param>
internal sealed record TeamTerms(IReadOnlyList<TeamOption> Options, IReadOnlyList<TeamRule> Rules)
{
    /// <summary>Why no team may fly it, where it is illegal in itself. It then stays open.</summary>
    public IReadOnlyList<Violation> Faults { get; init; } = [];

    /// <summary>Why some options of its complement are ruled out: the violation of a team that fits only those.</summary>
    public Violation? Narrowing { get; init; }
}

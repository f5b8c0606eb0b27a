using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Advice;

/// <summary>A person who may legally take a seat.</summary>
/// <param name="Person">The person.</param>
/// <param name="FillsSeat">False where they fit only a larger team, so that as many seats stay open.</param>
/// <param name="Effect">The edit that seats them, and what it does to the roster.</param>
public sealed record Replacement(CrewMember Person, bool FillsSeat, EditEffect Effect);

/// <summary>A person who may not take a seat.</summary>
/// <param name="Person">The person.</param>
/// <param name="Violations">What they would break: the first rule found, or for a nearest miss every one.</param>
public sealed record Refusal(CrewMember Person, IReadOnlyList<Violation> Violations);

/// <summary>The people who hold the grade for a seat and are refused it for one reason.</summary>
/// <param name="Rule">The rule's name, as in <see cref="Violation.Rule"/>.</param>
/// <param name="Text">The count and the reason, such as "9 lack 12:00 of rest".</param>
/// <param name="People">The people.</param>
public sealed record RefusalCause(string Rule, Message Text, IReadOnlyList<Refusal> People);

/// <summary>Who could take one seat, and why the others cannot.</summary>
public sealed class SeatAdvice
{
    private readonly Lazy<IReadOnlyList<EditEffect>> _chains;

    internal SeatAdvice(Pairing pairing, CrewMember? holder, Func<IReadOnlyList<EditEffect>> chains) =>
        (Pairing, Holder, _chains) = (pairing, holder, new(chains));

    /// <summary>The pairing.</summary>
    public Pairing Pairing { get; }

    /// <summary>The person to be replaced; null for an open seat.</summary>
    public CrewMember? Holder { get; }

    /// <summary>The whole in a sentence: "41 at PEK hold the grade: 22 are flying, 9 lack 12:00 of rest, …".</summary>
    public Message Summary { get; internal init; }

    /// <summary>Everyone who may take the seat: fewest open hours first, then lowest cost.</summary>
    public IReadOnlyList<Replacement> Replacements { get; internal init; } = [];

    /// <summary>Everyone else at the base who holds the grade, by cause, the commonest first.</summary>
    public IReadOnlyList<RefusalCause> Causes { get; internal init; } = [];

    /// <summary>The few who are closest to being allowed, closest first.</summary>
    public IReadOnlyList<Refusal> NearestMisses { get; internal init; } = [];

    /// <summary>Where nobody fills the seat outright: legal chains of up to three people that do. They are searched for when first read.</summary>
    public IReadOnlyList<EditEffect> Chains => _chains.Value;
}

using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>A rule that a roster breaks, with the figures.</summary>
public sealed record Violation
{
    internal Violation(string rule, Message text, CrewMember? person, params IEnumerable<Pairing> pairings)
    {
        Rule = rule;
        Text = text;
        CrewId = person?.Id;
        PairingIds = [.. pairings.Select(pairing => pairing.Id)];
    }

    /// <summary>The rule's name, such as <c>min_rest</c>, <c>overlap</c> or <c>team_rule</c>.</summary>
    public string Rule { get; internal init; }

    /// <summary>What is wrong, such as "rest 9:20, needs 12:00, between P0012 and P0140".</summary>
    public Message Text { get; internal init; }

    /// <summary>The person whose line breaks the rule; null for a rule on a team or on the whole roster.</summary>
    public string? CrewId { get; internal init; }

    /// <summary>The pairings that take part.</summary>
    public IReadOnlyList<string> PairingIds { get; internal init; }

    /// <summary>The article of the regulation; null for the scenario's own rules.</summary>
    public string? Source { get; internal init; }

    /// <summary>The rule, the person, the text and the source on one line.</summary>
    public string Describe(Language language) =>
        $"{Rule}: {(CrewId is null ? "" : $"{CrewId}: ")}{Text.In(language)}{(Source is null ? "" : $" [{Source}]")}";

    /// <summary>The description in English.</summary>
    public override string ToString() => Describe(Language.English);
}

using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>What a built-in rule pack adds to the rules of one scenario.</summary>
internal interface IRegulation
{
    /// <summary>Rules that the scenario lacks the data to judge, and why.</summary>
    IReadOnlyList<Message> Unjudged { get; }

    /// <summary>The same rule object serves everyone whom it binds.</summary>
    IEnumerable<ILineRule> LineRules(CrewMember person);

    /// <summary>The company's terms for a pairing, narrowed by the law.</summary>
    TeamTerms Narrow(Pairing pairing, TeamTerms terms);
}

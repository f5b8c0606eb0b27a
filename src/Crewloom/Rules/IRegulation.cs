using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>What a built-in rule pack adds to the rules of one scenario.</summary>
internal interface IRegulation
{
    IEnumerable<RuleInForce> Rules { get; }

    /// <summary>Rules that the scenario lacks the data to judge, and why.</summary>
    IReadOnlyList<Message> Unjudged { get; }

    /// <summary>The defaults and guesses that stand in for what the scenario does not say.</summary>
    IReadOnlyList<Message> Assumptions { get; }

    /// <summary>All that it asks of one person's line.</summary>
    ILineRule LineRule { get; }

    /// <summary>The company's terms for a pairing, narrowed by the law.</summary>
    TeamTerms Narrow(Pairing pairing, TeamTerms terms);

    /// <summary>Whether some option of a complement may work a duty, when acclimatised to where it starts.</summary>
    bool Allows(Duty duty, Complement complement, int? restFacility);

    /// <summary>The fewest minutes from a duty's release to the next report at the same airport, within one pairing.</summary>
    int RestAfter(Duty duty, string home, int? restFacility);

    /// <summary>What the pack allows on a line, but a planner should see.</summary>
    IEnumerable<Violation> Warnings(Line line);
}

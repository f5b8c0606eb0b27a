using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>
/// A rule on one person's line, written to be read rather than to be fast.
/// Taking a pairing off a legal line must leave it legal: the search and the repair rely on that.
/// </summary>
internal interface ILineRule
{
    IEnumerable<Violation> Check(Line line);
}

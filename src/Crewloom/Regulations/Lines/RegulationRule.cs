using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Rules;

namespace Crewloom.Regulations.Lines;

/// <summary>All that a pack asks of one person's line: the rests owed after each piece of work, and its other rules.</summary>
internal sealed record RegulationRule(Profiles Profiles, IReadOnlyList<ITimelineRule> Rules) : ILineRule
{
    public IEnumerable<Violation> Check(Line line) => Check(TimelineOf(line));

    public Timeline TimelineOf(Line line) => new(line.Person, Profiles.Of(line), line.Scenario.Calendar);

    public IEnumerable<Violation> Check(Timeline timeline) => RestRule.Check(timeline).Concat(Rules.SelectMany(rule => rule.Check(timeline)));
}

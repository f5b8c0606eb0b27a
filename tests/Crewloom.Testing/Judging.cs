using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Testing;

/// <summary>Asks the plain checker about a roster written as <c>P1:A/B P2:A</c>.</summary>
internal static class Judging
{
    public static Evaluation Judge(this Scenario scenario, string roster) => Evaluation.Of(scenario, Notation.RosterOf(roster));

    public static Evaluation Judge(this ScenarioBuilder scenario, string roster) => scenario.Build().Judge(roster);

    /// <summary>The names of the rules broken, each once, such as <c>min_rest overlap</c>; empty for a legal roster.</summary>
    public static string Broken(this ScenarioBuilder scenario, string roster) =>
        string.Join(' ', scenario.Judge(roster).Violations.Select(violation => violation.Rule).Distinct().Order(StringComparer.Ordinal));
}

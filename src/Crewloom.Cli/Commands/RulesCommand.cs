using System.CommandLine;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;

namespace Crewloom.Cli.Commands;

internal sealed class RulesCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (source, json) = (terminal.ScenarioArgument(), terminal.JsonOption());
        return terminal.Command("rules", new("List every rule in force, with its source", "列出全部生效的规则及其出处"), [source, json], parsed =>
        {
            var scenario = terminal.LoadScenario(parsed.GetRequiredValue(source), checkPins: false);
            (parsed.GetValue(json) ? (Action<Terminal, Scenario>)PrintJson : PrintText)(terminal, scenario);
            return ExitCode.Done;
        });
    }

    private static void PrintJson(Terminal terminal, Scenario scenario)
    {
        var rules = Rulebook.For(scenario);
        terminal.Json(new
        {
            Regulation = scenario.Settings.Regulation.Pack,
            Rules = rules.InForce.Select(rule => new { rule.Rule, Text = terminal.Text(rule.Text), rule.Source }),
            Unjudged = rules.Unjudged.Select(terminal.Text),
            Assumptions = rules.Assumptions.Select(terminal.Text),
            IllegalPairings = rules.Faults
                .Select(fault => new { Pairing = fault.PairingIds[0], fault.Rule, Text = terminal.Text(fault.Text), fault.Source }),
        });
    }

    private static void PrintText(Terminal terminal, Scenario scenario)
    {
        var rules = Rulebook.For(scenario);
        terminal.Say(Summary.Scope(scenario));
        terminal.Say();
        terminal.Table(
            [new("Rule", "规则"), new("Source", "出处"), new("Demands", "要求")],
            rules.InForce.Select(rule => new[] { rule.Rule, rule.Source, terminal.Text(rule.Text) }));
        terminal.Print([Summary.IllegalPairings(scenario)]);
        terminal.Print(Summary.Caveats(new RosterResult(Evaluation.Of(scenario, Roster.Empty), terminal.Language)), mostLines: int.MaxValue);
    }
}

using System.CommandLine;
using Crewloom.Advice;
using Crewloom.Formats.Advice;

namespace Crewloom.Cli.Commands;

internal sealed class DiffCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (source, old, now, json) = (terminal.ScenarioArgument(), terminal.RosterArgument("OLD"), terminal.RosterArgument("NEW"), terminal.JsonOption());
        return terminal.Command("diff", new("Compare two rosters: who gains and loses what", "比较两份排班表：谁增加、谁减少了哪些任务"), [source, old, now, json], parsed =>
        {
            // Either roster may be older than the scenario, and name pairings or people that are gone.
            var scenario = terminal.LoadScenario(parsed.GetRequiredValue(source), checkPins: false);
            var diff = RosterDiff.Of(scenario, terminal.LoadRoster(parsed.GetRequiredValue(old), null), terminal.LoadRoster(parsed.GetRequiredValue(now), null));
            if (parsed.GetValue(json))
            {
                terminal.Json(DiffDocument.Of(diff, terminal.Language));
            }
            else
            {
                terminal.PrintDiff(diff);
            }

            return ExitCode.Done;
        });
    }
}

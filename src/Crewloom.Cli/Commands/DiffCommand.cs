using System.CommandLine;
using Crewloom.Advice;
using Crewloom.Formats.Advice;
using Crewloom.Model;

namespace Crewloom.Cli.Commands;

internal sealed class DiffCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (source, json) = (terminal.ScenarioArgument(), terminal.JsonOption());
        var (old, now) = (terminal.RosterArgument("OLD"), terminal.RosterArgument("NEW"));
        var description = new Message("Compare two rosters: who gains and loses what", "比较两份排班表：谁增加、谁减少了哪些任务");
        return terminal.Command("diff", description, [source, old, now, json], parsed =>
        {
            // Either roster may be older than the scenario, and name pairings or people that are gone.
            Roster Load(Argument<string> roster) => terminal.LoadRoster(parsed.GetRequiredValue(roster), null);
            var diff = RosterDiff.Of(terminal.LoadScenario(parsed.GetRequiredValue(source), checkPins: false), Load(old), Load(now));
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

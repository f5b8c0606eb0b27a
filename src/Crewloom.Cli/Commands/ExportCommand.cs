using System.CommandLine;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Cli.Commands;

internal sealed class ExportCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (source, roster, calendars) = (terminal.ScenarioArgument(), terminal.RosterArgument(), terminal.CalendarsOption());
        var target = terminal.OutOption(byDefault: "crewloom-export");
        var description = new Message("Write the workbook, report and calendars of any roster", "为任意排班表生成工作簿、报告和日历");
        return terminal.Command("export", description, [source, roster, target, calendars], parsed =>
        {
            var scenario = terminal.LoadScenario(parsed.GetRequiredValue(source), checkPins: false);
            var evaluation = Evaluation.Of(scenario, terminal.LoadRoster(parsed.GetRequiredValue(roster), scenario));
            var result = new RosterResult(evaluation, terminal.Language) { Bounds = evaluation.IsLegal ? LowerBounds.Of(scenario) : null };
            var written = new OutputFolder(terminal, parsed.GetRequiredValue(target), parsed.GetValue(calendars)).Write(result);
            terminal.PrintSummary(result);
            terminal.Print([Summary.Violations(evaluation)]);
            terminal.Say();
            terminal.Say(written);
            return ExitCode.Done;
        });
    }
}

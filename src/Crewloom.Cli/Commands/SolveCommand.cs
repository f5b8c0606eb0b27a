using System.CommandLine;

namespace Crewloom.Cli.Commands;

internal sealed class SolveCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (source, target, calendars, flags) = (terminal.ScenarioArgument(), terminal.OutOption(), terminal.CalendarsOption(), new SearchFlags(terminal));
        var startFrom = terminal.Option("--start-from", "ROSTER", new(
            "Improve this roster; assignments that break a rule are dropped", "在此排班表的基础上改进，违规的安排会被去掉"));
        return terminal.Command(
            "solve", new("Make a roster, with its workbook and report", "生成排班表及其工作簿和报告"), [source, target, calendars, startFrom, .. flags.All], parsed =>
            {
                using var interruption = terminal.CatchInterrupt();
                var options = flags.Read(parsed);
                Rehearsal.StartIfCold(terminal);
                var scenario = terminal.LoadScenario(parsed.GetRequiredValue(source));
                options = options with { StartFrom = parsed.GetValue(startFrom) is { } start ? terminal.LoadRoster(start, null) : null };
                var folder = new OutputFolder(terminal, parsed.GetRequiredValue(target), parsed.GetValue(calendars)).RefuseInputs();
                return SolveRun.Run(terminal, scenario, options, folder, interruption.Token);
            });
    }
}

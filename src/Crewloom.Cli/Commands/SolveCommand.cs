using System.CommandLine;
using Crewloom.Model;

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
                options = options with { StartFrom = parsed.GetValue(startFrom) is { } start ? LoadStart(terminal, start, scenario) : null };
                var folder = new OutputFolder(terminal, parsed.GetRequiredValue(target), parsed.GetValue(calendars)).RefuseInputs();
                return SolveRun.Run(terminal, scenario, options, folder, interruption.Token);
            });
    }

    // The scenario may have changed since the roster was made, so ids that are gone are worth a warning and no more.
    private static Roster LoadStart(Terminal terminal, string path, Scenario scenario)
    {
        var roster = terminal.LoadRoster(path, scenario: null);
        if (new RosterView(scenario, roster).Unknown is [var first, ..] unknown)
        {
            terminal.Warn(new(
                $"{path}: the scenario lacks the pairing or person of {unknown.Count} of its rows, such as {first.PairingId}, {first.CrewId}.",
                $"{path}：有 {unknown.Count} 行的任务环或人员不在场景中，例如 {first.PairingId}, {first.CrewId}。"));
        }

        return roster;
    }
}

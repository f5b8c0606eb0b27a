using System.CommandLine;
using Crewloom.Formats;
using Crewloom.Model;

namespace Crewloom.Cli.Commands;

internal sealed class SolveCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (source, target, calendars) = (terminal.ScenarioArgument(), terminal.OutOption(), terminal.CalendarsOption());
        var flags = new SearchFlags(terminal);
        var startFrom = terminal.Option("--start-from", "ROSTER", new(
            "Improve this roster; assignments that break a rule are dropped", "在此排班表的基础上改进，违规的安排会被去掉"));
        var description = new Message("Make a roster, with its workbook and report", "生成排班表及其工作簿和报告");
        return terminal.Command("solve", description, [source, target, calendars, startFrom, .. flags.All], parsed =>
        {
            using var interruption = terminal.CatchInterrupt();
            var (options, outFolder) = (flags.Read(parsed), parsed.GetRequiredValue(target));
            Rehearsal.StartIfCold(terminal);
            var input = terminal.LoadInput(parsed.GetRequiredValue(source));
            var scenario = input.Require();
            options = options with { StartFrom = parsed.GetValue(startFrom) is { } start ? LoadStart(terminal, start, scenario) : null };
            var run = new SolveRun(terminal, options, new OutputFolder(terminal, outFolder, parsed.GetValue(calendars)).RefuseInputs());
            if (PairedScenario.IsNeeded(scenario))
            {
                var paired = FlightStep.Run(terminal, input, options, outFolder, interruption.Token);
                (scenario, run) = (paired.Scenario, run with { Remarks = paired.Summary });
            }

            run.Solve(scenario, interruption.Token);
            return ExitCode.Done;
        });
    }

    // The scenario may have changed since the roster was made, so ids that are gone are worth a warning and no more.
    private static Roster LoadStart(Terminal terminal, string path, Scenario scenario)
    {
        var roster = PairedScenario.IsNeeded(scenario) ? throw FlightStep.RosterNeedsPairings() : terminal.LoadRoster(path, scenario: null);
        if (new RosterView(scenario, roster).Unknown is [var first, ..] unknown)
        {
            terminal.Warn(new(
                $"{path}: the scenario lacks the pairing or person of {unknown.Count} of its rows, such as {first.PairingId}, {first.CrewId}.",
                $"{path}：有 {unknown.Count} 行的任务环或人员不在场景中，例如 {first.PairingId}, {first.CrewId}。"));
        }

        return roster;
    }
}

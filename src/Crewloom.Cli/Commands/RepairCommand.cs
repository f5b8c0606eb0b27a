using System.CommandLine;
using Crewloom.Advice;
using Crewloom.Formats.Advice;
using Crewloom.Formats.Output;
using Crewloom.Model;

namespace Crewloom.Cli.Commands;

internal sealed class RepairCommand : ICommand
{
    /// <summary>The file holds every change.</summary>
    private const int MostPeopleShown = 40;

    public Command Build(Terminal terminal)
    {
        var (source, roster, target) = (terminal.ScenarioArgument(), terminal.RosterArgument(), terminal.OutOption(byDefault: "crewloom-repair"));
        var (timeLimit, seed, calendars, json) =
            (terminal.TimeLimitOption(), terminal.SeedOption(), terminal.CalendarsOption(), terminal.JsonOption());
        var from = terminal.Option("--from", "TIME", new(
            "Pairings that start before this stay as they are, such as \"2027-03-15 06:00\"", "在此之前开始的任务环保持不变，如“2027-03-15 06:00”"), required: true);
        var description = new Message("Mend a roster after its scenario has changed, changing the fewest people", "场景变化后修复排班表，尽量少改动人员");
        return terminal.Command("repair", description, [source, roster, from, target, timeLimit, seed, calendars, json], parsed =>
        {
            using var stop = terminal.CatchInterrupt();
            var scenario = terminal.LoadScenario(parsed.GetRequiredValue(source), checkPins: false);
            var start = StartTime.Parse(parsed.GetRequiredValue(from), scenario.Zone) ?? throw NotATime(parsed.GetRequiredValue(from));
            var old = terminal.LoadRoster(parsed.GetRequiredValue(roster), null);
            RefuseStranger(scenario, old);
            var folder = new OutputFolder(terminal, parsed.GetRequiredValue(target), parsed.GetValue(calendars)).RefuseInputs(ChangeList.FileName);
            var limit = parsed.GetValue(timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : (TimeSpan?)null;
            var options = new RepairOptions
            {
                From = start,
                Seed = parsed.GetValue(seed) ?? 1,
                TimeLimit = TimeBudget.ForSearch(limit, terminal.Elapsed, folder.TimeToWrite(scenario)),
            };

            var repair = Repairer.Repair(scenario, old, options, stop.Token);
            var result = new RosterResult(repair.Evaluation, terminal.Language) { Remarks = repair.Notes };
            var written = folder.Write(result, ChangeList.File(repair.Diff));
            if (parsed.GetValue(json))
            {
                terminal.Json(RepairDocument.Of(repair, terminal.Language));
            }
            else
            {
                Print(terminal, repair, result, written);
            }

            return repair.Evaluation.IsLegal ? ExitCode.Done : ExitCode.Illegal;
        });
    }

    private static UsageException NotATime(string text) => new(new(
        $"--from takes a date or a time, such as 2027-03-15 or \"2027-03-15 06:00\", not '{text}'.",
        $"--from 须为日期或时间，如 2027-03-15 或“2027-03-15 06:00”，不能是“{text}”。"));

    // Unknown ids are taken as cancellations, which would turn a wrong file into a month of changes.
    private static void RefuseStranger(Scenario scenario, Roster roster)
    {
        if (roster.Assignments.Count > 0
            && !roster.Assignments.Any(each => scenario.FindPairing(each.PairingId) is not null || scenario.FindCrew(each.CrewId) is not null))
        {
            throw new UsageException(new(
                "the roster names no pairing and no person of this scenario. Check that they belong together.", "排班表中的任务环和人员都不属于该场景。请检查两者是否对应。"));
        }
    }

    private static void Print(Terminal terminal, RepairResult repair, RosterResult result, Message written)
    {
        terminal.Say(Summary.Verdict(repair.Evaluation));
        terminal.PrintDiff(repair.Diff, MostPeopleShown);
        terminal.Say();
        terminal.Say(repair.StopReason == StopReason.Optimal ? new("No other repair is better.", "可证明没有更好的修复方案。") : Labels.Of(repair.StopReason));
        terminal.Print([Summary.Violations(repair.Evaluation), Summary.Lacks(result), .. Summary.Caveats(result)]);
        terminal.Say();
        terminal.Say(written);
    }
}

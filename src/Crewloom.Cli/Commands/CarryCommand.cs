using System.CommandLine;
using Crewloom.Formats.Carry;
using Crewloom.Model;

namespace Crewloom.Cli.Commands;

internal sealed class CarryCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (source, roster, json) = (terminal.ScenarioArgument(), terminal.RosterArgument(), terminal.JsonOption());
        var into = terminal.Option("--into", "NEXT", new("The next period's scenario, which is changed in place", "下一周期的场景，将被就地更新"), required: true);
        var description = new Message("Write this period's work into the next one's history and prior_ columns", "将本期任务结转到下一周期的历史记录和 prior_ 列");
        return terminal.Command("carry", description, [source, roster, into, json], parsed =>
        {
            var scenario = terminal.LoadScenario(parsed.GetRequiredValue(source), checkPins: false);
            var result = Carrier.Carry(scenario, terminal.LoadRoster(parsed.GetRequiredValue(roster), scenario), parsed.GetRequiredValue(into));
            if (parsed.GetValue(json))
            {
                var notes = result.Notes.Select(terminal.Text);
                terminal.Json(new { result.People, result.Activities, result.PriorColumns, result.Written, result.Backups, notes });
            }
            else
            {
                Print(terminal, result);
            }

            return ExitCode.Done;
        });
    }

    private static void Print(Terminal terminal, CarryResult result)
    {
        var (columns, written, backups) =
            (string.Join(", ", result.PriorColumns), string.Join(", ", result.Written), string.Join(", ", result.Backups));
        terminal.Say(new Message(
            $"People carried: {result.People}. Rows of history: {result.Activities}. Columns: {columns}.",
            $"已结转 {result.People} 人，历史记录 {result.Activities} 行，列：{columns}。"));
        terminal.Say(result.Written.Count == 0
            ? new Message("The next scenario had all of this already, so nothing was written.", "下一场景已包含这些内容，未写入任何文件。")
            : new Message($"Wrote {written}\nKept the old files as {backups}", $"已写入 {written}\n原文件已备份为 {backups}"));
        terminal.Print([new(new("Notes", "说明"), result.Notes)], mostLines: int.MaxValue);
    }
}

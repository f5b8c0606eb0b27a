using System.CommandLine;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Cli.Commands;

internal sealed class ConvertCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var from = terminal.Argument("FROM", new("A scenario, in any form", "任意形式的场景"));
        var (to, force) = (terminal.TargetArgument("TO"), terminal.ForceOption());
        var description = new Message("Write a scenario as one workbook, or as a folder of clean CSV tables", "把场景转换为一个工作簿，或规范的 CSV 表格文件夹");
        return terminal.Command("convert", description, [from, to, force], parsed =>
        {
            var (tables, path) = (terminal.LoadInput(parsed.GetRequiredValue(from), checkPins: false).Tables, parsed.GetRequiredValue(to));
            terminal.WriteScenario(path, TableWriter.Files(tables, path, terminal.Language), parsed.GetValue(force));
            terminal.Say(new Message($"Wrote {tables.All.Count} tables to {path}.", $"已将 {tables.All.Count} 张表写入 {path}。"));
            return ExitCode.Done;
        });
    }
}

using System.CommandLine;
using Crewloom.Formats.Demo;
using Crewloom.Formats.Tables;
using Crewloom.Formats.Templates;
using Crewloom.Model;

namespace Crewloom.Cli.Commands;

internal sealed class InitCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (target, force) = (terminal.TargetArgument("PATH"), terminal.ForceOption());
        var description = new Message("Start a scenario: the demo airline as a folder, or a template workbook", "新建场景：演示航空公司的文件夹，或模板工作簿");
        return terminal.Command("init", description, [target, force], parsed =>
        {
            var (path, language) = (parsed.GetRequiredValue(target), terminal.Language);
            var isWorkbook = TableWriter.IsWorkbook(path);
            var files = isWorkbook ? [(path, Template.Workbook(language))] : TableWriter.Files(new DemoAirline().Tables(), path, language);
            terminal.WriteScenario(path, files, parsed.GetValue(force));
            terminal.Say(isWorkbook
                ? new Message($"Wrote a template with examples to {path}.", $"已将带示例的模板写入 {path}。")
                : new Message($"Wrote the synthetic demo airline to {path}.", $"已将虚构的演示航空公司写入 {path}。"));
            terminal.Say(new Message($"Edit it, then run: crewloom solve {path} --out result", $"修改后运行：crewloom solve {path} --out result"));
            return ExitCode.Done;
        });
    }
}

using System.CommandLine;
using Crewloom.Formats.Demo;
using Crewloom.Model;

namespace Crewloom.Cli.Commands;

internal sealed class DemoCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (target, calendars, flags) = (terminal.OutOption(byDefault: "crewloom-demo"), terminal.CalendarsOption(), new SearchFlags(terminal));
        return terminal.Command("demo", new("Roster a built-in synthetic airline", "为内置的虚构航空公司排班"), [target, calendars, .. flags.All], parsed =>
        {
            using var interruption = terminal.CatchInterrupt();
            var options = flags.Read(parsed);
            var folder = new OutputFolder(terminal, parsed.GetRequiredValue(target), parsed.GetValue(calendars));
            terminal.Say(new Message("A synthetic airline, with the combination rules of Gong et al. (2022)", "虚构的航空公司，采用 Gong 等（2022）的机组搭配规则"));
            new SolveRun(terminal, options, folder).Solve(new DemoAirline().Scenario(), interruption.Token);
            terminal.Say(new Message(
                "Open report.html in a browser. 'crewloom init DIR' writes this scenario out to edit.",
                "请用浏览器打开 report.html。运行“crewloom init 文件夹”可导出此场景进行修改。"));
            return ExitCode.Done;
        });
    }
}

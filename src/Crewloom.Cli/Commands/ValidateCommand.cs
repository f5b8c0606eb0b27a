using System.CommandLine;
using Crewloom.Formats;
using Crewloom.Formats.Checks;
using Crewloom.Model;

namespace Crewloom.Cli.Commands;

internal sealed class ValidateCommand : ICommand
{
    private const int MostLines = 60;

    public Command Build(Terminal terminal)
    {
        var (source, json) = (terminal.ScenarioArgument(), terminal.JsonOption());
        var description = new Message("Find errors and shortages in a scenario without solving it", "不排班，只检查场景中的错误和人力缺口");
        return terminal.Command("validate", description, [source, json], parsed =>
        {
            var input = ScenarioReader.Load(parsed.GetRequiredValue(source));
            var validation = input.Scenario is { } scenario ? Validation.Of(scenario) : null;
            (parsed.GetValue(json) ? (Action<Terminal, ScenarioInput, Validation?>)PrintJson : PrintText)(terminal, input, validation);
            return validation is null ? ExitCode.BadInput : ExitCode.Done;
        });
    }

    private static void PrintJson(Terminal terminal, ScenarioInput input, Validation? validation)
    {
        object Describe(InputProblem problem) =>
            new { problem.File, problem.Sheet, problem.Table, problem.Row, problem.Column, problem.Value, Message = terminal.Text(problem.Text) };
        terminal.Json(new
        {
            Valid = validation is not null,
            Errors = input.Errors.Select(Describe),
            Warnings = input.Warnings.Select(Describe),
            Findings = (validation?.Notices ?? [])
                .SelectMany(each => each.Notice.Lines, (each, line) => new { Kind = each.Key, Message = terminal.Text(line) }),
        });
    }

    private static void PrintText(Terminal terminal, ScenarioInput input, Validation? validation)
    {
        terminal.Report(input.Problems);
        var notices = (validation?.Notices ?? []).Select(each => each.Notice).ToList();
        if (input.Scenario is { } scenario)
        {
            var (period, crew) = (Clock.FormatDays(scenario.Period), scenario.Crew.Count);
            var (pairings, flights) = (scenario.Pairings.Count, scenario.Parts.Flights.Count);
            terminal.Say(pairings > 0 || flights == 0
                ? new Message($"{period}: {crew} crew, {pairings} pairings", $"{period}：{crew} 人，{pairings} 个任务环")
                : new Message($"{period}: {crew} crew, {flights} flights", $"{period}：{crew} 人，{flights} 个航班"));
            terminal.Print(notices, MostLines);
            terminal.Say();
        }

        var (errors, warnings) = (input.Errors.Count, input.Warnings.Count + notices.Sum(notice => notice.Lines.Count));
        terminal.Say(validation is null
            ? new Message($"The scenario cannot be used. Errors: {errors}. Warnings: {warnings}.", $"场景无法使用：{errors} 个错误，{warnings} 条警告。")
            : new Message($"The scenario is valid. Warnings: {warnings}.", $"场景有效：{warnings} 条警告。"));
    }
}

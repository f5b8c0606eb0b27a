using System.CommandLine;
using System.Text;
using Crewloom.Formats.Output;
using Crewloom.Scoring;

namespace Crewloom.Cli.Commands;

internal sealed class CheckCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (source, roster, json) = (terminal.ScenarioArgument(), terminal.RosterArgument(), terminal.JsonOption());
        return terminal.Command("check", new("Judge any roster against the rules", "按规则检查任意排班表"), [source, roster, json], parsed =>
        {
            // Pinned work that breaks a rule is the roster's violation here, like any other.
            var scenario = terminal.LoadScenario(parsed.GetRequiredValue(source), checkPins: false);
            var result = new RosterResult(Evaluation.Of(scenario, terminal.LoadRoster(parsed.GetRequiredValue(roster), scenario)), terminal.Language);
            (parsed.GetValue(json) ? (Action<Terminal, RosterResult>)PrintJson : PrintText)(terminal, result);
            return result.Evaluation.IsLegal ? ExitCode.Done : ExitCode.Illegal;
        });
    }

    private static void PrintJson(Terminal terminal, RosterResult result)
    {
        using var stream = new MemoryStream();
        SummaryJson.WriteVerdict(result, stream);
        terminal.Out.Write(Encoding.UTF8.GetString(stream.ToArray()));
    }

    private static void PrintText(Terminal terminal, RosterResult result)
    {
        terminal.PrintFigures(result);
        terminal.Print([Summary.IllegalPairings(result.Scenario), .. Summary.Caveats(result)]);
        terminal.Print([Summary.Violations(result.Evaluation)], mostLines: int.MaxValue);
    }
}

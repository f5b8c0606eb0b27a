using Crewloom.Formats;
using Crewloom.Model;

namespace Crewloom.Cli;

/// <summary>Reads a command's inputs, prints their warnings, and notes their files so that no output replaces one.</summary>
internal static class Inputs
{
    private const int MostWarnings = 20;

    /// <exception cref="InputException">The scenario has errors.</exception>
    public static Scenario LoadScenario(this Terminal terminal, string path, bool checkPins = true) => terminal.LoadInput(path, checkPins).Require();

    /// <summary>The scenario with its tables.</summary>
    /// <exception cref="InputException">The scenario has errors.</exception>
    public static ScenarioInput LoadInput(this Terminal terminal, string path, bool checkPins = true)
    {
        var input = ScenarioReader.Load(path, checkPins);
        input.Require();
        terminal.InputFiles.Add(input.Files);
        terminal.Report(input.Warnings.Take(MostWarnings));
        if (input.Warnings.Count - MostWarnings is > 0 and var more)
        {
            terminal.Note(new($"{more} more warnings: 'crewloom validate' lists them all.", $"另有 {more} 条警告，可用“crewloom validate”查看全部。"));
        }

        return input;
    }

    /// <summary>With no scenario, the roster may name pairings and people that are gone.</summary>
    /// <exception cref="InputException">The roster cannot be read.</exception>
    public static Roster LoadRoster(this Terminal terminal, string path, Scenario? scenario)
    {
        if (scenario is not null && PairedScenario.IsNeeded(scenario))
        {
            throw FlightStep.RosterNeedsPairings();
        }

        var roster = RosterReader.Read(path, scenario);
        terminal.InputFiles.Add([path]);
        return roster;
    }

    public static void Report(this Terminal terminal, IEnumerable<InputProblem> problems)
    {
        foreach (var problem in problems)
        {
            var text = new Message(problem.Describe(Language.English), problem.Describe(Language.Chinese));
            (problem.Severity == Severity.Error ? (Action<Message>)terminal.Fail : terminal.Warn)(text);
        }
    }
}

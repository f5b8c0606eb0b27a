using System.CommandLine;
using System.CommandLine.Parsing;
using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Cli;

/// <summary>Words the commonest slips on a command line, which the parser leaves unnamed or untranslated.</summary>
internal static class ParseErrors
{
    public static ExitCode Report(Terminal terminal, ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var isRoot = parsed.CommandResult.Parent is null;
        var errors = parsed.UnmatchedTokens is [var word, ..] ? [Unknown(word, command, isRoot)] : parsed.Errors.Select(Describe);
        foreach (var error in errors.Distinct())
        {
            terminal.Fail(error);
        }

        var help = isRoot ? "crewloom --help" : $"crewloom {command.Name} --help";
        terminal.Note(new($"See '{help}'.", $"用法见“{help}”。"));
        return ExitCode.BadInput;
    }

    // The words after an unknown one are unmatched because of it, so they are left out.
    private static Message Unknown(string word, Command command, bool isRoot)
    {
        var known = isRoot ? command.Subcommands.Select(each => each.Name) : command.Options.Select(each => each.Name);
        var hint = Spelling.Nearest(word, known) is { } near ? new Message($" Did you mean '{near}'?", $"是否想输入“{near}”？") : new("", "");
        return isRoot
            ? new($"there is no command '{word}'.{hint.English}", $"没有“{word}”这个命令。{hint.Chinese}")
            : new($"{command.Name} does not take '{word}'.{hint.English}", $"{command.Name} 不接受“{word}”。{hint.Chinese}");
    }

    private static Message Describe(ParseError error) => error.SymbolResult switch
    {
        OptionResult { Tokens.Count: 0, Option: var option } => Missing($"{option.Name} {option.HelpName}"),
        ArgumentResult { Tokens.Count: 0, Parent: OptionResult { Option: var option } } => Missing($"{option.Name} {option.HelpName}"),
        ArgumentResult { Tokens.Count: 0, Argument.Name: var name } => Missing(name),
        _ => new(error.Message, error.Message),
    };

    private static Message Missing(string what) => new($"{what} is missing.", $"缺少 {what}。");
}

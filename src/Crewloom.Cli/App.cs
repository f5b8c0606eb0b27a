using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Globalization;
using Crewloom.Cli.Commands;
using Crewloom.Model;

namespace Crewloom.Cli;

/// <summary>Parses the command line, runs the command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class App
{
    private const string LanguageOption = "--lang";

    public static async Task<int> RunAsync(string[] args, Terminal terminal)
    {
        terminal = terminal with { Language = ChosenLanguage(args) ?? terminal.Language };

        // The parser's own headings and errors follow the UI culture.
        CultureInfo.CurrentUICulture = terminal.Language == Language.Chinese ? ChineseCulture() : CultureInfo.InvariantCulture;
        var parsed = Root(terminal).Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            return (int)ParseErrors.Report(terminal, parsed);
        }

        try
        {
            return await parsed.InvokeAsync(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
        }
        catch (Exception exception)
        {
            return (int)Failures.Report(terminal, exception);
        }
    }

    public static Command Root(Terminal terminal)
    {
        var language = new Option<string>(LanguageOption)
        {
            Description = terminal.Text(new("The language of messages, workbook and report (default: the system's)", "消息、工作簿和报告的语言（默认跟随系统）")),
            Recursive = true,
        };
        var root = new Command("crewloom", terminal.Text(new("Legal, covered and fair airline crew rosters.", "合规、全覆盖、公平的机组排班。")))
        {
            language.AcceptOnlyFromAmong("zh", "en"),
            new HelpOption { Description = terminal.Text(new("Show help", "显示帮助")) },
            new VersionOption(),
        };
        ICommand[] commands =
        [
            new DemoCommand(), new InitCommand(), new ConvertCommand(), new ValidateCommand(), new RulesCommand(), new PairCommand(),
            new SolveCommand(), new CheckCommand(), new ExportCommand(), new ExplainCommand(), new RepairCommand(), new DiffCommand(),
            new CarryCommand(), new ServeCommand(),
        ];
        foreach (var command in commands)
        {
            root.Add(command.Build(terminal));
        }

        return root;
    }

    // Help and parse errors are in the chosen language too, so it is needed before parsing.
    private static Language? ChosenLanguage(string[] args) =>
        args.SelectMany(arg => arg.Split(['=', ':'], 2)).SkipWhile(word => word != LanguageOption).ElementAtOrDefault(1) switch
        {
            "zh" => Language.Chinese,
            "en" => Language.English,
            _ => null,
        };

    private static CultureInfo ChineseCulture()
    {
        try
        {
            return CultureInfo.GetCultureInfo("zh-Hans");
        }
        catch (CultureNotFoundException)
        {
            return CultureInfo.InvariantCulture;
        }
    }
}

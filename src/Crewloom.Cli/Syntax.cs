using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Numerics;
using Crewloom.Model;

namespace Crewloom.Cli;

/// <summary>Builds commands, arguments and options in the terminal's language, and the ones that many commands share.</summary>
internal static class Syntax
{
    private const double LongestTimeLimit = 30 * 24 * 3600;

    public static Command Command(
        this Terminal terminal, string name, Message description, IEnumerable<Symbol> symbols, Func<ParseResult, ExitCode> run)
    {
        var command = Declare(terminal, name, description, symbols);
        command.SetAction(parsed => (int)run(parsed));
        return command;
    }

    public static Command Command(
        this Terminal terminal, string name, Message description, IEnumerable<Symbol> symbols, Func<ParseResult, Task<ExitCode>> run)
    {
        var command = Declare(terminal, name, description, symbols);
        command.SetAction(async (parsed, _) => (int)await run(parsed));
        return command;
    }

    public static Argument<string> Argument(this Terminal terminal, string name, Message description)
    {
        var argument = new Argument<string>(name) { Description = terminal.Text(description) };
        argument.Validators.Add(result => RefuseBlank(terminal, name, result));
        return argument;
    }

    public static Option<bool> Flag(this Terminal terminal, string name, Message description) =>
        new(name) { Description = terminal.Text(description) };

    public static Option<string> Option(this Terminal terminal, string name, string valueName, Message description, bool required = false)
    {
        var option = new Option<string>(name) { HelpName = valueName, Description = terminal.Text(description), Required = required };
        option.Validators.Add(result => RefuseBlank(terminal, name, result));
        return option;
    }

    /// <summary>A number between two bounds, both allowed; null when it is not given.</summary>
    public static Option<T?> Number<T>(this Terminal terminal, string name, string valueName, Message description, T least, T most)
        where T : struct, INumber<T> => new(name)
        {
            HelpName = valueName,
            Description = terminal.Text(description),
            CustomParser = result =>
            {
                var text = result.Tokens[^1].Value;
                if (T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most)
                {
                    return value;
                }

                Message kind = typeof(T) == typeof(double) ? new("a number", "数字") : new("a whole number", "整数");
                result.AddError(terminal.Text(new(
                    FormattableString.Invariant($"{name} takes {kind.English} from {least} to {most}, not '{text}'."),
                    FormattableString.Invariant($"{name} 须为 {least} 至 {most} 之间的{kind.Chinese}，不能是“{text}”。"))));
                return null;
            },
        };

    public static Argument<string> ScenarioArgument(this Terminal terminal) =>
        terminal.Argument("SCENARIO", new("A folder of tables, or a workbook", "场景：表格文件夹或工作簿"));

    public static Argument<string> RosterArgument(this Terminal terminal, string name = "ROSTER") =>
        terminal.Argument(name, new("A CSV file or workbook with the columns pairing and crew", "排班表：含任务环和人员两列的 CSV 文件或工作簿"));

    public static Option<string> OutOption(this Terminal terminal, bool required = true) =>
        terminal.Option("--out", "DIR", new("The folder to write to", "输出文件夹"), required);

    public static Option<string> OutOption(this Terminal terminal, string byDefault)
    {
        var option = terminal.OutOption(required: false);
        option.DefaultValueFactory = _ => byDefault;
        return option;
    }

    public static Option<bool> JsonOption(this Terminal terminal) => terminal.Flag("--json", new("Print JSON, for programs", "以 JSON 格式输出，供程序读取"));

    public static Option<bool> CalendarsOption(this Terminal terminal) =>
        terminal.Flag("--calendars", new("Also write one .ics calendar for each person", "同时为每人生成一份 .ics 日历"));

    /// <summary>Seconds.</summary>
    public static Option<double?> TimeLimitOption(this Terminal terminal) => terminal.Number(
        "--time-limit", "SECONDS", new("The time for the whole run, reading and writing included", "整次运行的时限（秒），含读写文件"), 0.001, LongestTimeLimit);

    public static Option<int?> SeedOption(this Terminal terminal) =>
        terminal.Number("--seed", "N", new("The seed of every random choice (default 1)", "随机种子（默认 1）"), int.MinValue, int.MaxValue);

    public static Option<int?> ThreadsOption(this Terminal terminal) =>
        terminal.Number("--threads", "N", new("Threads to search on (default: one for each core)", "搜索线程数（默认每核一个）"), 1, 256);

    private static Command Declare(Terminal terminal, string name, Message description, IEnumerable<Symbol> symbols)
    {
        var command = new Command(name, terminal.Text(description));
        foreach (var symbol in symbols)
        {
            if (symbol is Argument argument)
            {
                command.Add(argument);
            }
            else
            {
                command.Add((Option)symbol);
            }
        }

        return command;
    }

    private static void RefuseBlank(Terminal terminal, string name, SymbolResult result)
    {
        if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
        {
            result.AddError(terminal.Text(new($"{name} must not be empty.", $"{name} 不能为空。")));
        }
    }
}

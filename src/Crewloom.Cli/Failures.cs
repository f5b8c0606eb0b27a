using Crewloom.Formats;

namespace Crewloom.Cli;

/// <summary>Tells a user's mistake, which gets a plain message, from a fault of ours, which gets its stack trace.</summary>
internal static class Failures
{
    public static ExitCode Report(Terminal terminal, Exception exception)
    {
        switch (exception)
        {
            case AggregateException { InnerException: { } first }:
                return Report(terminal, first);
            case InputException input:
                terminal.Report(input.Problems);
                return ExitCode.BadInput;
            case UsageException usage:
                terminal.Fail(usage.Text);
                return ExitCode.BadInput;
            case IOException or UnauthorizedAccessException:
                terminal.Fail(new(
                    $"a file could not be read or written. If it is open in Excel, close it and try again. {exception.Message}",
                    $"无法读写文件。如果文件正在 Excel 中打开，请关闭后重试。{exception.Message}"));
                return ExitCode.BadInput;
            default:
                terminal.Fail(new("Crewloom has a fault. Please report it, with the text below.", "Crewloom 内部出错。请连同以下信息一并反馈。"));
                terminal.Error.WriteLine(exception);
                return ExitCode.Fault;
        }
    }
}

using System.Text.Json;
using Crewloom.Model;

namespace Crewloom.Cli.Tests;

/// <summary>One run of <c>crewloom</c> inside the test process, on a system that speaks English.</summary>
internal sealed record CliRun(int ExitCode, string Out, string Error)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Out);

    public static CliRun Of(params string[] args) => Of(args, CancellationToken.None);

    public static CliRun Of(string[] args, CancellationToken stop)
    {
        using StringWriter output = new(), error = new();
        var terminal = new Terminal(output, TextWriter.Synchronized(error), Language.English) { Stop = stop };
        var exitCode = Task.Run(() => App.RunAsync(args, terminal), CancellationToken.None).GetAwaiter().GetResult();
        return new CliRun(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Fails the test, showing what was printed, unless the run ended with this code.</summary>
    public CliRun Expect(int exitCode = 0)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}, not {exitCode}.\n{Out}\n{Error}");
        return this;
    }
}

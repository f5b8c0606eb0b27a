using System.Diagnostics;

namespace Crewloom.Formats.Tests.Demo;

public sealed class ExampleTests
{
    [Fact]
    public async Task TheLibraryExampleCoversItsWeekAndJudgesARosterMadeByHand()
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using var example = Process.Start(new ProcessStartInfo(host, [Beside("RosterAWeek.dll")]) { RedirectStandardOutput = true })!;
        var lines = (await example.StandardOutput.ReadToEndAsync()).ReplaceLineEndings("\n").TrimEnd().Split('\n');
        await example.WaitForExitAsync();

        Assert.Equal(0, example.ExitCode);
        Assert.StartsWith("Open seats: 0.", lines[0], StringComparison.Ordinal);
        Assert.Equal(2 * 9, lines[1..7].Sum(line => line.Count(letter => letter == 'P')));
        Assert.Contains("overlap: E1: P1 overlaps P2 by 1:30", lines);
    }

    [Fact]
    public void TheDocsShowTheExampleAsItIs() =>
        Assert.Contains(File.ReadAllText(Beside("RosterAWeek.cs.txt")), File.ReadAllText(Beside("library.md")), StringComparison.Ordinal);

    private static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);
}

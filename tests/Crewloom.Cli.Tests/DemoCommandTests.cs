using System.Diagnostics;
using System.Globalization;
using Crewloom.Formats;
using Crewloom.Formats.Demo;
using Crewloom.Scoring;

namespace Crewloom.Cli.Tests;

public sealed class DemoCommandTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void TheSameSeedIterationsAndThreadsGiveTheSameBytesInEveryFile()
    {
        Dictionary<string, byte[]> Run(string name, string seed)
        {
            CliRun.Of("demo", "--out", _scratch[name], "--iterations", "60", "--threads", "2", "--seed", seed, "--calendars").Expect();
            return Directory.GetFiles(_scratch[name], "*", SearchOption.AllDirectories)
                .ToDictionary(path => Path.GetFileName(path), File.ReadAllBytes);
        }

        var (first, second, other) = (Run("first", "5"), Run("second", "5"), Run("other", "6"));
        Assert.Equal(5 + new DemoAirline().Crew, first.Count);
        Assert.All(first, file => Assert.True(file.Value.AsSpan().SequenceEqual(second[file.Key]), file.Key));
        Assert.NotEqual(first["roster.csv"], other["roster.csv"]);
    }

    [Fact]
    public void AStopBeforeTheSearchStillWritesALegalRoster()
    {
        var run = CliRun.Of(["demo", "--out", _scratch["out"], "--time-limit", "600"], new CancellationToken(canceled: true)).Expect();
        Assert.Contains("Stopped on request", run.Out);
        Assert.True(WrittenRoster().IsLegal);
    }

    [Fact]
    public async Task SigtermWritesTheBestRosterSoFar()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        string[] arguments =
            [typeof(App).Assembly.Location, "demo", "--out", _scratch["out"], "--time-limit", "600", "--threads", "1", "--lang", "en"];
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using var process = Process.Start(new ProcessStartInfo(host, arguments) { RedirectStandardError = true, RedirectStandardOutput = true })!;
        try
        {
            Assert.Contains("open hours", await process.StandardError.ReadLineAsync().WaitAsync(Patience));
            using var signal = Process.Start("/bin/sh", ["-c", string.Create(CultureInfo.InvariantCulture, $"kill -TERM {process.Id}")]);
            Assert.Contains("Stopped on request", await process.StandardOutput.ReadToEndAsync().WaitAsync(Patience));
            await process.WaitForExitAsync().WaitAsync(Patience);
        }
        finally
        {
            process.Kill();
        }

        Assert.Equal(0, process.ExitCode);
        Assert.True(WrittenRoster() is { IsLegal: true, CrewHours: > 1000 });
    }

    private Evaluation WrittenRoster()
    {
        var scenario = new DemoAirline().Scenario();
        return Evaluation.Of(scenario, RosterReader.Read(_scratch["out/roster.csv"], scenario));
    }
}

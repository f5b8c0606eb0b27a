using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Serialization;
using Crewloom.Model;

namespace Crewloom.Benchmarks.Runs;

/// <summary>Runs each spec in a child process, and saves its result at once. A spec whose result is in the folder is not run again.</summary>
internal sealed class Runner
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(10);

    private readonly string _log;
    private readonly List<RunResult> _results;

    public Runner(string folder)
    {
        Folder = Directory.CreateDirectory(folder).FullName;
        _log = Path.Combine(Folder, "runs.jsonl");
        _results = File.Exists(_log) ? [.. File.ReadLines(_log).Select(Parse)] : [];
    }

    public static JsonSerializerOptions Json { get; } = new() { Converters = { new JsonStringEnumConverter() } };

    public string Folder { get; }

    public RunResult Run(RunSpec spec)
    {
        if (_results.Find(saved => saved.Spec == spec) is not { } result)
        {
            _results.Add(result = InChild(spec));
            File.AppendAllLines(_log, [JsonSerializer.Serialize(result, Json)]);
            var score = result.Score is { } found ? $"{found.OpenHours:0.##} / {found.Cost:0.####}" : "no roster";
            Console.Error.WriteLine($"{spec.Name} {spec.Contender.Keyword()} seed {spec.Seed}: {score} in {result.Seconds:0.0} s ({result.Ending})");
        }

        return result;
    }

    /// <summary>Prints a report and saves it.</summary>
    public void Publish(string name, string markdown)
    {
        File.WriteAllText(Path.Combine(Folder, $"{name}.md"), markdown);
        Console.WriteLine(markdown);
    }

    private static RunResult Parse(string json) => JsonSerializer.Deserialize<RunResult>(json, Json)!;

    private static RunResult InChild(RunSpec spec)
    {
        var (host, assembly) = (Environment.ProcessPath!, typeof(Runner).Assembly.Location);
        string[] program = Path.GetFileNameWithoutExtension(host) == "dotnet" ? [assembly] : [];
        string[] arguments = [.. program, SingleRun.Name, JsonSerializer.Serialize(spec, Json)];
        using var child = Process.Start(new ProcessStartInfo(host, arguments) { RedirectStandardOutput = true })!;
        var (output, clock) = (child.StandardOutput.ReadToEndAsync(), Stopwatch.StartNew());

        // CP-SAT heeds neither its time limit nor its memory limit while it loads a large model.
        var patience = TimeSpan.FromSeconds(spec.Seconds * (spec.Contender == Contender.Paper ? SingleRun.PaperPatience : 1.2)) + Grace;
        var mostBytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2;
        while (!child.WaitForExit(TimeSpan.FromMilliseconds(250)))
        {
            var bytes = PeakBytes(child);
            if (clock.Elapsed > patience || bytes > mostBytes)
            {
                child.Kill();
                child.WaitForExit();
                var ending = bytes > mostBytes ? "out of memory" : "overran its time";
                return new RunResult(spec, ending) { Seconds = clock.Elapsed.TotalSeconds, PeakMegabytes = bytes / 1e6 };
            }
        }

        return child.ExitCode == 0 ? Parse(output.Result) : throw new InvalidOperationException($"This run failed: {spec}");
    }

    private static long PeakBytes(Process child)
    {
        try
        {
            child.Refresh();
            return child.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended just now.
            return 0;
        }
    }
}

using System.CommandLine;
using System.Runtime.InteropServices;
using Crewloom.Model;

namespace Crewloom.Benchmarks.Runs;

/// <summary>What the benchmarks over a folder of scenarios share: their options, and the runs that these select.</summary>
internal sealed record Session(Runner Runner, IReadOnlyList<RunSpec> Scenarios, int Seeds, ParseResult Parsed)
{
    public static string Machine =>
        $"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}.";

    /// <summary>A command whose report is printed, and saved under its name.</summary>
    public static Command Command(string name, string description, Func<Session, string> report, params Option[] own)
    {
        var folder = new Argument<DirectoryInfo>("folder") { Description = "A folder of scenario folders." }.AcceptExistingOnly();
        var scenarios = new Option<string[]>("--scenarios")
        {
            Description = "Some of them, or demo, each as NAME or NAME=SECONDS. By default, all that have pairings.",
            AllowMultipleArgumentsPerToken = true,
        };
        var seconds = new Option<double>("--seconds") { Description = "The time limit where a scenario names none.", DefaultValueFactory = _ => 10 };
        var seeds = new Option<int>("--seeds") { Description = "Runs seeds 1 to this.", DefaultValueFactory = _ => 5 };
        var threads = new Option<int>("--threads") { Description = "Threads for each run.", DefaultValueFactory = _ => Environment.ProcessorCount };
        var output = new Option<string>("--out")
        {
            Description = "Where results go. Runs already there are not repeated.",
            DefaultValueFactory = _ => "artifacts/benchmarks",
        };
        var command = new Command(name, description) { folder, scenarios, seconds, seeds, threads, output };
        Array.ForEach(own, command.Add);
        command.SetAction(parsed =>
        {
            var plain = new RunSpec("", Contender.Default, parsed.GetValue(seconds), 1, parsed.GetValue(threads));
            var specs = Select(parsed.GetRequiredValue(folder), parsed.GetValue(scenarios) ?? [], plain);
            if (specs.Find(spec => !IsDemo(spec.Scenario) && !Path.Exists(spec.Scenario)) is { } missing)
            {
                Console.Error.WriteLine($"There is no scenario at {missing.Scenario}.");
                return 2;
            }

            var runner = new Runner(parsed.GetRequiredValue(output));
            runner.Publish(name, $"{report(new Session(runner, specs, Math.Max(1, parsed.GetValue(seeds)), parsed))}\n{Machine}\n");
            return 0;
        });
        return command;
    }

    public Trial Try(RunSpec spec, int? seeds = null) =>
        new(Enumerable.Range(1, seeds ?? Seeds).Select(seed => Runner.Run(spec with { Seed = seed })));

    private static bool IsDemo(string name) => name.Split(':')[0] == RunSpec.Demo;

    private static List<RunSpec> Select(DirectoryInfo folder, string[] names, RunSpec plain) =>
    [
        .. from choice in names.Length > 0 ? names : AllIn(folder)
           let parts = choice.Split('=')
           select plain with
           {
               Scenario = IsDemo(parts[0]) ? parts[0] : Path.Combine(folder.FullName, parts[0]),
               Seconds = Cell.Number(parts[1..]) ?? plain.Seconds,
           },
    ];

    private static IEnumerable<string> AllIn(DirectoryInfo folder) =>
        folder.EnumerateDirectories().Where(each => File.Exists(Path.Combine(each.FullName, "pairings.csv"))).Select(each => each.Name).Order();
}

using Crewloom.Formats;
using Crewloom.Formats.Demo;
using Crewloom.Model;

namespace Crewloom.Benchmarks.Runs;

internal enum Contender
{
    Default,

    /// <summary>With Table 6's parameters and its three stopping rules.</summary>
    Paper,

    /// <summary>Stopped by the time limit alone.</summary>
    PaperEqualTime,
    CpSat,

    /// <summary>All the time goes to open hours.</summary>
    CpSatCover,

    /// <summary>No search: reads the scenario, and checks its <c>reference-roster.csv</c> or else its pinned work.</summary>
    Checker,
}

/// <summary>One run, in full, so that a saved result can stand in for it.</summary>
/// <param name="Scenario">A path, <c>demo</c>, or <c>demo:CREW:LOAD:DAYS:SEED</c> for the first days of the demo airline under no regulation.</param>
/// <param name="Contender">Who runs.</param>
/// <param name="Seconds">The time limit.</param>
/// <param name="Seed">The seed.</param>
/// <param name="Threads">The threads.</param>
internal sealed record RunSpec(string Scenario, Contender Contender, double Seconds, int Seed, int Threads)
{
    public const string Demo = "demo";

    public string? WithoutMove { get; init; }

    /// <summary>Replaces the scenario's own.</summary>
    public string? Regulation { get; init; }

    public bool LargestBaseOnly { get; init; }

    /// <summary>Reading counts toward the time limit, as it does for users, unless only a part of what is read gets solved.</summary>
    public bool TimesReading => !LargestBaseOnly && !Scenario.StartsWith($"{Demo}:", StringComparison.Ordinal);

    public string Name => Path.GetFileName(Path.TrimEndingDirectorySeparator(Scenario));

    public Scenario Load()
    {
        var scenario = Scenario.Split(':') switch
        {
            [Demo] => new DemoAirline().Scenario(),
            [Demo, var crew, var load, var days, var seed] => FirstDays(Number(days), new DemoAirline
            {
                Crew = (int)Number(crew),
                Load = Number(load),
                Seed = (int)Number(seed),
                Regulation = RegulationSettings.NoPack,
            }.Scenario()),
            _ => ScenarioReader.Read(Scenario),
        };
        if (Regulation is not null)
        {
            // Pins were made under the scenario's own rules, and may break the pack's.
            var settings = scenario.Settings with { Regulation = scenario.Settings.Regulation with { Pack = Regulation } };
            scenario = new Scenario(scenario.Parts with { Settings = settings, Pinned = [] });
        }

        var largest = LargestBaseOnly ? scenario.Pairings.CountBy(pairing => pairing.Base).MaxBy(each => each.Value).Key : null;
        return largest is null ? scenario : Keep(scenario, person => person.Base == largest, pairing => pairing.Base == largest);
    }

    private static double Number(string text) => Cell.Number([text]) ?? throw new FormatException($"'{text}' is not a number.");

    private static Scenario FirstDays(double days, Scenario scenario) =>
        Keep(scenario, _ => true, pairing => pairing.Days.First < scenario.Period.First + days);

    private static Scenario Keep(Scenario scenario, Func<CrewMember, bool> crew, Func<Pairing, bool> pairings) => new(scenario.Parts with
    {
        Crew = [.. scenario.Crew.Where(crew)],
        Pairings = [.. scenario.Pairings.Where(pairings)],
        Pinned = [.. scenario.Parts.Pinned.Where(pin => pairings(scenario.FindPairing(pin.PairingId)!))],
    });
}

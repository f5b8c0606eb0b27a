using Crewloom.Model;
using Crewloom.Search;
using Crewloom.Testing;

namespace Crewloom.Pairings.Tests;

/// <summary>Synthetic schedules, and a short notation for what is built from them.</summary>
internal static class Schedules
{
    private static readonly string[] Spokes = ["CAN", "CTU", "XIY", "KMG", "HRB", "URC"];

    /// <summary>Captains named after their base.</summary>
    public static ScenarioBuilder Base(this ScenarioBuilder builder, string code, int people = 10, string cells = "") =>
        builder.Crew(string.Join('/', Enumerable.Range(1, people).Select(number => $"{code}{number}")), cells: $"base={code}; {cells}");

    public static ScenarioBuilder Limits(this ScenarioBuilder builder, PairingLimits limits) =>
        builder.With(settings => settings with { PairingLimits = limits });

    /// <summary>Flights such as <c>A PEK-SHA 5 08:00 2:10, B SHA-PEK 5 11:00 2:00</c>: number, route, departure, length.</summary>
    public static ScenarioBuilder Flights(
        this ScenarioBuilder builder, string flights, string complement = "", string requires = "", string tags = "")
    {
        var team = builder.Build().Parts.Complements.First(each => complement.Length == 0 || each.Name == complement);
        var added = from text in flights.Split(',')
                    let words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    let departure = builder.At($"{words[2]} {words[3]}")
                    select new Flight(words[0], words[1][..3], words[1][4..], new(departure, departure + Notation.Minutes(words[4])), team)
                    {
                        Requires = Cell.Items(requires),
                        Tags = Cell.Items(tags),
                    };
        return builder.WithParts(parts => parts with { Flights = [.. parts.Flights, .. added] });
    }

    /// <summary>Each aircraft shuttles between PEK and a spoke, or SHA for every third trip, and sleeps wherever the day ends.</summary>
    public static ScenarioBuilder Airline(this ScenarioBuilder builder, int aircraft, int days, int seed = 1)
    {
        var (rng, flights) = (new Rng((ulong)seed), new List<string>());
        for (var tail = 0; tail < aircraft; tail++)
        {
            var at = "PEK";
            for (var day = 1; day <= days; day++)
            {
                for (var minute = 400 + rng.Below(120); minute < 1200 || (day == days && at != "PEK");)
                {
                    var (to, length) = (at != "PEK" ? "PEK" : rng.Below(3) == 0 ? "SHA" : rng.Pick<string>(Spokes), 70 + rng.Below(100));
                    flights.Add($"F{flights.Count} {at}-{to} {day} {Clock.FormatDuration(minute)} {Clock.FormatDuration(length)}");
                    (at, minute) = (to, minute + length + 45 + rng.Below(30));
                }
            }
        }

        return builder.Flights(string.Join(',', flights));
    }

    /// <summary>Eight flights among three airports, two of them bases, under limits that often bind.</summary>
    public static Scenario Tiny(int seed)
    {
        var rng = new Rng((ulong)seed);
        string[] airports = ["PEK", "SHA", "CAN"];
        var flights = Enumerable.Range(0, 8).Select(number =>
        {
            var from = rng.Below(3);
            var route = $"{airports[from]}-{airports[(from + 1 + rng.Below(2)) % 3]}";
            return $"F{number} {route} {1 + rng.Below(3)} {6 + rng.Below(14)}:{rng.Below(6)}0 {1 + rng.Below(3)}:{rng.Below(6)}0";
        });
        var limits = new PairingLimits
        {
            MaxDutyLegs = 2 + rng.Below(3),
            MaxDutyBlock = 60 * (4 + rng.Below(5)),
            MaxTimeAway = 60 * (30 + rng.Below(40)),
        };
        return new ScenarioBuilder().Limits(limits).Base("PEK").Base("SHA").Flights(string.Join(',', flights)).Build();
    }

    public static PairingResult Pair(this ScenarioBuilder builder, int sweeps = 3) =>
        PairingBuilder.Build(builder.Build(), new PairingOptions { Iterations = sweeps, Threads = 1 });

    /// <summary>Such as <c>A B | (C)</c>: a bar is a layover, and a deadhead stands in brackets.</summary>
    public static string[] Text(this PairingResult result) =>
    [
        .. result.Pairings.Select(pairing => string.Join(" | ", pairing.Timing.Duties.Select(duty =>
            string.Join(' ', duty.Legs.Select(leg => leg.IsDeadhead ? $"({leg.Flight})" : leg.Flight))))),
    ];
}

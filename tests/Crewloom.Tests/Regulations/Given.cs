using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Testing;
using NodaTime;
using static Crewloom.Testing.Notation;

namespace Crewloom.Tests.Regulations;

/// <summary>Small scenarios under a pack. Report is an hour before departure, release is at arrival, and transfers take no time.</summary>
internal static class Given
{
    public const string Ccar = "ccar-121", Cabin = "ccar-121-cabin", Faa = "faa-117", Easa = "easa-ftl";

    /// <summary>Airports such as <c>U+6</c> and <c>U_5</c> (behind) keep a fixed distance from UTC.</summary>
    public static IReadOnlyList<Airport> Airports { get; } =
    [
        .. Cells("LHR=Europe/London; HEL=Europe/Helsinki; JFK=America/New_York; ANC=America/Anchorage; LAX=America/Los_Angeles")
            .Select(airport => new Airport(airport.Key, DateTimeZoneProviders.Tzdb[airport.Value], null)),
        .. Enumerable.Range(-12, 25)
            .Select(hours => new Airport($"U{(hours < 0 ? '_' : '+')}{Math.Abs(hours)}", DateTimeZone.ForOffset(Offset.FromHours(hours)), null)),
    ];

    /// <summary>Captains C and D and first officers F and G at PEK, which keeps the scenario's time: Beijing's for CCAR, otherwise UTC.</summary>
    public static ScenarioBuilder Pilots(string pack, string start = "2027-03-01", string end = "2027-03-31", string? zone = null) =>
        Bare(pack, start, end, zone)
            .Complement("two", "CAP,FO").Complement("three", "CAP,CAP,FO").Complement("four", "CAP,CAP,FO,FO")
            .Crew("C/D", "CAP").Crew("F/G", "FO");

    public static ScenarioBuilder Bare(string pack, string start = "2027-03-01", string end = "2027-03-31", string? zone = null) =>
        new ScenarioBuilder(start, end, zone ?? (pack is Faa or Easa ? "UTC" : Settings.DefaultZone)).Regulation(pack)
            .Reading(settings => settings with { TransferTime = 0 }).WithParts(parts => parts with { Airports = Airports });

    public static ScenarioBuilder Reading(this ScenarioBuilder builder, Func<RegulationSettings, RegulationSettings> change) =>
        builder.With(settings => settings with { Regulation = change(settings.Regulation) });

    /// <summary>One duty of exact length: a short positioning leg, a wait, then its operated legs back to back.</summary>
    public static ScenarioBuilder Duty(this ScenarioBuilder builder, string id, string report,
        int minutes, int legs = 1, int block = 60, string cells = "")
    {
        var gap = builder.Settings.LayoverGap;
        return builder.With(settings => settings with { LayoverGap = Clock.MinutesPerDay })
            .Trip(id, DutyLegs(builder.At(report), minutes, legs, block, "PEK"), cells).With(settings => settings with { LayoverGap = gap });
    }

    /// <summary>The legs of such a duty, which starts at <paramref name="from"/> and ends at base.</summary>
    public static string DutyLegs(int report, int minutes, int legs, int block, string from)
    {
        var first = report + minutes - block;
        var operated = Enumerable.Range(0, legs).Select(leg => (From: first + (block * leg / legs), To: first + (block * (leg + 1) / legs)));
        return string.Join(',', operated.Select(leg => Leg("PEK-PEK", leg.From, leg.To - leg.From))
            .Prepend($"{Leg($"{from}-PEK", report + 60, 1)} dh"));
    }

    /// <summary>A duty on each of some days, named <c>P1</c>, <c>P2</c> and so on for its day.</summary>
    public static ScenarioBuilder Daily(this ScenarioBuilder builder, IEnumerable<int> days,
        string report = "08:00", int minutes = 240, int block = 60) =>
        days.Aggregate(builder, (scenario, day) => scenario.Duty($"P{day}", $"{day} {report}", minutes, block: block));

    public static string Leg(string route, int departure, int minutes) => $"{route} {Utc(departure)} {Clock.FormatDuration(minutes)}";

    public static string Utc(int minute) => FormattableString.Invariant($"{Clock.ToInstant(minute).ToDateTimeUtc():yyyy-MM-dd HH:mm}Z");

    public static Rulebook Rules(this ScenarioBuilder builder) => Rulebook.For(builder.Build());

    /// <summary>The rules by which some pairing is illegal in itself.</summary>
    public static string Faults(this ScenarioBuilder builder) => string.Join(' ', builder.Rules().Faults.Select(fault => fault.Rule).Distinct());

    /// <summary>The rules broken when one person flies every pairing.</summary>
    public static string BrokenByFlyingAll(this ScenarioBuilder builder, string person = "C") => builder.Broken(AllFor(builder, person));

    public static Violation OnlyViolation(this ScenarioBuilder builder, string person = "C") =>
        Assert.Single(builder.Judge(AllFor(builder, person)).Violations);

    /// <summary>Both sides of an edge: legal at it, and breaking just one rule a minute beyond.</summary>
    public static void AssertEdge(string rule, Func<int, string> brokenWhenOverBy)
    {
        Assert.Equal("", brokenWhenOverBy(0));
        Assert.Equal(rule, brokenWhenOverBy(1));
    }

    private static string AllFor(ScenarioBuilder builder, string person) =>
        string.Join(' ', builder.Build().Pairings.Select(pairing => $"{pairing}:{person}"));
}

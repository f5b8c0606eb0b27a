using Crewloom.Model;
using Crewloom.Scoring;
using static System.FormattableString;

namespace Crewloom.Testing;

/// <summary>Seeded scenarios that between them use every feature of the format. Their pinned work is legal; many cannot be covered in full.</summary>
internal sealed partial class RandomScenario
{
    // Month ends, a year end, a leap day, clock changes both ways, one at midnight and one of half an hour.
    private static readonly (string Start, string Zone)[] Calendars =
    [
        ("2027-03-01", "Asia/Shanghai"), ("2027-03-29", "Asia/Shanghai"), ("2027-12-30", "Asia/Shanghai"), ("2028-02-27", "UTC"),
        ("2027-03-26", "Europe/Berlin"), ("2027-10-29", "Europe/London"), ("2027-03-12", "America/New_York"),
        ("2027-09-03", "America/Santiago"), ("2027-10-01", "Australia/Lord_Howe"),
    ];

    private readonly Random _random;
    private readonly ScenarioBuilder _builder;
    private readonly string[] _bases;
    private readonly string[] _crew;
    private readonly string[] _pairings;
    private readonly int _days;

    private RandomScenario(Random random, int crew, int pairings, int days)
    {
        (_random, _days) = (random, days);
        var (start, zone) = Pick(Calendars);
        _builder = new ScenarioBuilder(start, Clock.FormatDay(Notation.Day(start) + days - 1), zone);
        _bases = Chance(crew < 8 ? 0.2 : 0.6) ? ["PEK", "SHA"] : ["PEK"];
        _crew = [.. Enumerable.Range(1, crew).Select(number => Invariant($"E{number}"))];
        _pairings = [.. Enumerable.Range(1, pairings).Select(number => Invariant($"P{number}"))];
    }

    /// <summary>3 to 5 people, 3 to 5 pairings: few enough for <see cref="Enumeration"/>.</summary>
    /// <param name="seed">The same seed gives the same scenario.</param>
    /// <param name="adjust">Runs before the pins are chosen, such as <c>builder => builder.Regulation("ccar-121")</c>.</param>
    public static Scenario Tiny(int seed, Action<ScenarioBuilder>? adjust = null)
    {
        var random = new Random(seed);
        var crew = random.Next(3, 6);
        return new RandomScenario(random, crew, random.Next(3, crew == 5 ? 5 : 6), random.Next(4, 8)).Build(adjust);
    }

    /// <summary>12 to 30 people and 20 to 60 pairings, over 10 to 35 days.</summary>
    public static Scenario Small(int seed, Action<ScenarioBuilder>? adjust = null)
    {
        var random = new Random(seed);
        return new RandomScenario(random, random.Next(12, 31), random.Next(20, 61), random.Next(10, 36)).Build(adjust);
    }

    private static string Duration(int minutes) => Clock.FormatDuration(minutes);

    private bool Chance(double probability) => _random.NextDouble() < probability;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private string Maybe(double probability, string text) => Chance(probability) ? text : "";

    private static string Time(int minute) => Invariant($"{Clock.ToInstant(minute).ToDateTimeUtc():yyyy-MM-dd HH:mm}Z");

    private int MinuteOn(int day) => _builder.At(Invariant($"{day}")) + (5 * _random.Next(288));

    private Scenario Build(Action<ScenarioBuilder>? adjust)
    {
        _builder.With(settings => settings with { ReportTime = Pick(60, 60, 45), ReleaseTime = Pick(0, 30) })
            .FairnessGroups(Pick("base/rank", "base/rank", "rank", "base", "base/grade", "gender"))
            .Grade("C2", "CAP", Pick("C1/F2/F1", "F2", "")).Grade("C1", "CAP", Pick("F2/F1", "")).Grade("F2", "FO", Pick("F1", "")).Grade("F1", "FO")
            .Complement("one", Pick<string[]>(["CAP/FO"], ["CAP"], ["FO"], ["C2", "C1,FO"]))
            .Complement("two", Pick<string[]>(["CAP,FO"], ["C2,FO", "C1,F2"], ["CAP,CAP/FO"]))
            .Complement("mixed", Pick<string[]>(["C2,FO", "C1,C1/F2,FO"], ["CAP,F2", "CAP,F1,F1", "C2,C1"], ["CAP,FO", "CAP,CAP,FO"]));
        foreach (var (index, id) in _crew.Index())
        {
            AddPerson(index, id);
            AddActivities(id);
        }

        Array.ForEach(_pairings, AddPairing);
        AddLimits();
        AddTeamRules();
        AddRequests();
        AddObjectives();
        adjust?.Invoke(_builder);
        AddPins();
        return _builder.Build();
    }

    private void AddPerson(int index, string id)
    {
        // Half of the birthdays fall inside the period, around the ages that the rules name.
        var born = Clock.ToDate(_builder.Settings.Period.First + _random.Next(Chance(0.5) ? _days : 365)).PlusYears(-Pick(30, 50, 55, 56, 60, 60));
        string[] cells =
        [
            $"base={_bases[index / 2 % _bases.Length]}", $"gender={(index % 3 == 0 ? "F" : "M")}",
            $"qualifications={(index == 0 || Chance(0.6) ? Pick("plateau/EN4", "EN4/plateau") : Pick("EN4", "plateau", ""))}",
            Maybe(index == 0 ? 1 : 0.9, $"birth_date={Clock.FormatDay(Clock.ToDay(born))}"),
            Maybe(index == 0 ? 1 : 0.9, $"type_hours={Pick("50", "99.5", "100", "800", "3000")}"),
            Maybe(0.2, $"fte={Pick("0.5", "0.8")}"), Maybe(0.08, "fairness=no"),
            Maybe(0.2, $"prior_block={Duration(_random.Next(600))}"), Maybe(0.1, $"prior_duty={Duration(_random.Next(900))}"),
            Maybe(0.1, $"prior_credit={Duration(_random.Next(600))}"), Maybe(0.2, $"prior_layovers={Pick("1", "3")}"),
            Maybe(0.1, "prior_days_off=2"), Maybe(0.15, "prior_tag:redeye=1"),
        ];
        _builder.Crew(id, index % 2 == 0 ? Pick("C2", "C1") : Pick("F2", "F1"), string.Join(';', cells));
    }

    private void AddActivities(string id)
    {
        if (Chance(0.3))
        {
            _builder.Activity(
                id, "hours", Pick("-20", "-40", "-400"), Pick("1", "1", "2"), Duration(_random.Next(900)), Duration(_random.Next(1200)));
        }

        for (var day = Chance(0.4) ? -_random.Next(4) : 1; day <= 0; day += Pick(1, 1, 2))
        {
            var start = _builder.At(Invariant($"{day} 12:00")) + _random.Next(480);
            _builder.Activity(id, "flown", Time(start), Time(start + _random.Next(240, 480)), Duration(_random.Next(60, 240)));
        }

        for (var day = 2 + _random.Next(12); day <= _days + 1; day += 4 + _random.Next(20))
        {
            var (kind, start) = (Pick("leave", "leave", "off", "standby", "training", "ground"), MinuteOn(day));
            var wholeDays = kind is "leave" or "off" && Chance(0.7);
            _builder.Activity(id, kind, wholeDays ? Invariant($"{day}") : Time(start),
                wholeDays ? Invariant($"{day + Pick(1, 2, 3)}") : Time(start + _random.Next(60, 600)), credit: Pick("0:00", "3:00"));
        }
    }

    private void AddPairing(string id)
    {
        var (home, start) = (Pick(_bases), MinuteOn(_random.Next(1, _days + 1)) + 60);
        var cells = string.Join(';',
            $"base={home}", $"complement={Pick("one", "two", "two", "mixed")}", Maybe(0.15, "requires=plateau"),
            $"tags={(id == _pairings[0] ? "redeye/intl" : Pick("", "", "redeye", "intl", "redeye/intl"))}",
            Maybe(0.2, $"priority={Pick("0.5", "2", "3")}"), Maybe(0.2, $"credit={Duration(_random.Next(120, 600))}"));
        if (Chance(0.6))
        {
            _builder.Trip(id, Legs(home, start), cells);
            return;
        }

        var length = Pick(_random.Next(180, 720), _random.Next(180, 720), _random.Next(1440, 3600));
        var kind = Pick("flight", "flight", "flight", "standby", "training");
        var duty = Maybe(length > 1000 ? 0.8 : 0, $"duty={Duration(length / 2)}");
        _builder.Pairing(
            id, Time(start), Time(start + length), Duration(kind == "flight" ? Math.Min(length / 3, 600) : 0), $"{cells};kind={kind};{duty}");
    }

    private string Legs(string home, int departure)
    {
        var (count, from, legs) = (Pick(2, 2, 2, 3, 4), home, new List<string>());
        for (var leg = 0; leg < count; leg++)
        {
            var (to, length) = (leg == count - 1 ? home : leg % 2 == 0 ? "CTU" : "KMG", 5 * _random.Next(12, 45));
            legs.Add($"{from}-{to} {Time(departure)} {Duration(length)} {Maybe(0.1, "dh")}");
            (from, departure) = (to, departure + length + (Chance(0.3) ? _random.Next(660, 2000) : _random.Next(40, 120)));
        }

        return string.Join(',', legs);
    }

    private void AddPins()
    {
        for (var tries = Chance(0.5) ? 0 : 1 + (_pairings.Length / 4); tries > 0; tries--)
        {
            var (scenario, pin) = (_builder.Build(), new Assignment(Pick(_pairings), Pick(_crew)));
            if (Evaluation.Of(scenario, new Roster([.. scenario.Parts.Pinned, pin])).IsLegal)
            {
                _builder.Pin(pin.PairingId, pin.CrewId);
            }
        }
    }
}

using Crewloom.Model;
using Crewloom.Regulations;
using Crewloom.Testing;
using NodaTime;
using static Crewloom.Tests.Regulations.Given;

namespace Crewloom.Tests.Regulations;

/// <summary>
/// Seeded scenarios with few people and many pairings, so that lines fill until a pack's rules refuse more. Times lie on a coarse
/// grid, give or take a minute, so that figures often meet their limits exactly.
/// </summary>
internal sealed class RandomAirline(string pack, int seed)
{
    private const int Hour = 60;

    private static readonly (string Start, string Zone)[] Calendars =
        [("2027-03-01", "Asia/Shanghai"), ("2027-12-20", "Asia/Shanghai"), ("2027-03-15", "Europe/London"), ("2027-10-22", "America/New_York")];

    private readonly Random _random = new(seed);
    private int _days;
    private int _origin;
    private int _usualReport;
    private double _longHaulShare;

    public Scenario Build(Action<ScenarioBuilder, Random>? adjust = null)
    {
        var (start, zone) = Pick(Calendars);
        (_days, _longHaulShare) = (Pick(10, 16, 24), Pick(0, 0.1, 0.6));
        var builder = Bare(pack, start, Clock.FormatDay(Notation.Day(start) + _days - 1), zone)
            .With(settings => settings with { ReleaseTime = Pick(0, 30) }).Reading(Reading)
            .WithParts(parts => parts with { Airports = [.. parts.Airports, new Airport("PKX", null, 90)] })
            .Complement("any", "CAP,FO", "CAP,CAP/FO,FO", "CAP,CAP,FO,FO").Complement("seat", "CAP/FO");
        builder.Reading(law => WithAdjustments(law, builder.Settings));
        (_origin, _usualReport) = (builder.At("1"), Pick(5, 8, 8, 22) * Hour);
        foreach (var (id, grade) in new[] { ("C", "CAP"), ("D", "CAP"), ("F", "FO"), ("G", "FO") })
        {
            var born = Clock.ToDate(builder.Settings.Period.First + _random.Next(_days)).PlusYears(-Pick(40, 40, 40, 40, pack == Faa ? 65 : 63));
            builder.Crew(id, grade, $"birth_date={Clock.FormatDay(Clock.ToDay(born))}; type_hours={Pick("50", "900", "900", "")}");
            AddActivities(builder, id);
        }

        for (var number = 0; number < 3 * _days; number++)
        {
            AddPairing(builder, $"P{number}", Moment(number / 3));
        }

        adjust?.Invoke(builder, _random);
        return builder.Build();
    }

    // A large buffer brings a limit within reach that others would otherwise hide.
    private static int Buffer(Provision rule) => rule.Bound switch
    {
        Bound.MinDuration => rule.Figure!.Value / 4,
        Bound.MinCount => rule.Figure!.Value * 4,
        _ => rule.Figure!.Value / 2,
    };

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private bool Chance(double probability) => _random.NextDouble() < probability;

    private int Moment(int day) =>
        _origin + (day * Clock.MinutesPerDay) + (Chance(0.6) ? _usualReport : _random.Next(24) * Hour) + Pick(0, 0, 0, 1, -1);

    private RegulationSettings Reading(RegulationSettings law) => law with
    {
        TransferTime = Pick(0, 30, 60),
        CalendarZone = Pick(null, null, DateTimeZone.Utc),
        MidnightUsesTwoDays = Chance(0.7),
        PositioningOnFifthDay = Chance(0.5),
        FreeDaysToRestart = Pick(1, 1, 2),
        LookBackAtEveryLeg = Chance(0.3),
        SplitAtMidnight = Chance(0.7),
        HotelBreak = Pick<int?>(null, 2 * Hour),
        SummerTimeCounts = Chance(0.7),
        StandbyCountsAsFdp = Chance(0.5),
        SeatTimeOnly = Chance(0.3),
        AirportStandby = Chance(0.7),
        AllCargo = Chance(0.15),
        DisruptiveType = Pick(Enum.GetValues<DisruptiveType>()),
        RestFacility = Pick<int?>(null, 1, 1, 3),
        MinCabinCrew = Pick<int?>(null, 2),
    };

    private RegulationSettings WithAdjustments(RegulationSettings law, Settings settings)
    {
        var figures = RegulationPacks.ProvisionsOf(settings).Where(rule => rule.Figure is not null && rule.Id != "max_age").ToList();
        return law with
        {
            Buffers = figures.Where(_ => Chance(0.15)).ToDictionary(rule => rule.Id, Buffer),
            Deviations = figures.Where(_ => Chance(0.05))
                .ToDictionary(rule => rule.Id, rule => new Deviation(rule.Figure!.Value / 4, IsRelative: true)),
        };
    }

    private void AddActivities(ScenarioBuilder builder, string id)
    {
        if (Chance(0.6))
        {
            var (days, hours) = Pick((25, 85), (58, 880), (330, 970), (340, 1080));
            var from = _origin - (days * Clock.MinutesPerDay);
            builder.Activity(id, "hours", Utc(from), Pick("1", "3", "-20"), Clock.FormatDuration(hours * Hour));
        }

        for (var day = -_random.Next(7); day < 0; day++)
        {
            var start = Moment(day);
            builder.Activity(id, "flown", Utc(start), Utc(start + (Pick(4, 8, 12) * Hour)), "3:00");
        }

        for (var day = _random.Next(9); day <= _days + 2; day += Pick(0, 1, 1, 6, 12, 20))
        {
            var start = Moment(day) - (Pick(0, 3, 6) * Hour);
            builder.Activity(id, Pick("training", "ground", "standby", "standby", "leave"), Utc(start), Utc(start + (Pick(1, 1, 2, 8, 30) * Hour)));
        }
    }

    private void AddPairing(ScenarioBuilder builder, string id, int report)
    {
        var cells = $"complement={Pick("seat", "seat", "any")}";
        if (Chance(0.8))
        {
            builder.Trip(id, string.Join(',', Chance(_longHaulShare) ? LongHaul(report + Hour) : ShortHaul(report + Hour)), cells);
            return;
        }

        var (kind, hours) = (Pick("flight", "standby", "training"), Pick(3, 8, 8, 12, 50));
        builder.Pairing(id, Utc(report), Utc(report + (hours * Hour)), kind == "flight" ? "2:30" : "0:00",
            $"{cells}; kind={kind}; duty={Math.Min(hours, 21)}");
    }

    private string[] LongHaul(int departure)
    {
        var (abroad, length) = (Pick("LHR", "HEL", "JFK", "LAX", "U+3", "U+5", "U_2"), Pick(6, 7, 7, 11) * Hour);
        var back = departure + length + (Pick(16, 24, 37, 50, 75, 160) * Hour);
        return [Leg($"PEK-{abroad}", departure, length),
            Chance(0.3) ? $"{Leg($"{abroad}-PEK", back, 15 * Hour)} dh" : Leg($"{abroad}-PEK", back, length)];
    }

    private IEnumerable<string> ShortHaul(int departure)
    {
        var (count, from) = (Pick(1, 2, 2, 2, 3, 5), Pick("PEK", "PEK", "PEK", "PKX"));
        for (var leg = 1; leg <= count; leg++)
        {
            var (to, length) = (leg < count ? "SHA" : Pick("PEK", "PEK", "PEK", "PKX"), count > 3 ? Hour : Pick(1, 2, 3, 4) * Hour);
            yield return Leg($"{from}-{to}", departure, length) + (Chance(0.1) ? " dh" : "");
            (from, departure) = (to, departure + length + (count > 3 ? 30 : Pick(1, 1, 1, 1, 4, 9, 14, 22) * Hour));
        }
    }
}

using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Search;
using NodaTime;

namespace Crewloom.Formats.Demo;

/// <summary>A synthetic airline with two bases and the paper's combination rules. Only its airports are real.</summary>
internal sealed record DemoAirline
{
    /// <summary>Its pilots, all bases together. Under about 100, a base has too few of each grade for the timetable.</summary>
    public int Crew { get; init; } = 124;

    public YearMonth Month { get; init; } = new(2027, 3);

    /// <summary>The flying, as a share of what the crew can cover comfortably. Well above 1, seats stay open.</summary>
    public double Load { get; init; } = 1;

    public int Seed { get; init; } = 1;

    public string Regulation { get; init; } = "ccar-121";

    /// <summary>In the clean form. The same values give the same tables.</summary>
    public TableSet Tables()
    {
        var random = new Rng((ulong)Seed);
        var period = new DayRange(Clock.ToDay(Month.OnDayOfMonth(1)), Clock.ToDay(Month.ToDateInterval().End));
        var (timetable, crew) = (new DemoTimetable(period, random), new DemoCrew(period, random));
        foreach (var (index, home) in DemoNetwork.Bases.Index())
        {
            var people = (Crew + index) / DemoNetwork.Bases.Length;
            timetable.AddBase(home, Load * people);
            crew.AddBase(home, people);
        }

        return new TableSet(
        [
            Table.Of("settings", ["setting", "value"],
            [
                ["start", Clock.FormatDay(period.First)], ["end", Clock.FormatDay(period.Last)], ["time_zone", Settings.DefaultZone],
                ["regulation", Regulation], ["report_time", "1:00"], ["release_time", "0:15"],
            ]),
            DemoRules.Grades, crew.People, timetable.Pairings, timetable.Legs, DemoRules.Combinations, DemoRules.TeamRules, crew.Activities,
            DemoRules.Limits, Table.Of("pinned", ["pairing", "crew"], [[timetable.LineCheck, DemoCrew.Examiner]]),
            crew.Requests, DemoRules.Objectives,
            Table.Of("airports", ["airport", "time_zone"], DemoNetwork.Airports.Select(code => new[] { code, Settings.DefaultZone })),
        ]);
    }

    public Scenario Scenario() => ScenarioReader.Load(Tables()).Require();
}

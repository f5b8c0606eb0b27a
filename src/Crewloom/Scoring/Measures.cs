using Crewloom.Model;

namespace Crewloom.Scoring;

/// <summary>A person's value in each fairness measure.</summary>
internal static class Measures
{
    /// <summary>The paper's three measures, and any other in the objectives.</summary>
    public static IEnumerable<Measure> Reported(Objectives objectives) =>
        new[] { Measure.Block, Measure.DailyBlock, Measure.Layovers }.Union(objectives.Spreads.Select(term => term.Measure));

    /// <summary>Null where the person is left out: daily block without an available day.</summary>
    public static double? ValueOf(Measure measure, Line line)
    {
        var prior = line.Person.Priors.GetValueOrDefault(measure);
        var assigned = line.Pairings.Sum(pairing => AmountOf(measure, pairing));
        return measure.Kind switch
        {
            MeasureKind.DailyBlock => AvailableDays(line.Scenario, line.Person) is > 0 and var days ? assigned / days : null,
            MeasureKind.DaysOff => prior + DaysOff(line).Count(),
            _ => prior + assigned,
        };
    }

    /// <summary>What a pairing adds, in hours or counts. Days off are not a sum over pairings, so it adds nothing to them.</summary>
    public static double AmountOf(Measure measure, Pairing pairing) => measure.Kind switch
    {
        MeasureKind.Block or MeasureKind.DailyBlock => pairing.BlockHours,
        MeasureKind.Duty => pairing.Timing.Total(HourKind.Duty) / 60.0,
        MeasureKind.Credit => pairing.Timing.Total(HourKind.Credit) / 60.0,
        MeasureKind.Layovers => pairing.Timing.Layovers,
        MeasureKind.Tag => pairing.Tags.Contains(measure.Tag) ? 1 : 0,
        _ => 0,
    };

    /// <summary>Days of the period without leave, training or ground duty, times the person's <c>fte</c>.</summary>
    public static double AvailableDays(Scenario scenario, CrewMember person)
    {
        var away = scenario.ActivitiesOf(person).Where(activity => activity.CutsAvailableDays).SelectMany(activity => activity.Days.All);
        return (scenario.Period.Count - away.Where(scenario.Period.Contains).Distinct().Count()) * person.Fte;
    }

    /// <summary>The values of the grouping columns; null for a person who is compared with nobody.</summary>
    public static string? GroupOf(Scenario scenario, CrewMember person) => person.CountsInFairness
        ? string.Join(" · ", scenario.Settings.FairnessGroups.Select(column => string.Join('/', person.Values(column, scenario.Period.First))))
        : null;

    /// <summary>The days of the period with neither work nor leave.</summary>
    public static IEnumerable<int> DaysOff(Line line)
    {
        var leave = line.Activities.Where(activity => activity.Kind == ActivityKind.Leave).ToList();
        return line.Scenario.Period.All.Where(day => !line.WorkingDays.Contains(day) && !leave.Exists(activity => activity.Days.Contains(day)));
    }
}

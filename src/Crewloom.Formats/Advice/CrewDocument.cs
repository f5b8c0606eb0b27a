using Crewloom.Advice;
using Crewloom.Model;
using static Crewloom.Formats.Advice.FigureDocument;

namespace Crewloom.Formats.Advice;

/// <summary>What <c>explain --crew</c> prints.</summary>
internal sealed record CrewDocument(
    string Crew, string Name, string Base, string Grade, IReadOnlyList<LineItemDocument> Line, IReadOnlyList<ViolationDocument> Violations,
    IReadOnlyList<LimitDocument> Limits, string? Group, IReadOnlyList<StandingDocument> Standings, IReadOnlyList<RequestDocument> Requests)
{
    public static CrewDocument Of(Scenario scenario, CrewAdvice advice, Language language) => new(
        advice.Person.Id, advice.Person.Name, advice.Person.Base, advice.Person.GradeName,
        [.. LineItem.Of(scenario, advice).Select(item => LineItemDocument.Of(item, scenario.Calendar))],
        ViolationDocument.Of(advice.Violations, language), [.. advice.Limits.Select(usage => LimitDocument.Of(usage, language))], advice.Group,
        [.. advice.Standings.Select(each =>
            new StandingDocument(each.Measure, each.Label.In(language), Round(each.Value), Round(each.Mean), each.Place, each.People))],
        [.. advice.Requests.Select(each =>
            new RequestDocument(each.Request.In(language), each.IsGranted, [.. each.Reasons.Select(reason => reason.In(language))]))]);
}

internal static class LineItem
{
    /// <summary>A person's pairings, and their fixed activities that touch the period, in order of start.</summary>
    public static IEnumerable<Work> Of(Scenario scenario, CrewAdvice advice) => scenario.ActivitiesOf(advice.Person)
        .Where(activity => activity.BlocksPairings && activity.Days.Overlaps(scenario.Period))
        .Select(activity => new Work(activity.Timing, null, activity))
        .Concat(advice.Pairings.Select(pairing => new Work(pairing.Timing, pairing, null))).OrderBy(item => item.Time.Start);
}

/// <summary><see cref="Kind"/> is <c>pairing</c>, or the kind of a fixed activity.</summary>
internal sealed record LineItemDocument(string Kind, string? Pairing, string Start, string End, double BlockHours)
{
    public static LineItemDocument Of(Work item, ZoneCalendar calendar) => new(
        item.Activity?.Kind.Keyword() ?? "pairing", item.Pairing?.Id, calendar.Format(item.Time.Start), calendar.Format(item.Time.End),
        Round(item.Timing.Total(HourKind.Block) / 60.0));
}

internal sealed record LimitDocument(
    string Rule, string Label, string Unit, double Value, double Limit, double Room, string FirstDay, string LastDay, string? Source)
{
    public static LimitDocument Of(LimitUsage usage, Language language) => new(
        usage.Rule, usage.Label.In(language), usage.IsHours ? "hours" : "count", Round(usage.Value), Round(usage.Limit), Round(usage.Room),
        Clock.FormatDay(Clock.ToDay(usage.First)), Clock.FormatDay(Clock.ToDay(usage.Last)), usage.Source);
}

internal sealed record StandingDocument(string Measure, string Label, double Value, double Mean, int Place, int People);

internal sealed record RequestDocument(string Request, bool Granted, IReadOnlyList<string> Reasons);

using Crewloom.Model;

namespace Crewloom.Formats.Building;

/// <summary>Reads <c>objectives</c>.</summary>
internal static class ObjectiveReader
{
    private const string SpreadPrefix = "spread:";

    private static readonly Dictionary<string, Measure> PlainMeasures =
        Enum.GetValues<MeasureKind>().Where(kind => kind != MeasureKind.Tag).ToDictionary(kind => kind.Keyword(), kind => new Measure(kind));

    private static readonly string[] Totals = ["downgrades", "denied_requests", "crew_hours"];

    public static Measure? MeasureNamed(string name) =>
        PlainMeasures.TryGetValue(name, out var measure) ? measure
        : name.Split(':', 2) is ["tag", { Length: > 0 } tag] ? new Measure(MeasureKind.Tag, tag)
        : null;

    public static Objectives Read(Reading reading)
    {
        var seen = new Dictionary<string, int>();
        var spreads = new List<SpreadTerm>();
        var totals = new Dictionary<string, double>();
        foreach (var row in reading.Rows("objectives").Where(row => row["term"].Required().IsUnique(seen)))
        {
            var (term, weight) = (row["term"], row["weight"].Required().Number() ?? 0);
            if (term.Text.StartsWith(SpreadPrefix, StringComparison.Ordinal) && MeasureNamed(term.Text[SpreadPrefix.Length..]) is { } measure)
            {
                spreads.Add(new SpreadTerm(measure, weight));
                if (measure.Tag is { } tag && !reading.Names.Tags.Contains(tag))
                {
                    term.Warn(reading.Names.Tags.Unknown(tag));
                }
            }
            else if (term.OneOf([.. PlainMeasures.Keys.Append("tag:NAME").Select(name => SpreadPrefix + name), .. Totals]) is { } total)
            {
                totals[total] = weight;
            }
        }

        double Weight(string total) => totals.GetValueOrDefault(total);
        return seen.Count == 0 ? Objectives.Default : new(spreads, Weight("downgrades"), Weight("denied_requests"), Weight("crew_hours"));
    }
}

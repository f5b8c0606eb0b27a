using Crewloom.Model;
using NodaTime.Text;

namespace Crewloom.Testing;

/// <summary>The short texts in which tests write values.</summary>
internal static class Notation
{
    /// <summary>A roster such as <c>P1:A/B P2:A</c>.</summary>
    public static Roster RosterOf(string teams) => new(
        from team in teams.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        let parts = team.Split(':')
        from crew in Cell.Items(parts[1])
        select new Assignment(parts[0], crew));

    /// <summary>The reverse of <see cref="RosterOf"/>, sorted, so that equal rosters give equal text.</summary>
    public static string TextOf(Roster roster) => string.Join(' ', roster.Assignments.GroupBy(each => each.PairingId, each => each.CrewId)
        .OrderBy(team => team.Key, StringComparer.Ordinal).Select(team => $"{team.Key}:{string.Join('/', team.Order(StringComparer.Ordinal))}"));

    public static int Day(string date) => Clock.ToDay(LocalDatePattern.Iso.Parse(date).Value);

    public static int Minutes(string duration) => (int)Math.Round(Number(duration) * Clock.MinutesPerHour);

    public static double Number(string text) => Cell.Number([text]) ?? throw new FormatException($"'{text}' is not a number.");

    /// <summary>Cells such as <c>fte=0.5; gender=F</c>. An empty cell is left out.</summary>
    public static Dictionary<string, string> Cells(string cells) =>
        cells.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(cell => cell.Split('=', 2)).Where(cell => cell[1].Length > 0).ToDictionary(cell => cell[0], cell => cell[1]);

    public static T KeywordOf<T>(string keyword)
        where T : struct, Enum => Enum.Parse<T>(keyword.Replace("_", "", StringComparison.Ordinal), ignoreCase: true);

    public static Measure MeasureOf(string name) =>
        name.Split(':') is ["tag", var tag] ? new(MeasureKind.Tag, tag) : new(KeywordOf<MeasureKind>(name));

    public static Window WindowOf(string text) => text switch
    {
        "" => default,
        "period" or "month" or "year" => new(KeywordOf<WindowKind>(text)),
        [.., 'd'] => Window.Days((int)Number(text[..^1])),
        [.., 'h'] => Window.Hours((int)Number(text[..^1])),
        _ => new(WindowKind.Date, Day(text)),
    };

    public static Qualification QualificationOf(string text) => text.Split(["@", ".."], StringSplitOptions.None) is [var name, var first, var last]
        ? new(name, first.Length == 0 ? int.MinValue : Day(first), last.Length == 0 ? int.MaxValue : Day(last))
        : new(text);

    public static Objectives ObjectivesOf(string terms)
    {
        var weights = Cells(terms).ToDictionary(term => term.Key, term => Number(term.Value));
        var spreads = weights.Where(term => term.Key.StartsWith("spread:", StringComparison.Ordinal))
            .Select(term => new SpreadTerm(MeasureOf(term.Key["spread:".Length..]), term.Value));
        return new([.. spreads], weights.GetValueOrDefault("downgrades"), weights.GetValueOrDefault("denied_requests"),
            weights.GetValueOrDefault("crew_hours"));
    }
}

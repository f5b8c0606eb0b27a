using System.Globalization;
using Crewloom.Model;

namespace Crewloom.Formats.Building;

/// <summary>Reads <c>team_rules</c> and <c>limits</c>.</summary>
internal static class RuleReader
{
    private const int HoursPerDay = 24;

    public static List<TeamRule> TeamRules(Reading reading, SelectorReader selectors) =>
        [.. reading.Rows("team_rules").Select(row => TeamRule(row, selectors))];

    public static List<Limit> Limits(Reading reading, SelectorReader selectors)
    {
        var limits = new List<Limit>();
        foreach (var row in reading.Rows("limits"))
        {
            var who = selectors.Crew(row["who"]);
            if (row["rule"].Required().Keyword<LimitKind>() is { } kind)
            {
                limits.Add(new Limit(kind, who, LimitValue(row["value"].Required(), kind) ?? 0, WindowOf(row["window"], kind)));
            }
        }

        return limits;
    }

    private static TeamRule TeamRule(Entry row, SelectorReader selectors)
    {
        var id = row["id"].IsEmpty ? $"row {row.Row.Number}" : row["id"].Text;
        var kind = row["rule"].Required().Keyword<TeamRuleKind>();
        var rule = new TeamRule(id, selectors.Pairings(row["pairings"]), kind ?? default, selectors.Crew(row["who"]), 0);
        var value = row["value"].Required();
        return kind switch
        {
            null => rule,
            _ when rule.IsSum => rule with { Value = value.Number() ?? 0, SumColumn = selectors.NumericCrewColumn(row["with"].Required()) },
            TeamRuleKind.Needs => rule with { Value = value.Count() ?? 0, With = selectors.Crew(row["with"]) },
            _ => rule with { Value = value.Count() ?? 0 },
        };
    }

    private static int? LimitValue(Field value, LimitKind kind) => kind switch
    {
        LimitKind.MinRest or LimitKind.MinLongRest => value.Duration(mostHours: InputLimits.SpanDays * HoursPerDay),
        LimitKind.MaxConsecutiveDays or LimitKind.MinDaysOff => value.Count(most: InputLimits.SpanDays * 2),
        _ => Limit.IsDuration(kind) ? value.Duration() : value.Count(),
    };

    private static Window WindowOf(Field field, LimitKind kind)
    {
        if (kind == LimitKind.MaxCrewAtWork)
        {
            return field.Date() is { } day ? new Window(WindowKind.Date, day) : default;
        }

        if (kind is LimitKind.MinRest or LimitKind.MaxConsecutiveDays)
        {
            if (!field.IsEmpty)
            {
                field.Warn(new($"{kind.Keyword()} holds at all times, so this window is ignored.", $"{kind.Keyword()} 始终有效，此统计周期将被忽略。"));
            }

            return default;
        }

        var window = Parse(field.Text);
        var takesHours = kind != LimitKind.MinDaysOff;
        if (window.Kind == WindowKind.None || (window.Kind == WindowKind.Hours && !takesHours))
        {
            var hours = takesHours ? new Message(", or hours such as 168h", "，或 168h 这样的小时数") : new("", "");
            field.Error(new(
                $"{kind.Keyword()} needs a window of at most {InputLimits.SpanDays} days: month, year, period, days such as 7d{hours.English}.",
                $"{kind.Keyword()} 需要不超过 {InputLimits.SpanDays} 天的统计周期：月、年、排班周期、7d 这样的天数{hours.Chinese}。"));
        }

        return window;
    }

    private static Window Parse(string text) => text switch
    {
        "period" => Window.Period,
        "month" => Window.Month,
        "year" => Window.Year,
        [.. var days, 'd'] when Length(days, InputLimits.SpanDays) is { } count => Window.Days(count),
        [.. var hours, 'h'] when Length(hours, InputLimits.SpanDays * HoursPerDay) is { } count => Window.Hours(count),
        _ => default,
    };

    private static int? Length(string text, int most) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count >= 1 && count <= most ? count : null;
}

using System.Globalization;
using Crewloom.Advice;
using Crewloom.Formats.Building;
using Crewloom.Model;
using Crewloom.Web.Store;

namespace Crewloom.Web.Ui;

/// <summary>Names and figures as several pages write them.</summary>
internal static class Texts
{
    public static Message Of(RunStatus status) => status switch
    {
        RunStatus.Queued => new("Waiting", "排队中"),
        RunStatus.Running => new("Solving", "求解中"),
        RunStatus.Finished => new("Finished", "已完成"),
        RunStatus.Stopped => new("Stopped", "已停止"),
        RunStatus.Interrupted => new("Interrupted", "已中断"),
        _ => new("Failed", "失败"),
    };

    /// <summary>For a measure's name in <see cref="Services.Figures.Spreads"/>.</summary>
    public static Message Spread(string name)
    {
        var measure = Phrases.Of(ObjectiveReader.MeasureNamed(name)!.Value);
        return new($"Spread of {measure.English}", $"{measure.Chinese}标准差");
    }

    public static string Number(double value, int decimals = 0) => value.ToString($"N{decimals}", CultureInfo.InvariantCulture);

    /// <summary>As many decimals as tell values of this size apart.</summary>
    public static string Figure(double value) => Number(value, double.IsInteger(value) ? 0 : Math.Abs(value) switch
    {
        >= 1000 => 1,
        >= 10 => 2,
        _ => 3,
    });

    public static string Change(double value) =>
        value.ToString(Math.Abs(value) >= 1 ? "+#,0.##;−#,0.##" : "+0.####;−0.####;0", CultureInfo.InvariantCulture);

    /// <summary>Rounded down, so that a roster with an open seat never shows as fully covered.</summary>
    public static string Percent(double share) => (Math.Floor(share * 1000) / 10).ToString("0.#", CultureInfo.InvariantCulture) + "%";

    /// <summary>For a change in a figure where less is better.</summary>
    public static string Tone(double change) => Math.Abs(change) < 5e-5 ? "muted" : change < 0 ? "good-text" : "bad-text";

    public static string Hours(double hours) => Clock.FormatDuration(hours * Clock.MinutesPerHour);

    public static string Period(Scenario scenario) => Clock.FormatDays(scenario.Period);

    /// <summary>Month, day and time; the end's day only where it differs.</summary>
    public static string Span(Scenario scenario, TimeRange time)
    {
        var (start, end) = (scenario.Calendar.Format(time.Start)[5..], scenario.Calendar.Format(time.End)[5..]);
        return $"{start} – {(start[..5] == end[..5] ? end[6..] : end)}";
    }

    public static string Person(CrewMember person) => $"{person.Id} {person.Name}".TrimEnd();
}

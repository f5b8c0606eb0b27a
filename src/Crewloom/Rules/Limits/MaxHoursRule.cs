using Crewloom.Model;

namespace Crewloom.Rules.Limits;

internal sealed record MaxHoursRule(HourKind Kind, int Minutes, Window Window) : ILineRule
{
    /// <summary>Evenly spread hours are fractions; this much of a minute is floating-point noise.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>Minutes in each window to which an assigned pairing adds some.</summary>
    public IEnumerable<WindowFigure> Figures(Line line)
    {
        Pairing[] pairings = [.. line.Pairings];
        Activity[] activities = [.. line.Activities];
        foreach (var days in line.WindowsOf(Window))
        {
            var (time, assigned, fixedAlready) = (line.Scenario.Calendar.TimeOf(days), 0.0, 0.0);
            foreach (var pairing in pairings)
            {
                assigned += Share(pairing, time);
            }

            foreach (var activity in activities)
            {
                fixedAlready += activity.Timing.Within(Kind, time);
            }

            if (assigned > 0)
            {
                yield return new WindowFigure(days, assigned + fixedAlready);
            }
        }
    }

    public IEnumerable<Violation> Check(Line line) =>
        from breach in Figures(line).Where(figure => figure.Value > Minutes + Tolerance).WorstOfEachRun(total => total)
        let time = line.Scenario.Calendar.TimeOf(breach.Days)
        select new Violation($"max_{Kind.Keyword()}", Describe(breach), line.Person, line.Pairings.Where(pairing => Share(pairing, time) > 0));

    private double Share(Pairing pairing, TimeRange time) =>
        Window.Kind == WindowKind.Period ? pairing.Timing.Total(Kind) : pairing.Timing.Within(Kind, time);

    private Message Describe(WindowFigure breach)
    {
        var (hours, total, most, days) = (Wording.Of(Kind), Clock.FormatDuration(breach.Value), Clock.FormatDuration(Minutes), Clock.FormatDays(breach.Days));
        return new($"{hours.English} {total}, at most {most}, in {days}", $"{days} {hours.Chinese} {total}，上限 {most}");
    }
}

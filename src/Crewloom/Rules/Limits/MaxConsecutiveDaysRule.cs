using Crewloom.Model;

namespace Crewloom.Rules.Limits;

internal sealed record MaxConsecutiveDaysRule(int Days) : ILineRule
{
    /// <summary>Each run of working days in which an assigned pairing takes part.</summary>
    public static IEnumerable<WindowFigure> Figures(Line line) =>
        line.Pairings.Select(pairing => RunAround(pairing.Days, line.WorkingDays)).Distinct().Select(run => new WindowFigure(run, run.Count));

    public IEnumerable<Violation> Check(Line line) =>
        from run in Figures(line)
        where run.Value > Days
        let days = Clock.FormatDays(run.Days)
        select new Violation("max_consecutive_days", new(
            $"{run.Days.Count} working days in a row, at most {Days}, in {days}",
            $"{days} 连续工作 {run.Days.Count} 天，上限 {Days} 天"), line.Person, line.PairingsIn(run.Days));

    private static DayRange RunAround(DayRange days, IReadOnlySet<int> working)
    {
        var (first, last) = days;
        while (working.Contains(first - 1))
        {
            first--;
        }

        while (working.Contains(last + 1))
        {
            last++;
        }

        return new DayRange(first, last);
    }
}

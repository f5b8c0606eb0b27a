using Crewloom.Model;

namespace Crewloom.Rules.Limits;

internal sealed record MinDaysOffRule(int Days, Window Window) : ILineRule
{
    public IEnumerable<WindowFigure> Figures(Line line) =>
        line.WindowsOf(Window).Select(days => new WindowFigure(days, days.All.Count(day => !line.WorkingDays.Contains(day))));

    public IEnumerable<Violation> Check(Line line) =>
        from breach in Figures(line).Where(figure => figure.Value < Days).WorstOfEachRun(daysOff => -daysOff)
        let days = Clock.FormatDays(breach.Days)
        select new Violation("min_days_off", new(
            $"{breach.Value} days off, needs {Days}, in {days}",
            $"{days} 休息 {breach.Value} 天，至少需要 {Days} 天"), line.Person, line.PairingsIn(breach.Days));
}

using Crewloom.Model;

namespace Crewloom.Rules.Limits;

internal sealed record MaxPairingsRule(int Count, Window Window) : ILineRule
{
    public IEnumerable<WindowFigure> Figures(Line line) =>
        line.WindowsOf(Window).Select(days => new WindowFigure(days, Counted(line, days).Count()));

    public IEnumerable<Violation> Check(Line line) =>
        from breach in Figures(line).Where(figure => figure.Value > Count).WorstOfEachRun(count => count)
        let days = Clock.FormatDays(breach.Days)
        select new Violation("max_pairings", new(
            $"{breach.Value} pairings, at most {Count}, in {days}",
            $"{days} 有 {breach.Value} 个任务环，上限 {Count} 个"), line.Person, Counted(line, breach.Days));

    private IEnumerable<Pairing> Counted(Line line, DayRange days) => Window.Kind == WindowKind.Period ? line.Pairings : line.PairingsIn(days);
}

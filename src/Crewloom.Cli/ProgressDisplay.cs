using Crewloom.Formats.Output;
using Crewloom.Model;
using Spectre.Console;

namespace Crewloom.Cli;

/// <summary>Shows a search's progress: a live bar on a terminal, and elsewhere plain lines that grow rarer as the run goes on.</summary>
internal sealed class ProgressDisplay(Action<SolveProgress> show) : IProgress<SolveProgress>
{
    private const double ShortestPause = 1;
    private const double LongestPause = 60;

    public static T While<T>(Terminal terminal, Func<IProgress<SolveProgress>, T> search) =>
        terminal.IsInteractive ? WithBar(terminal, search) : WithLines(terminal, search);

    public void Report(SolveProgress value) => show(value);

    private static T WithLines<T>(Terminal terminal, Func<IProgress<SolveProgress>, T> search)
    {
        var due = 0.0;
        return search(new ProgressDisplay(progress =>
        {
            var now = progress.Best.Elapsed.TotalSeconds;
            if (now >= due)
            {
                due = now + Math.Clamp(now / 4, ShortestPause, LongestPause);
                terminal.Error.WriteLine(FormattableString.Invariant($"{progress.Fraction * 100,3:0}%  {Describe(terminal, progress)}"));
            }
        }));
    }

    private static T WithBar<T>(Terminal terminal, Func<IProgress<SolveProgress>, T> search)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal.Error), Interactive = InteractionSupport.Yes });
        var columns = new ProgressColumn[] { new ProgressBarColumn { Width = 20 }, new PercentageColumn(), new TaskDescriptionColumn() };
        terminal.Note(new("Searching. Ctrl-C stops, and writes the best roster so far.", "正在搜索。按 Ctrl-C 可停止，并写出当前最佳排班表。"));
        return console.Progress().AutoClear(true).Columns(columns).Start(context =>
        {
            var task = context.AddTask(terminal.Text(new("first roster", "生成初始排班")), maxValue: 1);
            return search(new ProgressDisplay(progress => (task.Value, task.Description) = (progress.Fraction, Describe(terminal, progress))));
        });
    }

    private static string Describe(Terminal terminal, SolveProgress progress)
    {
        var (seconds, open, cost) = (terminal.Elapsed.TotalSeconds, Datum.Decimal(progress.Best.Score.OpenHours), Datum.Fine(progress.Best.Score.Cost));
        return terminal.Text(new Message(
            FormattableString.Invariant($"{seconds,5:0.0} s  open hours {open}  cost {cost}"),
            FormattableString.Invariant($"{seconds,5:0.0} 秒  空缺小时 {open}  成本 {cost}")));
    }
}

using System.Globalization;
using Crewloom.Model;
using Spectre.Console;

namespace Crewloom.Cli;

/// <summary>Shows a search's progress: a live bar on a terminal, and elsewhere plain lines that grow rarer as the run goes on.</summary>
internal static class ProgressDisplay
{
    private const double ShortestPause = 1;
    private const double LongestPause = 60;

    /// <summary>Runs a search. <paramref name="describe"/> gives the share done, from 0 to 1, and the state in words.</summary>
    public static TResult While<TState, TResult>(
        Terminal terminal, Func<TState, (double Share, string Text)> describe, Func<IProgress<TState>, TResult> search)
    {
        TResult ShowWith(Action<double, string> show) => search(new Immediate<TState>(state =>
        {
            var (share, text) = describe(state);
            show(share, string.Create(CultureInfo.InvariantCulture, $"{terminal.Elapsed.TotalSeconds,5:0.0} {terminal.Text(new("s", "秒"))}  {text}"));
        }));

        return terminal.IsInteractive ? WithBar(terminal, ShowWith) : ShowWith(Lines(terminal));
    }

    private static Action<double, string> Lines(Terminal terminal)
    {
        var due = 0.0;
        return (share, text) =>
        {
            var now = terminal.Elapsed.TotalSeconds;
            if (now >= due)
            {
                due = now + Math.Clamp(now / 4, ShortestPause, LongestPause);
                terminal.Error.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{share * 100,3:0}%  {text}"));
            }
        };
    }

    private static TResult WithBar<TResult>(Terminal terminal, Func<Action<double, string>, TResult> search)
    {
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal.Error), Interactive = InteractionSupport.Yes });
        ProgressColumn[] columns = [new ProgressBarColumn { Width = 20 }, new PercentageColumn(), new TaskDescriptionColumn()];
        terminal.Note(new Message("Searching. Ctrl-C stops, and writes the best so far.", "正在搜索。按 Ctrl-C 可停止，并写出当前最佳结果。"));
        return console.Progress().AutoClear(true).Columns(columns).Start(context =>
        {
            var task = context.AddTask(terminal.Text(new("starting", "正在准备")), maxValue: 1);
            return search((share, text) => (task.Value, task.Description) = (share, text));
        });
    }

    // Progress<T> would post to the thread pool, and could print after the summary.
    private sealed class Immediate<T>(Action<T> report) : IProgress<T>
    {
        public void Report(T value) => report(value);
    }
}

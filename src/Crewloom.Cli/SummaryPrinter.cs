using Crewloom.Formats.Output;
using Crewloom.Model;

namespace Crewloom.Cli;

internal static class SummaryPrinter
{
    /// <summary>The files hold every line of a notice.</summary>
    private const int MostLines = 12;

    /// <summary>The verdict, the figures, how the search ended, what the month lacks, and what limits the verdict.</summary>
    public static void PrintSummary(this Terminal terminal, RosterResult result)
    {
        terminal.PrintFigures(result);
        if (result.Run is { } run)
        {
            terminal.Say();
            terminal.Say(Summary.Search(run));
        }

        terminal.Print([Summary.Lacks(result), .. Summary.Caveats(result)]);
    }

    public static void PrintFigures(this Terminal terminal, RosterResult result)
    {
        var figures = Summary.Headline(result).Concat(Summary.Details(result));
        var blank = new Message("", "");
        terminal.Say(Summary.Verdict(result.Evaluation));
        terminal.Say();
        terminal.Table(
            [blank, new("Roster", "排班表"), result.Bounds is null ? blank : Summary.BoundHeading],
            figures.Select(figure => new[] { terminal.Text(figure.Label), figure.Value.ToString(), figure.Bound?.ToString() ?? "" }));
    }

    public static void Print(this Terminal terminal, IEnumerable<Notice> notices, int mostLines = MostLines)
    {
        foreach (var notice in notices.Where(notice => notice.Lines.Count > 0))
        {
            terminal.Say();
            terminal.Say(notice.Heading);
            foreach (var line in notice.Shortened(mostLines))
            {
                terminal.Say($"  {terminal.Text(line)}");
            }
        }
    }
}

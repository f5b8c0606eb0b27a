using System.CommandLine;
using Crewloom.Benchmarks.Runs;

namespace Crewloom.Benchmarks;

/// <summary>What each move contributes: how often it is tried and accepted, and the result without it.</summary>
internal sealed class MovesBenchmark : IBenchmark
{
    public Command Build() => Session.Command("moves", "The default algorithm with each of its moves left out in turn.", Report);

    private static string Report(Session session) => Markdown.Table(
        ["Scenario", "Move left out", "Its share of tries", "Its tries accepted", "Open hours", "Cost", "Full cover, s"],
        session.Scenarios.SelectMany(spec => Rows(session, spec)));

    private static IEnumerable<string[]> Rows(Session session, RunSpec spec)
    {
        var whole = session.Try(spec);
        var moves = whole.Runs.SelectMany(run => run.Moves).GroupBy(move => move.Name)
            .Select(same => new MoveCount(same.Key, same.Sum(move => move.Tries), same.Sum(move => move.Accepted))).ToList();
        string[] Row(Trial trial, params string[] move) =>
            [$"`{spec.Name}`", .. move, trial.OpenHours, trial.Cost, trial.Median(run => run.SecondsToFullCover, "0.00")];

        // A move that is never tried on a scenario cannot be missed there.
        return moves.Where(move => move.Tries > 0).Select(move => Row(
                session.Try(spec with { WithoutMove = move.Name }),
                move.Name, $"{100.0 * move.Tries / moves.Sum(each => each.Tries):G2}%", $"{100.0 * move.Accepted / move.Tries:G2}%"))
            .Prepend(Row(whole, "none", "", ""));
    }
}

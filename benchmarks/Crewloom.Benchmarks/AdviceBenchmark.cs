using System.CommandLine;
using System.Diagnostics;
using Crewloom.Advice;
using Crewloom.Formats;
using Crewloom.Model;
using Crewloom.Scoring;
using static System.FormattableString;

namespace Crewloom.Benchmarks;

/// <summary>How fast a roster is explained, and how well it is repaired when people fall sick in the middle of the period.</summary>
internal sealed class AdviceBenchmark : IBenchmark
{
    private const int SickDays = 4;
    private const int SeatsAsked = 40;

    public Command Build()
    {
        var folder = new Argument<string>("scenario") { Description = "A scenario folder" };
        var roster = new Option<string>("--roster") { Description = "The roster to explain and repair; without it, the scenario is solved first" };
        var seeds = new Option<int>("--seeds") { Description = "Draws of who falls sick", DefaultValueFactory = _ => 5 };
        var sick = new Option<int>("--sick") { Description = "People who fall sick for four days", DefaultValueFactory = _ => 5 };
        var seconds = new Option<double>("--solve-seconds") { Description = "The time to solve", DefaultValueFactory = _ => 30 };
        var command = new Command("advice", "Time explanations, and repair after sickness") { folder, roster, seeds, sick, seconds };
        command.SetAction(parsed =>
        {
            var scenario = ScenarioReader.Read(parsed.GetRequiredValue(folder));
            var evaluation = parsed.GetValue(roster) is { } path
                ? Evaluation.Of(scenario, RosterReader.Read(path, scenario))
                : Solver.Solve(scenario, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(parsed.GetValue(seconds)) }).Evaluation;
            Console.WriteLine(Markdown.Table(["Question", "First, ms", "Median, ms", "Slowest, ms"], [.. Explanations(evaluation)]));
            Console.WriteLine(Markdown.Table(
                ["Seed", "Seats lost", "Legal", "Past kept", "Open hours before", "Open hours after", "People changed", "Seconds", "Stopped by"],
                [.. Enumerable.Range(1, parsed.GetValue(seeds)).Select(seed => Repair(evaluation, parsed.GetValue(sick), seed))]));
        });
        return command;
    }

    private static IEnumerable<string[]> Explanations(Evaluation evaluation)
    {
        var (scenario, advisor) = (evaluation.View.Scenario, new Advisor(evaluation));
        var seats = new Random(1).GetItems<Assignment>([.. evaluation.View.Roster.Assignments], SeatsAsked);
        yield return Time(
            "Candidates for one seat", seats, seat => advisor.ExplainSeat(scenario.FindPairing(seat.PairingId)!, scenario.FindCrew(seat.CrewId)));
        yield return Time("One swap judged", seats, seat => advisor.Judge(RosterEdit.Swap(seat, seats[0])));
        yield return Time("One person explained", seats, seat => advisor.ExplainCrew(scenario.FindCrew(seat.CrewId)!));
        if (evaluation.OpenSeats > 0)
        {
            yield return Time("An open seat, with chains", evaluation.Uncovered.Take(SeatsAsked), pairing => advisor.ExplainSeat(pairing).Chains);
            yield return Time("What the month lacks", Enumerable.Range(0, 3), _ => Shortage.Of(evaluation));
        }
    }

    private static string[] Time<T>(string question, IEnumerable<T> subjects, Func<T, object> ask)
    {
        var times = subjects.Select(subject =>
        {
            var start = Stopwatch.GetTimestamp();
            ask(subject);
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }).ToList();
        return [question, Invariant($"{times[0]:0.0}"), Invariant($"{times.Median():0.0}"), Invariant($"{times.Max():0.0}")];
    }

    // The sick are drawn from those who would have flown on these days, and who are neither under way nor pinned then.
    private static string[] Repair(Evaluation before, int people, int seed)
    {
        var (scenario, old) = (before.View.Scenario, before.View.Roster);
        var first = scenario.Period.First + (scenario.Period.Count / 2) - 1;
        var days = new DayRange(first, first + SickDays - 1);
        var leave = Timing.Even(scenario.Calendar.TimeOf(days), scenario.Calendar, 0, 0, 0);
        var pinned = scenario.Parts.Pinned.Select(pin => pin.CrewId).ToHashSet();
        var lines = before.View.Lines.Where(
            line => line.PairingsIn(days).FirstOrDefault()?.Days.First >= first && !pinned.Contains(line.Person.Id)).ToArray();
        new Random(seed).Shuffle(lines);
        var sick = lines.Take(people).ToList();
        var changed = new Scenario(scenario.Parts with
        {
            Activities = [.. scenario.Parts.Activities, .. sick.Select(line => new Model.Activity(line.Person.Id, Model.ActivityKind.Leave, leave))],
        });

        var result = Repairer.Repair(changed, old, new RepairOptions { From = Clock.ToInstant(leave.Time.Start) });
        var keptPast = result.Diff.Lines.SelectMany(line => line.Gained.Concat(line.Lost)).All(id => scenario.FindPairing(id)!.Days.First >= first);
        return
        [
            Invariant($"{seed}"), Invariant($"{sick.Sum(line => line.PairingsIn(days).Count())}"),
            result.Evaluation.IsLegal ? "yes" : "no", keptPast ? "yes" : "no",
            Invariant($"{before.Score.OpenHours:0.0}"), Invariant($"{result.Evaluation.Score.OpenHours:0.0}"),
            Invariant($"{result.Diff.Lines.Count}"), Invariant($"{result.Elapsed.TotalSeconds:0.0}"), result.StopReason.Keyword(),
        ];
    }
}

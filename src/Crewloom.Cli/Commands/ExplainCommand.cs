using System.CommandLine;
using Crewloom.Advice;
using Crewloom.Formats.Advice;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Cli.Commands;

internal sealed class ExplainCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var (source, roster, json) = (terminal.ScenarioArgument(), terminal.RosterArgument(), terminal.JsonOption());
        var pairingId = terminal.Option(
            "--pairing", "ID", new("Who can take each seat of this pairing, and why others cannot", "该任务环各席位可由谁执行，其他人为何不能"));
        var crewId = terminal.Option("--crew", "ID", new(
            "This person's line, limits and requests; with --pairing, only their seat", "该人员的任务、限制余量和申请；与 --pairing 同用时只看其席位"));
        var description = new Message("Explain a pairing, a person, or what the month lacks", "解释某个任务环、某位人员或本期的人力缺口");
        return terminal.Command("explain", description, [source, roster, pairingId, crewId, json], parsed =>
        {
            var scenario = terminal.LoadScenario(parsed.GetRequiredValue(source), checkPins: false);
            var pairing = parsed.GetValue(pairingId) is { } trip ? scenario.FindPairing(trip) ?? throw Unknown(new("pairing", "任务环"), trip) : null;
            var person = parsed.GetValue(crewId) is { } id ? scenario.FindCrew(id) ?? throw Unknown(new("crew member", "机组人员"), id) : null;
            var evaluation = Evaluation.Of(scenario, terminal.LoadRoster(parsed.GetRequiredValue(roster), null));
            WarnOfStrangers(terminal, evaluation);
            var (document, print) = pairing is not null ? OfPairing(terminal, evaluation, pairing, person)
                : person is not null ? OfPerson(terminal, evaluation, person)
                : OfMonth(terminal, evaluation);
            (parsed.GetValue(json) ? () => terminal.Json(document()) : print)();
            return ExitCode.Done;
        });
    }

    private static UsageException Unknown(Message what, string id) =>
        new(new($"the scenario has no {what.English} '{id}'.", $"场景中没有{what.Chinese}“{id}”。"));

    private static void WarnOfStrangers(Terminal terminal, Evaluation evaluation)
    {
        if (Phrases.Some(evaluation.View.Unknown.Select(each => $"{each.PairingId}/{each.CrewId}")) is [_, ..] unknown)
        {
            terminal.Warn(new($"left out, as the scenario lacks the pairing or the person: {unknown}", $"场景中没有相应的任务环或人员，已忽略：{unknown}"));
        }
    }

    private static (Func<object>, Action) OfPairing(Terminal terminal, Evaluation evaluation, Pairing pairing, CrewMember? holder)
    {
        if (holder is not null && !evaluation.View.TeamOf(pairing).Contains(holder))
        {
            throw new UsageException(
                new($"{holder} is not on {pairing}. Leave out --crew to see who could be.", $"{holder} 不在 {pairing} 上。去掉 --crew 可查看谁能执行。"));
        }

        var advisor = new Advisor(evaluation);
        var seats = holder is null ? advisor.ExplainPairing(pairing) : [advisor.ExplainSeat(pairing, holder)];
        return (() => PairingDocument.Of(evaluation, pairing, seats, terminal.Language), () => terminal.PrintPairing(evaluation, pairing, seats));
    }

    private static (Func<object>, Action) OfPerson(Terminal terminal, Evaluation evaluation, CrewMember person)
    {
        var (scenario, advice) = (evaluation.View.Scenario, new Advisor(evaluation).ExplainCrew(person));
        return (() => CrewDocument.Of(scenario, advice, terminal.Language), () => terminal.PrintCrew(scenario, advice));
    }

    private static (Func<object>, Action) OfMonth(Terminal terminal, Evaluation evaluation)
    {
        var result = new RosterResult(evaluation, terminal.Language);
        return (() => ShortageDocument.Of(evaluation, result.Shortage, terminal.Language), () => terminal.PrintShortage(result));
    }
}

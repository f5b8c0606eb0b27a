using Crewloom.Model;

namespace Crewloom.Advice;

/// <summary>Says why a request was denied, by looking for the simplest edit that would grant it.</summary>
internal static class RequestExplainer
{
    private const int MostPairingsTried = 300;

    public static RequestOutcome Explain(Baseline baseline, Line line, Request request)
    {
        var isGranted = request.TimesDenied(line.Pairings) == 0;
        IReadOnlyList<Message> reasons =
            isGranted ? []
            : request.Kind == RequestKind.Want ? [WhyNotGiven(baseline, line.Person, request)]
            : [.. line.Pairings.Where(request.Concerns).Select(pairing => WhyKept(baseline, line.Person, pairing))];
        return new RequestOutcome(Describe(request, line.Scenario.Calendar), isGranted, reasons);
    }

    private static Message Describe(Request request, ZoneCalendar calendar) => request.Kind switch
    {
        RequestKind.Off => new(
            $"off from {calendar.Format(request.Time.Start)} to {calendar.Format(request.Time.End)}",
            $"{calendar.Format(request.Time.Start)} 至 {calendar.Format(request.Time.End)} 休息"),
        RequestKind.Want => new($"wants '{request.Pairings}'", $"希望执行“{request.Pairings}”"),
        _ => new($"avoids '{request.Pairings}'", $"希望避开“{request.Pairings}”"),
    };

    private static Message WhyKept(Baseline baseline, CrewMember person, Pairing pairing)
    {
        var seat = SeatExplainer.Explain(baseline, pairing, person);
        return seat.Replacements.FirstOrDefault(each => each.FillsSeat) is { } best
            ? Priced(best.Effect)
            : new($"Nobody else can take {pairing}. {seat.Summary.English}", $"没有其他人可以执行 {pairing}。{seat.Summary.Chinese}");
    }

    private static Message WhyNotGiven(Baseline baseline, CrewMember person, Request request)
    {
        var wanted = baseline.Scenario.Pairings.Where(pairing => pairing.Base == person.Base && request.Concerns(pairing)).ToList();
        if (wanted.Count == 0)
        {
            return new($"No pairing at {person.Base} matches.", $"{person.Base} 没有符合条件的任务环。");
        }

        var (ways, barred) = (new List<EditEffect>(), new List<string>());
        var tried = wanted.OrderBy(pairing => new Draft(baseline).IsBusy(person, pairing)).Take(MostPairingsTried).ToList();
        foreach (var pairing in tried)
        {
            var effects = WaysIn(baseline, pairing, person).Select(edit => EditJudge.Judge(baseline, edit)).ToList();
            ways.AddRange(effects.Where(effect => effect.IsLegal));
            barred.AddRange(effects.MinBy(effect => effect.Violations.Count)!.Violations.Take(1).Select(violation => violation.Rule));
        }

        var rules = string.Join(", ", barred.CountBy(rule => rule).OrderByDescending(each => each.Value).Select(each => $"{each.Key} {each.Value}"));
        return ways.BestFirst(effect => effect).FirstOrDefault() is { } best
            ? Priced(best)
            : new($"Of {wanted.Count} matching at {person.Base}, {tried.Count} tried, and each breaks a rule: {rules}.",
                $"{person.Base} 有 {wanted.Count} 个任务环符合条件，所试的 {tried.Count} 个均违反规则：{rules}。");
    }

    private static IEnumerable<RosterEdit> WaysIn(Baseline baseline, Pairing pairing, CrewMember person) =>
        baseline.View.TeamOf(pairing).Select(holder => RosterEdit.Move(pairing.Id, holder.Id, person.Id))
            .Append(RosterEdit.Add(pairing.Id, person.Id));

    private static Message Priced(EditEffect effect)
    {
        var (edit, cost, open) = (effect.Edit.Describe(), Phrases.Signed(effect.CostChange), Phrases.Signed(effect.OpenHoursChange));
        return effect.OpenSeatsChange > 0
            ? new($"Granting it would leave a seat open: at best, {edit.English} (open hours {open}).",
                $"满足该申请会留下空缺席位：最佳做法是 {edit.Chinese}（空缺小时 {open}）。")
            : effect.OpenSeatsChange == 0 && effect.CostChange > 0
            ? new($"Granting it costs more than the request weighs: at best, {edit.English} (cost {cost}).",
                $"满足该申请的代价高于其权重：最佳做法是 {edit.Chinese}（成本 {cost}）。")
            : new($"It can be granted at no loss: {edit.English} (cost {cost}).", $"可以满足且没有损失：{edit.Chinese}（成本 {cost}）。");
    }
}

using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Advice;

/// <summary>Asks the plain checker about everyone who holds the grade for a seat.</summary>
internal static class SeatExplainer
{
    private const int MissesShown = 5;
    private const int MissesExamined = 15;

    public static SeatAdvice Explain(Baseline baseline, Pairing pairing, CrewMember? holder)
    {
        if (Obstacle(baseline, pairing, holder) is { } obstacle)
        {
            return new SeatAdvice(pairing, holder, () => []) { Summary = obstacle };
        }

        var draft = holder is null ? new Draft(baseline) : new Draft(baseline).Remove(pairing, holder);
        var mayStayOpen = MayStayOpen(draft, pairing, holder);
        var (free, refused) = (new List<Replacement>(), new List<(CrewMember Person, Objection Objection)>());
        foreach (var person in HoldersOfTheGrade(draft, pairing).Where(person => person != holder))
        {
            if (draft.Objections(pairing, person).Take(1).ToList() is [var objection])
            {
                refused.Add((person, objection));
            }
            else
            {
                var fills = draft.VerdictWith(pairing, person).OpenSeats <= mayStayOpen;
                free.Add(new Replacement(person, fills, EditJudge.Price(draft.Copy().Add(pairing, person))));
            }
        }

        var causes = Causes.Group(draft, pairing, refused);
        var isFilled = free.Exists(each => each.FillsSeat);
        return new SeatAdvice(pairing, holder, () => isFilled ? [] : SwapChains.Find(draft, pairing, mayStayOpen))
        {
            Summary = Summarise(pairing, free, causes),
            Replacements = [.. free.BestFirst(each => each.Effect)],
            Causes = causes,
            NearestMisses = NearestMisses(draft, pairing, refused),
        };
    }

    /// <summary>The people at the pairing's base who are not in its team, and with whom that team fits an option.</summary>
    public static IEnumerable<CrewMember> HoldersOfTheGrade(Draft draft, Pairing pairing)
    {
        var team = draft.TeamOf(pairing);
        var fits = new Dictionary<string, bool>();
        foreach (var person in draft.Baseline.CrewByBase[pairing.Base].Where(person => !team.Contains(person)))
        {
            if (!fits.TryGetValue(person.GradeName, out var fit))
            {
                fits[person.GradeName] = fit = pairing.Complement.Options.Any(option => Seating.Best(option, [.. team, person]) is not null);
            }

            if (fit)
            {
                yield return person;
            }
        }
    }

    // A seat is filled when the team is as complete as it was with the holder, or else one seat nearer to full.
    private static int MayStayOpen(Draft draft, Pairing pairing, CrewMember? holder) =>
        holder is not null && draft.Baseline.Evaluation.VerdictOn(pairing) is { IsLegal: true } held
            ? held.OpenSeats
            : Math.Max(0, draft.VerdictOn(pairing).OpenSeats - 1);

    private static Message? Obstacle(Baseline baseline, Pairing pairing, CrewMember? holder)
    {
        if (baseline.Rules.Terms(pairing).Faults is [var fault, ..])
        {
            return new($"Nobody may fly {pairing} as it is built. {fault}", $"{pairing} 本身不合规，任何人都不能执行。{fault.Describe(Language.Chinese)}");
        }

        return holder is not null && baseline.IsPinned(pairing, holder)
            ? new($"{holder} is pinned to {pairing}, and cannot be replaced.", $"{holder} 已锁定在 {pairing}，不能替换。")
            : null;
    }

    private static Message Summarise(Pairing pairing, List<Replacement> free, IReadOnlyList<RefusalCause> causes)
    {
        var (filling, joining) = (free.Count(each => each.FillsSeat), free.Count(each => !each.FillsSeat));
        var total = free.Count + causes.Sum(cause => cause.People.Count);
        if (total == 0)
        {
            return new($"Nobody else at {pairing.Base} holds a grade that fits this team.", $"{pairing.Base} 没有其他级别适合该机组的人员。");
        }

        var parts = Phrases.Join(
        [
            .. filling > 0 ? [new(Phrases.Count(filling, "is free", "are free"), $"{filling} 人可以执行")] : Array.Empty<Message>(),
            .. joining > 0 ? [new($"{joining} could join only a larger team", $"{joining} 人仅适合人数更多的搭配方案")] : Array.Empty<Message>(),
            .. causes.Select(cause => cause.Text),
        ]);
        return new($"{total} at {pairing.Base} {(total == 1 ? "holds" : "hold")} the grade: {parts.English}.",
            $"{pairing.Base} 有 {total} 人级别符合：{parts.Chinese}。");
    }

    private static List<Refusal> NearestMisses(Draft draft, Pairing pairing, List<(CrewMember Person, Objection Objection)> refused) =>
    [
        .. refused.OrderBy(each => Causes.MinutesShort(each.Objection, draft.LineOf(each.Person), pairing)).Take(MissesExamined)
            .Select(each => new Refusal(each.Person, [.. draft.Objections(pairing, each.Person).Select(objection => objection.Violation)]))
            .OrderBy(miss => miss.Violations.Count).Take(MissesShown),
    ];
}

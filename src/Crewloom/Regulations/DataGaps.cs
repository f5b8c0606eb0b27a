using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Regulations.Packs;
using Crewloom.Regulations.Teams;

namespace Crewloom.Regulations;

/// <summary>What a scenario does not say that its pack needs: the rules that go unjudged for it, and what is assumed in its place.</summary>
internal sealed class DataGaps(Scenario scenario, RulePack pack, TeamComposition composition, Profiles profiles)
{
    private const int Examples = 3;

    // A first record this soon after a window opens is taken to be the person's first work in it.
    private const int HistorySlack = 7 * Clock.MinutesPerDay;

    public static IEnumerable<Message> About(IEnumerable<Provision> rules, IEnumerable<CrewMember> crew, Message why) =>
        About(rules, [.. crew.Select(person => person.Id)], ("person", "people", "名机组人员"), why);

    public static IEnumerable<Message> About(IEnumerable<Provision> rules, IEnumerable<Pairing> pairings, Message why) =>
        About(rules, [.. pairings.Select(pairing => pairing.Id)], ("pairing", "pairings", "个任务环"), why);

    public IEnumerable<Message> Unjudged()
    {
        var flights = scenario.Pairings.Where(pairing => profiles.Of(pairing).Duties.Any(duty => duty.Is(DutyTraits.Flight))).ToList();
        var byTeam = flights.ToLookup(pairing => composition.IsWholeTeam(pairing.Complement));
        var partial = new Message("the complement is not a whole crew", "搭配方案不是完整机组");
        var augmented = pack.Provisions.Where(provision => provision.Id == "augmented_fdp");
        return
        [
            .. About(pack.NeedLegs, flights.Where(pairing => pairing.Timing.Duties.Count == 0), new(
                "no legs; one duty is taken as one leg at base, and several days as flying on each", "缺少航段；单个值勤期按基地的一个航段计，跨多日的按每天飞行计")),
            .. History(),
            .. About(pack.Rules.OfType<AgeRule>().Select(rule => rule.Provision), scenario.Crew.Where(person => person.BirthDate is null),
                new("no birth_date", "缺少出生日期 birth_date")),
            .. About(composition.Provisions, byTeam[false], partial),
            .. About(augmented, byTeam[false].Where(pairing => profiles.Of(pairing).Duties.Any(duty => pack.ExtraCrewNeeded(duty) > 0)), partial),
            .. composition.Unjudged([.. byTeam[true]]),
        ];
    }

    public IEnumerable<Message> Assumptions()
    {
        var given = scenario.Settings.Regulation.TransferTime;
        var transfer = Clock.FormatDuration(given ?? RegulationSettings.DefaultTransferTime);
        yield return new(
            $"The hotel transfer takes {transfer} each way{(given is null ? ", by default," : "")} "
            + $"wherever airports gives none (setting transfer_time); {pack.TransferUse.English}.",
            $"机场表未注明时，往返住宿场所的单程交通时间{(given is null ? "默认" : "")}为 {transfer}（设置 transfer_time）；{pack.TransferUse.Chinese}。");

        var unplaced = scenario.Pairings.SelectMany(pairing => pairing.Timing.Legs).Select(leg => leg.To).Distinct()
            .Where(airport => !pack.Places.HasZone(airport)).ToList();
        if (unplaced.Count > 0)
        {
            yield return new(
                $"Airports with no time_zone in airports are taken to be in {scenario.Zone.Id}: {unplaced.Count} ({Some(unplaced)}).",
                $"机场表未注明时区的 {unplaced.Count} 个机场（{Some(unplaced)}）按 {scenario.Zone.Id} 计。");
        }

        if (scenario.Parts.Activities.Any(activity => activity.Kind == ActivityKind.Flown)
            && scenario.Pairings.Any(pairing => profiles.Of(pairing).RestsAfter.Any(due => due.Provision.Id == "time_zone_rest")))
        {
            yield return new(
                "Flown activities are taken to have stayed in the base's time zone; enter any time_zone_rest still owed as an off activity.",
                "已飞任务均按未跨时区计；尚未休完的时差休息（time_zone_rest）请作为“休息”活动录入。");
        }

        foreach (var assumption in composition.Assumptions)
        {
            yield return assumption;
        }
    }

    private static string Some(List<string> ids) => string.Join(", ", ids.Take(Examples)) + (ids.Count > Examples ? ", …" : "");

    private static IEnumerable<Message> About(
        IEnumerable<Provision> rules, List<string> ids, (string One, string Many, string Chinese) noun, Message why)
    {
        var names = string.Join(", ", rules.Distinct().Select(rule => $"{rule.Id} [{rule.Article}]"));
        return ids.Count == 0 || names.Length == 0 ? [] :
        [
            new($"{names} cannot be fully judged for {ids.Count} {(ids.Count == 1 ? noun.One : noun.Many)} ({Some(ids)}): {why.English}.",
                $"{names} 对 {ids.Count} {noun.Chinese}（{Some(ids)}）无法完整判定：{why.Chinese}。"),
        ];
    }

    // Rules that look back about a week share one message; each longer window has its own, with the day on which it opens.
    private IEnumerable<Message> History()
    {
        var start = scenario.Calendar.Midnight(scenario.Period.First);
        var reaches = pack.Rules.Select(rule => (rule.Provision, From: rule.LooksBackTo(start))).Append((Provision: pack.Rest, From: start - 1));
        return from reach in reaches
               where reach.From < start
               group reach.Provision by reach.From + HistorySlack >= start ? start : reach.From into rules
               let isRecent = rules.Key == start
               let day = Clock.FormatDay(pack.Calendar.DayOf(isRecent ? start : rules.Key))
               let lacking = scenario.Crew.Where(person => !scenario.ActivitiesOf(person).Any(activity => isRecent
                   ? activity.Time.Start < start
                   : activity.Kind is ActivityKind.Flown or ActivityKind.Hours && activity.Time.Start < rules.Key + HistorySlack))
               from gap in About(rules, lacking, isRecent
                   ? new("activities has no history before the period", "活动表中没有排班期之前的历史记录")
                   : new($"activities has no history of hours back to {day}", $"活动表中没有自 {day} 起的历史小时数"))
               select gap;
    }
}

using Crewloom.Advice;
using Crewloom.Formats.Advice;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;

namespace Crewloom.Cli;

/// <summary>Advice for people to read. Long lists are cut short; <c>--json</c> has them whole.</summary>
internal static class AdvicePrinter
{
    private const int MostReplacements = 8;

    public static void PrintPairing(this Terminal terminal, Evaluation evaluation, Pairing pairing, IEnumerable<SeatAdvice> seats)
    {
        var calendar = evaluation.View.Scenario.Calendar;
        var time = $"{calendar.Format(pairing.Time.Start)} – {calendar.Format(pairing.Time.End)}";
        var block = $"{terminal.Text(Columns.Block.Heading)} {Hours(pairing.BlockHours)}";
        terminal.Say($"{pairing}  {pairing.Base}  {time}  {block}  {Columns.RouteOf(pairing)}".TrimEnd());
        terminal.PrintViolations(evaluation.Violations.Where(violation => violation.PairingIds.Contains(pairing.Id)));
        var open = string.Join(", ", evaluation.VerdictOn(pairing).Seating?.OpenSeats.Select(Describe) ?? []);
        foreach (var seat in seats)
        {
            var who = seat.Holder is { } holder ? Who(holder) : null;
            terminal.Say();
            terminal.Say(who is null ? new Message($"Open: {open}", $"空缺席位：{open}") : new($"To replace {who}", $"替换 {who}"));
            terminal.PrintSeat(seat);
        }
    }

    public static void PrintCrew(this Terminal terminal, Scenario scenario, CrewAdvice advice)
    {
        terminal.Say($"{Who(advice.Person)}  {advice.Person.Base}");
        terminal.Section(
            [new("Line", "任务"), new("Start", "开始"), new("End", "结束"), Columns.Block.Heading, Columns.Route.Heading],
            LineItem.Of(scenario, advice).Select(item => terminal.Cells(item, scenario.Calendar)));
        terminal.PrintViolations(advice.Violations);
        terminal.Section(
            [new("Limit", "限制"), new("Now", "当前"), new("Allowed", "限值"), new("Room", "余量"), new("Tightest in", "最紧时段"), new("", "")],
            advice.Limits.Select(terminal.Cells));
        terminal.Section(
            [new($"In the group {advice.Group}", $"所在组 {advice.Group}"), new("Value", "本人"), new("Mean", "组内平均"), new("Place", "排名")],
            advice.Standings.Select(terminal.Cells));
        terminal.Print([new(new("Requests", "申请"), [.. advice.Requests.SelectMany(Describe)])], mostLines: int.MaxValue);
    }

    public static void PrintShortage(this Terminal terminal, RosterResult result)
    {
        terminal.Say(Summary.Verdict(result.Evaluation));
        terminal.Print([Summary.Lacks(result)], mostLines: int.MaxValue);
        var example = result.Evaluation.Uncovered is [var first, ..] ? first.Id : "ID";
        terminal.Say();
        terminal.Say(new Message($"Add --pairing {example} or --crew ID to see more.", $"加上 --pairing {example} 或 --crew ID 可查看详情。"));
    }

    public static void PrintDiff(this Terminal terminal, RosterDiff diff, int mostPeople = int.MaxValue)
    {
        var (scenario, count) = (diff.After.View.Scenario, diff.Lines.Count);
        terminal.Say(count == 0
            ? new("Nobody's line changes.", "没有人的任务发生变化。")
            : new Message($"{Phrases.Count(count, "person's line changes", "people's lines change")}.", $"{count} 人的任务发生变化。"));
        terminal.Section(
            [Columns.CrewId.Heading, Columns.Block.Heading, new("Loses", "减少"), new("Gains", "增加")],
            diff.Lines.Take(mostPeople).Select(line => Cells(line, scenario)));
        terminal.SayMore(count - mostPeople);
        terminal.Section([new("", ""), new("Before", "之前"), new("After", "之后"), new("Change", "变化")], diff.Figures.Select(terminal.Cells));
    }

    private static void PrintSeat(this Terminal terminal, SeatAdvice seat)
    {
        terminal.Say($"  {terminal.Text(seat.Summary)}");
        terminal.Section([new("Free", "可用人员"), new("Open hours", "空缺小时"), new("Cost", "成本")], seat.Replacements.Take(MostReplacements)
            .Select(each => new[] { Who(each.Person), Phrases.Signed(each.Effect.OpenHoursChange), Phrases.Signed(each.Effect.CostChange) }));
        terminal.SayMore(seat.Replacements.Count - MostReplacements);
        if (!seat.Replacements.Any(each => each.FillsSeat))
        {
            terminal.Section([new("Nearest misses", "最接近的人员"), new("Why not", "原因")], seat.NearestMisses.SelectMany(terminal.Rows));
            terminal.Section([new("Chains of swaps", "连环调换"), new("Cost", "成本")],
                seat.Chains.Select(chain => new[] { terminal.Text(chain.Edit.Describe()), Phrases.Signed(chain.CostChange) }));
        }
    }

    private static void PrintViolations(this Terminal terminal, IEnumerable<Violation> violations) =>
        terminal.Print(
            [new(Labels.Violations, [.. violations.Select(each => new Message(each.Describe(Language.English), each.Describe(Language.Chinese)))])]);

    private static void Section(this Terminal terminal, IReadOnlyList<Message> headings, IEnumerable<string[]> rows)
    {
        if (rows.ToList() is [_, ..] all)
        {
            terminal.Say();
            terminal.Table(headings, all);
        }
    }

    private static void SayMore(this Terminal terminal, int count)
    {
        if (count > 0)
        {
            terminal.Say($"  {terminal.Text(Labels.AndMore(count))}");
        }
    }

    private static string[] Cells(this Terminal terminal, Work item, ZoneCalendar calendar) =>
    [
        item.Pairing?.Id ?? terminal.Text(Wording.Of(item.Activity!.Kind)), calendar.Format(item.Time.Start), calendar.Format(item.Time.End),
        Clock.FormatDuration(item.Timing.Total(HourKind.Block)), item.Pairing is { } pairing ? Columns.RouteOf(pairing) : "",
    ];

    private static string[] Cells(this Terminal terminal, LimitUsage usage) =>
    [
        terminal.Text(usage.Label), usage.Format(usage.Value), (usage.IsMinimum ? "≥ " : "≤ ") + usage.Format(usage.Limit),
        usage.Format(usage.Room), Clock.FormatDays(new(Clock.ToDay(usage.First), Clock.ToDay(usage.Last))), usage.Source ?? "",
    ];

    private static string[] Cells(this Terminal terminal, Standing standing) =>
        [terminal.Text(standing.Label), Phrases.Number(standing.Value), Phrases.Number(standing.Mean), $"{standing.Place}/{standing.People}"];

    private static string[] Cells(this Terminal terminal, FigureChange figure) =>
        [terminal.Text(figure.Label), Unsigned(figure.Before), Unsigned(figure.After), Phrases.Signed(figure.Change)];

    private static string[] Cells(LineChange line, Scenario scenario) =>
    [
        scenario.FindCrew(line.CrewId) is { } person ? Who(person) : line.CrewId, $"{Hours(line.BlockHoursBefore)} → {Hours(line.BlockHoursAfter)}",
        string.Join(' ', line.Lost), string.Join(' ', line.Gained),
    ];

    private static IEnumerable<string[]> Rows(this Terminal terminal, Refusal miss) => miss.Violations.Select((violation, index) =>
        new[] { index == 0 ? Who(miss.Person) : "", (violation with { CrewId = null }).Describe(terminal.Language) });

    private static string Unsigned(double figure) => Phrases.Signed(figure).TrimStart('+');

    private static string Describe(Seat seat) => $"{seat.Role} ({string.Join('/', seat.Accepts)})";

    private static IEnumerable<Message> Describe(RequestOutcome outcome) =>
    [
        outcome.IsGranted
            ? new($"Granted: {outcome.Request.English}", $"已满足：{outcome.Request.Chinese}")
            : new($"Denied: {outcome.Request.English}", $"未满足：{outcome.Request.Chinese}"),
        .. outcome.Reasons.Select(reason => new Message($"  {reason.English}", $"  {reason.Chinese}")),
    ];

    private static string Who(CrewMember person) => $"{$"{person.Id} {person.Name}".TrimEnd()} ({person.GradeName})";

    private static string Hours(double hours) => Clock.FormatDuration(hours * Clock.MinutesPerHour);
}

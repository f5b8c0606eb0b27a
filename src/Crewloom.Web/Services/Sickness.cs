using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Web.Services;

/// <summary>A scenario's tables once some people are sick, and what the planner should know of the change.</summary>
internal sealed record Sickness(PlanTables Tables, IReadOnlyList<Message> Notes)
{
    private static readonly string[] Columns = ["crew", "kind", "start", "end"];

    public static Sickness Of(Snapshot state, IReadOnlyList<CrewMember> sick, TimeRange time)
    {
        var (calendar, pins) = (state.Scenario.Calendar, state.Scenario.Parts.Pinned);
        var (notes, freed, rows) = (new List<Message>(), new List<Assignment>(), new List<string[]>());
        foreach (var person in sick)
        {
            // A pairing that has begun belongs to the past. Leave that overlapped it would be a violation that no repair could mend.
            var leave = time;
            if (state.Evaluation.View.LineOf(person).Pairings.LastOrDefault(each => each.Time.Start < time.Start) is { } begun
                && begun.Time.Overlaps(time))
            {
                leave = time with { Start = begun.Time.End };
                notes.Add(UnderWay(person, begun, calendar));
            }

            if (leave.Length > 0)
            {
                rows.Add([person.Id, ActivityKind.Leave.Keyword(), CleanText.Of(leave.Start, calendar), CleanText.Of(leave.End, calendar)]);
                freed.AddRange(pins.Where(pin => pin.CrewId == person.Id && state.Pairing(pin.PairingId).Time.Overlaps(leave)));
            }
        }

        var tables = state.Tables.WithPinned([.. pins.Except(freed)]).Set.Append("activities", Columns, rows);
        return new Sickness(PlanTables.Check(tables, checkPins: false), [.. notes, .. freed.Select(Unpinned)]);
    }

    private static Message Unpinned(Assignment pin) =>
        new($"{pin.CrewId} is unpinned from {pin.PairingId}.", $"已解除 {pin.CrewId} 在 {pin.PairingId} 上的锁定。");

    private static Message UnderWay(CrewMember person, Pairing pairing, ZoneCalendar calendar)
    {
        var (end, day) = (calendar.Format(pairing.Time.End), Clock.FormatDay(pairing.Days.First));
        return new(
            $"{person} has begun {pairing} and stays on it, so the sickness counts from {end}. To replace them on it, start on {day}.",
            $"{person} 已开始执行 {pairing} 并保留该任务，病假自 {end} 起计。如需换人，请将开始日期改为 {day}。");
    }
}

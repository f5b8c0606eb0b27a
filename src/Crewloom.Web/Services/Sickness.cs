using Crewloom.Formats.Schema;
using Crewloom.Model;

namespace Crewloom.Web.Services;

/// <summary>A scenario's tables once some people are sick, and what the planner should know of the change.</summary>
internal sealed record Sickness(PlanTables Tables, IReadOnlyList<Message> Notes)
{
    public static Sickness Of(Snapshot state, IReadOnlyList<CrewMember> sick, TimeRange time)
    {
        var (scenario, notes, leave) = (state.Scenario, new List<Message>(), new Dictionary<string, TimeRange>());
        foreach (var person in sick)
        {
            // A pairing that has begun belongs to the past. Leave that overlapped it would be a violation that no repair could mend.
            var underWay = state.Evaluation.View.LineOf(person).Pairings.LastOrDefault(pairing => pairing.Time.Start < time.Start && pairing.Time.Overlaps(time));
            leave[person.Id] = time with { Start = Math.Min(underWay?.Time.End ?? time.Start, time.End) };
            notes.AddRange(underWay is null ? [] : [UnderWay(person, underWay, scenario.Calendar)]);
        }

        var freed = scenario.Parts.Pinned
            .Where(pin => leave.TryGetValue(pin.CrewId, out var away) && away.Length > 0 && state.Pairing(pin.PairingId).Time.Overlaps(away)).ToList();
        notes.AddRange(freed.Select(pin => new Message($"{pin.CrewId} is unpinned from {pin.PairingId}.", $"已解除 {pin.CrewId} 在 {pin.PairingId} 上的锁定。")));

        var rows = leave.Where(each => each.Value.Length > 0).Select(each => new[]
        {
            each.Key, ActivityKind.Leave.Keyword(), CleanText.Of(each.Value.Start, scenario.Calendar), CleanText.Of(each.Value.End, scenario.Calendar),
        });
        var tables = state.Tables.WithPinned([.. scenario.Parts.Pinned.Except(freed)]).Set.Append("activities", ["crew", "kind", "start", "end"], rows);
        return new Sickness(PlanTables.Check(tables, checkPins: false), notes);
    }

    private static Message UnderWay(CrewMember person, Pairing pairing, ZoneCalendar calendar)
    {
        var (end, day) = (calendar.Format(pairing.Time.End), Clock.FormatDay(pairing.Days.First));
        return new(
            $"{person} has begun {pairing} and stays on it, so the sickness counts from {end}. To replace them on it, start on {day}.",
            $"{person} 已开始执行 {pairing} 并保留该任务，病假自 {end} 起计。如需换人，请将开始日期改为 {day}。");
    }
}

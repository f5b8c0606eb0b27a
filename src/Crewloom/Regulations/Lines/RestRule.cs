using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Rules;

namespace Crewloom.Regulations.Lines;

/// <summary>The rests owed after a piece of work are taken. All later work is looked at, as a rest may be owed only before some kinds.</summary>
internal static class RestRule
{
    public static IEnumerable<Violation> Check(Timeline timeline) =>
        from before in timeline.Work.Index()
        from due in before.Item.RestsAfter
        let start = before.Item.Duties[^1].Busy.End
        from after in timeline.Work.Skip(before.Index + 1)
        where (before.Item.IsAssigned || after.IsAssigned) && CutsShort(after, due, start) && !after.LeadIn.Contains(before.Item)
        let rest = after.Duties.First(duty => duty.Is(due.Before)).Busy.Start - start
        let text = Describe(rest, due, timeline.Name(before.Item), timeline.Name(after))
        select due.Provision.Broken(text, timeline.Person, before.Item.Pairing, after.Pairing);

    public static Message Describe(int rest, RestDue due, Message before, Message after)
    {
        var (has, needs) = (Clock.FormatDuration(Math.Max(0, rest)), Clock.FormatDuration(due.Minutes));
        return new(
            $"rest {has}, needs {needs}, between {before.English} and {after.English}",
            $"{before.Chinese} 与 {after.Chinese} 之间休息 {has}，至少需要 {needs}");
    }

    private static bool CutsShort(WorkProfile work, RestDue due, int start) =>
        work.Duties.Any(duty => duty.Is(due.Before) && duty.Busy.Start < start + due.Minutes);
}

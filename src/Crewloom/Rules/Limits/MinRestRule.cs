using Crewloom.Model;

namespace Crewloom.Rules.Limits;

internal sealed record MinRestRule(int Minutes) : ILineRule
{
    public IEnumerable<Violation> Check(Line line) =>
        from before in line.Work.Index()
        from after in line.Work.Skip(before.Index + 1).TakeWhile(next => next.Time.Start < before.Item.Time.End + Minutes)
        where before.Item.Pairing is not null || after.Pairing is not null
        select TooShort(line, before.Item, after);

    private Violation TooShort(Line line, Work before, Work after)
    {
        var (rest, needs) = (Clock.FormatDuration(Math.Max(0, after.Time.Start - before.Time.End)), Clock.FormatDuration(Minutes));
        var (first, second) = (Wording.Of(before, line.Scenario.Calendar), Wording.Of(after, line.Scenario.Calendar));
        return new Violation("min_rest", new(
            $"rest {rest}, needs {needs}, between {first.English} and {second.English}",
            $"{first.Chinese} 与 {second.Chinese} 之间休息 {rest}，至少需要 {needs}"),
            line.Person, new[] { before.Pairing, after.Pairing }.OfType<Pairing>());
    }
}

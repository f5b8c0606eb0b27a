using Crewloom.Model;

namespace Crewloom.Rules.Limits;

/// <summary>The one limit that spans lines: how many people may be on a pairing on one day.</summary>
internal sealed record MaxCrewAtWorkRule(Limit Limit)
{
    public bool Counts(CrewMember person, Scenario scenario) => Limit.Who.Selects(person, scenario.Period.First);

    public bool HoldsOn(int day) => Limit.Window.Kind != WindowKind.Date || Limit.Window.Number == day;

    public IEnumerable<Violation> Check(IEnumerable<Line> lines) =>
        from atWork in lines.Where(line => Counts(line.Person, line.Scenario)).SelectMany(line => line.PairingDays).CountBy(day => day)
        where atWork.Value > Limit.Value && HoldsOn(atWork.Key)
        orderby atWork.Key
        select Breach(atWork.Key, atWork.Value);

    public Violation Breach(int day, int people)
    {
        var who = Limit.Who.Conditions.Count == 0 ? "" : $" ({Limit.Who})";
        return new Violation("max_crew_at_work", new(
            $"{people} people{who} at work on {Clock.FormatDay(day)}, at most {Limit.Value}",
            $"{Clock.FormatDay(day)} 有 {people} 人{who}执行任务，上限 {Limit.Value} 人"), null);
    }
}

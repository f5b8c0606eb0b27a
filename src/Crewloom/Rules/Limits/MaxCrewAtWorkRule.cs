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
        let who = Limit.Who.Conditions.Count == 0 ? "" : $" ({Limit.Who})"
        select new Violation("max_crew_at_work", new(
            $"{atWork.Value} people{who} at work on {Clock.FormatDay(atWork.Key)}, at most {Limit.Value}",
            $"{Clock.FormatDay(atWork.Key)} 有 {atWork.Value} 人{who}执行任务，上限 {Limit.Value} 人"), null);
}

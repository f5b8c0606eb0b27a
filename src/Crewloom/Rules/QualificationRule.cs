using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>A qualification that a pairing requires must hold on every day of it.</summary>
internal sealed class QualificationRule : ILineRule
{
    public IEnumerable<Violation> Check(Line line) =>
        from pairing in line.Pairings
        from required in pairing.Requires
        where !line.Person.Holds(required, pairing.Days)
        let days = Clock.FormatDays(pairing.Days)
        select new Violation("qualification", new(
            $"{pairing} requires {required}, which is not held for all of {days}",
            $"{pairing} 需要 {required} 资质，但在 {days} 未全程持有"), line.Person, pairing);
}

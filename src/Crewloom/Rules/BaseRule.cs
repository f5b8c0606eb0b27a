using Crewloom.Model;

namespace Crewloom.Rules;

internal sealed class BaseRule : ILineRule
{
    public IEnumerable<Violation> Check(Line line) =>
        from pairing in line.Pairings
        where pairing.Base != line.Person.Base
        select new Violation("base", new(
            $"based at {line.Person.Base}, but {pairing} belongs to {pairing.Base}",
            $"所属基地为 {line.Person.Base}，但 {pairing} 属于 {pairing.Base}"), line.Person, pairing);
}

using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Advice.Carry;

/// <summary>What each person of the next period carries in: what they carried into this one, and its work.</summary>
internal sealed class CarriedPriors(RosterView view, Scenario next)
{
    /// <summary>Block hours and layovers always, and whatever else either period shares fairly. Daily block has no prior.</summary>
    public IReadOnlyList<Measure> Carried { get; } =
    [
        .. new[] { Measure.Block, Measure.Layovers }
            .Union(view.Scenario.Parts.Objectives.Spreads.Concat(next.Parts.Objectives.Spreads).Select(term => term.Measure))
            .Union(view.Scenario.Crew.SelectMany(person => person.Priors.Keys)).Where(measure => measure != Measure.DailyBlock),
    ];

    /// <summary>
    /// By crew id. A newcomer with no prior of their own starts at their group's mean: from nothing, they would be flown to
    /// their limits until they had caught up with the others' year.
    /// </summary>
    public Dictionary<string, double> Of(Measure measure)
    {
        var values = view.Lines.Where(line => next.FindCrew(line.Person.Id) is not null)
            .ToDictionary(line => line.Person.Id, line => Measures.ValueOf(measure, line) ?? 0);
        foreach (var group in next.Crew.Where(person => person.CountsInFairness).GroupBy(person => Measures.GroupOf(next, person)))
        {
            var people = group.ToLookup(person => values.ContainsKey(person.Id));
            var mean = people[true].Average(person => (double?)values[person.Id]);
            foreach (var newcomer in people[false].Where(person => mean is not null && !person.Priors.ContainsKey(measure)))
            {
                values[newcomer.Id] = mean!.Value;
            }
        }

        return values;
    }
}

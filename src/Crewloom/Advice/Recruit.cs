using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Advice;

/// <summary>An imagined newcomer, with the conditions that team rules made them meet.</summary>
internal sealed record Recruit(CrewMember Person, IReadOnlyList<Condition> Conditions)
{
    private const string QualificationsColumn = "qualifications";
    private const int ModelsTried = 6;

    /// <summary>
    /// The newcomers of one grade worth trying on a pairing, the plainest first. They take their age and other columns
    /// from people of that grade, so that limits and team rules treat them as they would a real one.
    /// </summary>
    public static IEnumerable<Recruit> Kinds(CrewMember blank, IEnumerable<CrewMember> models, TeamTerms terms)
    {
        var wishes = terms.Rules.Where(rule => rule.Kind is TeamRuleKind.AtLeast or TeamRuleKind.Needs)
            .Select(rule => (rule.Kind == TeamRuleKind.Needs ? rule.With : rule.Who).Conditions.Where(CanBeMet).ToArray())
            .Where(conditions => conditions.Length > 0).ToList();
        IEnumerable<Condition[]> demands = [[], .. wishes, [.. wishes.SelectMany(conditions => conditions)]];
        var people = models.Take(ModelsTried).Select(model => blank with { BirthDate = model.BirthDate, Columns = model.Columns }).Append(blank);
        return from conditions in demands
               from person in people
               select new Recruit(conditions.Aggregate(person, Meet), conditions);
    }

    /// <summary>The qualifications that this recruit needed for these pairings, and the other conditions.</summary>
    public (string[] Qualifications, string[] Conditions) Traits(IEnumerable<Pairing> pairings)
    {
        var named = Conditions.ToLookup(condition => condition.Column == QualificationsColumn);
        var qualifications = pairings.SelectMany(pairing => pairing.Requires).Union(named[true].Select(condition => condition.Values[0]));
        return ([.. qualifications.Order(StringComparer.Ordinal)], [.. named[false].Select(condition => condition.ToString()).Distinct()]);
    }

    private static bool CanBeMet(Condition condition) => condition is
    {
        Column: not ("" or "id" or "name" or "base" or "grade" or "rank" or "fte" or "age"), Comparison: not Comparison.NoneOf, Values.Count: > 0,
    };

    private static CrewMember Meet(CrewMember person, Condition condition)
    {
        if (condition.Column == QualificationsColumn)
        {
            return person with { Qualifications = [.. person.Qualifications, new(condition.Values[0])] };
        }

        var bound = Cell.Number(condition.Values) ?? 0;
        var value = condition.Comparison switch
        {
            Comparison.Less => Cell.Of(bound - 1)[0],
            Comparison.Greater => Cell.Of(bound + 1)[0],
            _ => condition.Values[0],
        };
        return person with { Columns = new Dictionary<string, string>(person.Columns) { [condition.Column] = value } };
    }
}

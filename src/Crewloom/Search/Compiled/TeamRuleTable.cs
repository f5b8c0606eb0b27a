using System.Runtime.CompilerServices;
using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Search.Compiled;

/// <summary>The team rules that hold on some trips.</summary>
/// <param name="Applies">By rule.</param>
/// <param name="Demands">The rules that ask for somebody, and so must be judged on every team.</param>
/// <param name="Traits">The trait bits that these rules look at.</param>
internal sealed record TeamRuleSet(bool[] Applies, int[] Demands, ulong Traits);

/// <summary>
/// The fast twin of the team rules. Selectors are evaluated once for each "persona": a person during a run of days
/// in which no birthday falls and no qualification starts or ends. A person's first persona has the person's index.
/// </summary>
internal sealed class TeamRuleTable
{
    public const int Broken = int.MaxValue;

    private const ulong SharedTraitBit = 1UL << 63;

    private readonly Persona[] _personas;
    private readonly Rule[] _rules;
    private readonly Jagged<int> _triggered;
    private readonly ulong _inexactTraits = SharedTraitBit;

    public TeamRuleTable(Problem problem, IReadOnlyList<IReadOnlyList<TeamRule>> lists)
    {
        (_personas, var moments) = SplitIntoPersonas(problem);
        var rules = lists.SelectMany(list => list).Distinct<TeamRule>(ReferenceEqualityComparer.Instance).ToArray();
        _rules = [.. rules.Select(rule => new Rule(
            rule.Kind,
            rule.Value,
            Array.ConvertAll(moments, each => rule.Who.Selects(each.Person, each.Day)),
            rule.Kind == TeamRuleKind.Needs ? Array.ConvertAll(moments, each => rule.With.Selects(each.Person, each.Day)) : [],
            rule.IsSum ? Array.ConvertAll(moments, each => each.Person.Number(rule.SumColumn, each.Day) ?? 0) : []))];
        _triggered = new(Enumerable.Range(0, moments.Length)
            .Select(persona => Enumerable.Range(0, rules.Length).Where(rule => _rules[rule].Who[persona] && !_rules[rule].IsDemand)));

        var traitsOfRule = AssignTraits();
        _inexactTraits |= Enumerable.Range(0, rules.Length).Where(rule => rules[rule].IsSum).Aggregate(0UL, (bits, rule) => bits | traitsOfRule[rule]);
        var numberOf = new Dictionary<TeamRule, int>(rules.Select((rule, index) => KeyValuePair.Create(rule, index)), ReferenceEqualityComparer.Instance);
        Sets = [.. lists.Select(list => ToSet([.. list.Select(rule => numberOf[rule])], traitsOfRule))];
    }

    /// <summary>One for each list given.</summary>
    public TeamRuleSet[] Sets { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PersonaOf(int person, int day)
    {
        while (day >= _personas[person].EndDay)
        {
            person = _personas[person].Next;
        }

        return person;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreAlike(TeamRuleSet set, int day, int one, int other)
    {
        var (a, b) = (_personas[PersonaOf(one, day)].Traits, _personas[PersonaOf(other, day)].Traits);
        return (((a ^ b) | ((a | b) & _inexactTraits)) & set.Traits) == 0;
    }

    /// <summary>How many open seats the rules need in a team that is not empty, or <see cref="Broken"/>.</summary>
    public int Lacking(TeamRuleSet set, ReadOnlySpan<int> personas)
    {
        var lacking = 0;
        foreach (var rule in set.Demands)
        {
            lacking = Math.Max(lacking, _rules[rule].Lacking(personas));
        }

        foreach (var persona in personas)
        {
            foreach (var rule in _triggered[persona])
            {
                if (set.Applies[rule])
                {
                    lacking = Math.Max(lacking, _rules[rule].Lacking(personas));
                }
            }
        }

        return lacking;
    }

    private static (Persona[] Personas, (CrewMember Person, int Day)[] Moments) SplitIntoPersonas(Problem problem)
    {
        var days = problem.Horizon.Days;
        var personas = problem.Crew.Select(_ => new Persona(int.MaxValue, -1, 0)).ToList();
        var moments = problem.Crew.Select(person => (person, days.First)).ToList();
        foreach (var (index, person) in problem.Crew.Index())
        {
            var latest = index;
            foreach (var day in ChangeDays(person, days).Where(day => day > days.First && day <= days.Last).Distinct().Order())
            {
                personas[latest] = new Persona(day - days.First, personas.Count, 0);
                latest = personas.Count;
                personas.Add(new Persona(int.MaxValue, -1, 0));
                moments.Add((person, day));
            }
        }

        return ([.. personas], [.. moments]);
    }

    private static IEnumerable<int> ChangeDays(CrewMember person, DayRange days)
    {
        var changes = person.Qualifications.SelectMany(held => new[] { held.FirstDay, Math.Min(held.LastDay, days.Last) + 1 });
        return person.AgeOn(days.First) == person.AgeOn(days.Last)
            ? changes
            : changes.Concat(days.All.Where(day => person.AgeOn(day) != person.AgeOn(day - 1)));
    }

    // Each selector gets a bit; the rarest share the last one, which then only says "may differ".
    private ulong[] AssignTraits()
    {
        var traitsOfRule = new ulong[_rules.Length];
        var selectors = _rules.Index().SelectMany(each => new[] { (Rule: each.Index, Matches: each.Item.Who), (Rule: each.Index, Matches: each.Item.With) })
            .Where(each => each.Matches.Length > 0).OrderByDescending(each => each.Matches.AsSpan().Count(true));
        foreach (var (rank, (rule, matches)) in selectors.Index())
        {
            var bit = 1UL << Math.Min(rank, 63);
            traitsOfRule[rule] |= bit;
            for (var persona = 0; persona < matches.Length; persona++)
            {
                _personas[persona].Traits |= matches[persona] ? bit : 0;
            }
        }

        return traitsOfRule;
    }

    private TeamRuleSet ToSet(int[] rules, ulong[] traitsOfRule)
    {
        var applies = new bool[_rules.Length];
        Array.ForEach(rules, rule => applies[rule] = true);
        return new TeamRuleSet(applies, [.. rules.Where(rule => _rules[rule].IsDemand)], rules.Aggregate(0UL, (bits, rule) => bits | traitsOfRule[rule]));
    }

    private record struct Persona(int EndDay, int Next, ulong Traits);

    private sealed record Rule(TeamRuleKind Kind, double Value, bool[] Who, bool[] With, double[] Numbers)
    {
        public bool IsDemand => Kind is TeamRuleKind.AtLeast or TeamRuleKind.MinSum || Value < 0;

        public int Lacking(ReadOnlySpan<int> personas)
        {
            var (total, company, keepsOwnCompany) = (0.0, 0, false);
            foreach (var persona in personas)
            {
                var isCompany = With.Length > 0 && With[persona];
                company += isCompany ? 1 : 0;
                if (Who[persona])
                {
                    total += Numbers.Length > 0 ? Numbers[persona] : 1;
                    keepsOwnCompany |= isCompany;
                }
            }

            return Kind switch
            {
                TeamRuleKind.AtLeast => (int)Math.Ceiling(Value - total),
                TeamRuleKind.MinSum => total < Value - TeamRuleFinding.SumTolerance ? 1 : 0,
                TeamRuleKind.Needs => total > 0 ? (int)Math.Ceiling(Value - company + (keepsOwnCompany ? 1 : 0)) : 0,
                _ => total > Value + TeamRuleFinding.SumTolerance ? Broken : 0,
            };
        }
    }
}

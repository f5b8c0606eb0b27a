using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Rules.Limits;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Checks;

/// <summary>Each person's line rules in their fast form.</summary>
internal sealed class LineChecks
{
    private static readonly MaxPairingsRule OneADay = new(1, Window.Days(1));

    private readonly int _words;
    private readonly ulong[] _fixedWorkingDays;
    private readonly Spacing[] _spacings;
    private readonly Jagged<LineCheck> _checks;

    public LineChecks(Problem problem)
    {
        _words = problem.Horizon.Words;
        _fixedWorkingDays = new ulong[problem.Crew.Length * _words];
        _spacings = new Spacing[problem.Crew.Length];
        var twins = new Twins(problem);
        var ruleLists = new Interner<ILineRule>(ReferenceEqualityComparer.Instance);
        var compiled = new List<(Spacing Spacing, LineCheck[] Checks)>();
        var checks = new LineCheck[problem.Crew.Length][];
        foreach (var (index, person) in problem.Crew.Index())
        {
            foreach (var activity in problem.Scenario.ActivitiesOf(person).Where(activity => activity.IsWork))
            {
                problem.Horizon.Mark(_fixedWorkingDays.AsSpan(index * _words, _words), activity.Days);
            }

            var rules = problem.Rules.LineRules(person);
            var number = ruleLists.NumberOf(rules);
            if (number == compiled.Count)
            {
                compiled.Add(Compile(rules, twins));
            }

            _spacings[index] = compiled[number].Spacing;
            checks[index] = Array.FindAll(compiled[number].Checks, check => check.Binds(index));
        }

        _checks = new(checks);
    }

    public Spacing SpacingOf(int person) => _spacings[person];

    public ReadOnlySpan<LineCheck> ChecksOf(int person) => _checks[person];

    public ReadOnlySpan<ulong> FixedWorkingDays(int person) => _fixedWorkingDays.AsSpan(person * _words, _words);

    private static (Spacing Spacing, LineCheck[] Checks) Compile(IReadOnlyList<ILineRule> rules, Twins twins)
    {
        // Eligibility and spacing hold the rules left out here.
        LineCheck[] checks =
        [
            .. rules.Where(rule => rule is not (BaseRule or QualificationRule or OverlapRule or MinRestRule) && !OneADay.Equals(rule))
                .Distinct().Where(rule => !rules.Any(other => IsTighter(other, rule))).OrderBy(Expense).Select(twins.Of),
        ];
        var rest = rules.OfType<MinRestRule>().Select(rule => rule.Minutes).Concat(checks.Select(check => check.LeastRest)).DefaultIfEmpty().Max();
        return (new Spacing(rest, rules.Contains(OneADay)), checks);
    }

    private static bool IsTighter(ILineRule one, ILineRule other) => (one, other) switch
    {
        (MaxHoursRule a, MaxHoursRule b) => a.Kind == b.Kind && a.Window == b.Window && a.Minutes < b.Minutes,
        (MinLongRestRule a, MinLongRestRule b) => a.Window == b.Window && a.Minutes > b.Minutes,
        _ => false,
    };

    // Cheap checks go first, as most illegal lines fail one of them.
    private static int Expense(ILineRule rule) => rule switch
    {
        MaxConsecutiveDaysRule => 0,
        MinDaysOffRule or MaxPairingsRule or MaxHoursRule { Window.Kind: not (WindowKind.Days or WindowKind.Hours) } => 1,
        _ => 2,
    };
}

using System.Runtime.CompilerServices;
using Crewloom.Model;

namespace Crewloom.Search.Compiled;

/// <summary>What trips with the same options and team rules have in common.</summary>
/// <param name="Options">Smallest first.</param>
/// <param name="Key">A random number for these options, to which members' class keys are added.</param>
/// <param name="Rules">Its team rules.</param>
/// <param name="IsBarred">Illegal in itself, so that nobody may be on it.</param>
internal sealed record TeamProfile(SeatPlan[] Options, ulong Key, TeamRuleSet Rules, bool IsBarred);

/// <summary>The combinations and team rules of every trip. Grades that fit the same seats in the same way form one seat class.</summary>
internal sealed class TeamTable
{
    private readonly Trip[] _trips;
    private readonly TeamProfile[] _profiles;
    private readonly int[] _firstSlots;
    private readonly Jagged<int> _related;

    public TeamTable(Problem problem)
    {
        _trips = problem.Trips;
        var (optionLists, ruleLists) = (new Interner<TeamOption>(ReferenceEqualityComparer.Instance), new Interner<TeamRule>(ReferenceEqualityComparer.Instance));
        var kinds = problem.Pairings.Select(problem.Rules.Terms)
            .Select(terms => (Options: optionLists.NumberOf(terms.Options), Rules: ruleLists.NumberOf(terms.Rules), IsBarred: terms.Faults.Count > 0))
            .ToArray();

        var seats = optionLists.Lists.SelectMany(options => options).Distinct().SelectMany(option => option.Seats).ToArray();
        var fitLists = new Interner<SeatFit>();
        var classOfGrade = problem.Crew.Select(person => person.Grade).DistinctBy(grade => grade.Name)
            .ToDictionary(grade => grade.Name, grade => (Grade: grade, Class: fitLists.NumberOf([.. seats.Select(seat => seat.Fit(grade))])));
        var classes = classOfGrade.Values.DistinctBy(each => each.Class).Select(each => each.Grade).ToArray();
        ClassOf = [.. problem.Crew.Select(person => classOfGrade[person.Grade.Name].Class)];
        _related = new(fitLists.Lists.Select(own => Enumerable.Range(0, classes.Length)
            .Where(other => own.Zip(fitLists.Lists[other]).Any(fit => fit.First != SeatFit.None && fit.Second != SeatFit.None))));

        var random = new Rng(0);
        ClassKeys = [.. classes.Select(_ => random.Next64())];
        var plans = optionLists.Lists.Select(options =>
            (Options: options.Select(option => new SeatPlan(option, classes)).OrderBy(plan => plan.Size).ToArray(), Key: random.Next64())).ToArray();
        Rules = new TeamRuleTable(problem, ruleLists.Lists);
        var profiles = kinds.Distinct()
            .ToDictionary(kind => kind, kind => new TeamProfile(plans[kind.Options].Options, plans[kind.Options].Key, Rules.Sets[kind.Rules], kind.IsBarred));
        _profiles = [.. kinds.Select(kind => profiles[kind])];
        _firstSlots = new int[_profiles.Length + 1];
        for (var trip = 0; trip < _profiles.Length; trip++)
        {
            _firstSlots[trip + 1] = _firstSlots[trip] + _profiles[trip].Options[^1].Size;
        }
    }

    /// <summary>By person.</summary>
    public int[] ClassOf { get; }

    /// <summary>By class: random numbers, whose sum names a team's mix of classes.</summary>
    public ulong[] ClassKeys { get; }

    public int ClassCount => ClassKeys.Length;

    public TeamRuleTable Rules { get; }

    public int SlotCount => _firstSlots[^1];

    public TeamProfile ProfileOf(int trip) => _profiles[trip];

    /// <summary>Each trip has as many slots as its largest option has seats. A slot is storage, not a particular seat.</summary>
    public IndexRange SlotsOf(int trip) => new(_firstSlots[trip], _firstSlots[trip + 1]);

    public IndexRange SlotsOf(IndexRange trips) => new(_firstSlots[trips.Start], _firstSlots[trips.End]);

    /// <summary>The classes that share a seat with this one, itself among them.</summary>
    public ReadOnlySpan<int> RelatedTo(int seatClass) => _related[seatClass];

    /// <summary>Whether one may replace the other on this trip with no effect on its team's verdict, whoever else is on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreAlike(int trip, int one, int other) =>
        ClassOf[one] == ClassOf[other] && Rules.AreAlike(_profiles[trip].Rules, _trips[trip].FirstDay, one, other);
}

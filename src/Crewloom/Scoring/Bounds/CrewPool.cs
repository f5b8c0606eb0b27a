using Crewloom.Model;

namespace Crewloom.Scoring.Bounds;

/// <summary>Some grades taken together. Seats that no other grade can take, even by downgrade, depend on their people alone.</summary>
internal sealed class CrewPool
{
    private readonly HashSet<string> _grades;
    private readonly Dictionary<Seat, HashSet<string>> _takers;
    private readonly Dictionary<IReadOnlyList<TeamOption>, int> _needed = [];

    private CrewPool(IEnumerable<Grade> members, IReadOnlyList<Grade> all, Dictionary<Seat, HashSet<string>> takers)
    {
        (_grades, _takers) = ([.. members.Select(grade => grade.Name)], takers);
        var ranks = all.GroupBy(grade => grade.Rank).Where(rank => rank.Any(Has)).ToList();
        IsRank = ranks is [var only] && only.All(Has);
        Name = string.Join('/', ranks.SelectMany(rank => rank.All(Has) ? [rank.Key] : rank.Where(Has).Select(grade => grade.Name)));
    }

    /// <summary>The pool as a selector: whole ranks by their name, such as <c>CAP</c> or <c>CAP/F8/F7</c>.</summary>
    public string Name { get; }

    public bool IsRank { get; }

    /// <summary>
    /// Every rank; and those who can take some seat, the higher grades of a rank, and everyone,
    /// each where it is needed for more seats than any pool inside it.
    /// </summary>
    public static List<CrewPool> AllOf(Scenario scenario, IEnumerable<Station> stations)
    {
        List<Grade> grades = [.. scenario.Parts.Grades.Concat(scenario.Crew.Select(person => person.Grade)).DistinctBy(grade => grade.Name)];
        var menus = stations.SelectMany(station => station.Jobs).Select(job => job.Options).Distinct().ToList();
        var takers = menus.SelectMany(options => options).SelectMany(option => option.Seats).Distinct()
            .ToDictionary(seat => seat, seat => grades.Where(grade => seat.Fit(grade) != SeatFit.None).Select(grade => grade.Name).ToHashSet());
        var ranks = grades.GroupBy(grade => grade.Rank).ToList();
        var pools = ranks.Cast<IEnumerable<Grade>>()
            .Concat(takers.Values.Select(names => grades.Where(grade => names.Contains(grade.Name))))
            .Concat(ranks.SelectMany(rank => rank.Select((_, place) => rank.Take(place + 1))))
            .Append(grades)
            .Select(members => new CrewPool(members, grades, takers)).DistinctBy(pool => pool.Name).ToList();
        return pools.FindAll(pool => pool.IsRank || (menus.Exists(options => pool.SeatsNeeded(options) > 0) && !pools.Exists(inner =>
            inner._grades.IsProperSubsetOf(pool._grades) && menus.TrueForAll(options => inner.SeatsNeeded(options) == pool.SeatsNeeded(options)))));
    }

    public bool Has(Grade grade) => _grades.Contains(grade.Name);

    public bool Overlaps(CrewPool other) => _grades.Overlaps(other._grades);

    /// <summary>The seats that only this pool can take, in the option that has the fewest.</summary>
    public int SeatsNeeded(IReadOnlyList<TeamOption> options)
    {
        if (!_needed.TryGetValue(options, out var seats))
        {
            _needed[options] = seats =
                options.Min(option => option.Seats.Count(seat => _takers[seat] is { Count: > 0 } able && able.IsSubsetOf(_grades)));
        }

        return seats;
    }

    /// <summary>The seats that this pool can take, in the option that has the most.</summary>
    public int SeatsOffered(IReadOnlyList<TeamOption> options) => options.Max(option => option.Seats.Count(seat => _takers[seat].Overlaps(_grades)));
}

using Crewloom.Model;

namespace Crewloom.Regulations.Teams;

/// <summary>The grades of a scenario that have a role in law, such as captain, whatever the airline calls them.</summary>
internal sealed class GradeSet
{
    private readonly IReadOnlyList<Grade> _all;
    private readonly IReadOnlyList<TeamOption> _teams;
    private readonly HashSet<string> _names;

    private GradeSet(IReadOnlyList<Grade> all, IReadOnlyList<TeamOption> teams, IEnumerable<Grade> members) =>
        (_all, _teams, _names) = (all, teams, [.. members.Select(grade => grade.Name)]);

    public bool IsEmpty => _names.Count == 0;

    /// <summary>By rank where a whole rank belongs, and otherwise by grade.</summary>
    public Selector Selector => field ??= new([new Condition("", Comparison.AnyOf,
        [.. Members.Select(grade => _all.All(other => other.Rank != grade.Rank || Has(other)) ? grade.Rank : grade.Name).Distinct()])]);

    public IEnumerable<Grade> Members => _all.Where(Has);

    /// <summary>Every grade that the scenario's tables mention.</summary>
    public static GradeSet All(Scenario scenario)
    {
        TeamOption[] options = [.. scenario.Parts.Complements.SelectMany(complement => complement.Options)];
        Grade[] known = [.. scenario.Parts.Grades.Concat(scenario.Crew.Select(person => person.Grade)).DistinctBy(grade => grade.Name)];
        var onlyInSeats = options.SelectMany(option => option.Seats).SelectMany(seat => seat.Accepts)
            .Except(known.SelectMany(grade => new[] { grade.Name, grade.Rank }));
        Grade[] all = [.. known, .. onlyInSeats.Select(Grade.OwnRank)];
        return new GradeSet(all, [.. options.Where(option => option.Seats.Count > 1)], all);
    }

    public bool Has(Grade grade) => _names.Contains(grade.Name);

    /// <summary>Those whose grade or rank has one of these names.</summary>
    public GradeSet Named(IReadOnlyList<string> names) => Where(grade => IsOneOf(grade.Name, names) || IsOneOf(grade.Rank, names));

    /// <summary>Those of these names, and those who own each team's first seat of such a heading or, where no seat has one, its first seat.</summary>
    public GradeSet Leaders(IReadOnlyList<string> names)
    {
        Seat[] headed = [.. _teams.SelectMany(team => team.Seats.Where(seat => IsOneOf(seat.Role, names)).Take(1))];
        var seats = headed.Length > 0 ? headed : [.. _teams.Select(team => team.Seats[0])];
        return Named(names).Union(Owning(seats));
    }

    /// <summary>Those of these names, and those who own no seat but under such a heading.</summary>
    public GradeSet OnlyIn(IReadOnlyList<string> names)
    {
        var seats = _teams.SelectMany(team => team.Seats).ToLookup(seat => IsOneOf(seat.Role, names));
        return Named(names).Union(Owning(seats[true]).Except(Owning(seats[false])));
    }

    public GradeSet Union(GradeSet other) => new(_all, _teams, Members.Concat(other.Members));

    public GradeSet Except(GradeSet other) => Where(grade => !other.Has(grade));

    /// <summary>Whether one of them may take a seat, by downgrade if need be.</summary>
    public bool MayTake(Seat seat) => Members.Any(grade => seat.Fit(grade) != SeatFit.None);

    /// <summary>Whether every option has so many seats that nobody else may take.</summary>
    public bool AlwaysFill(IEnumerable<TeamOption> options, int seats) =>
        options.All(option => option.Seats.Count(seat => _all.All(grade => Has(grade) || seat.Fit(grade) == SeatFit.None)) >= seats);

    private static bool IsOneOf(string name, IReadOnlyList<string> names) =>
        names.Any(other => string.Equals(Letters(name), Letters(other), StringComparison.OrdinalIgnoreCase));

    private static string Letters(string name) => string.Concat(name.Where(letter => letter is not (' ' or '_' or '-' or '.')));

    private GradeSet Owning(IEnumerable<Seat> seats) => Where(grade => seats.Any(seat => seat.Fit(grade) == SeatFit.Own));

    private GradeSet Where(Func<Grade, bool> test) => new(_all, _teams, Members.Where(test));
}

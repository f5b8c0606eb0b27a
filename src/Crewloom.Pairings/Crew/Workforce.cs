using Crewloom.Model;

namespace Crewloom.Pairings.Crew;

/// <summary>The crew of one base for one complement, counted in teams.</summary>
/// <param name="Code">The base.</param>
/// <param name="DaysInARow">The most days that a pairing may touch, if a whole team is to fly it.</param>
/// <param name="TeamsOnDay">The teams that can be at work on each day, day after day.</param>
/// <param name="TeamDays">The days that its teams can work in the period.</param>
/// <param name="MostBlock">The block minutes that its teams may fly in the period.</param>
/// <param name="Size">Its teams by full-time equivalents and days available, which sets its share of the flying.</param>
internal sealed record BaseCrew(string Code, int DaysInARow, double[] TeamsOnDay, double TeamDays, double MostBlock, double Size);

/// <summary>Estimates how many teams each base can field. People who can fly several complements are split among them by block hours.</summary>
internal sealed class Workforce
{
    private readonly Scenario _scenario;
    private readonly DayRange _days;
    private readonly Dictionary<Complement, (double Block, string[] Requires)> _work;
    private readonly ILookup<string, Member> _members;

    public Workforce(Scenario scenario, DayRange days)
    {
        (_scenario, _days) = (scenario, days);
        _work = scenario.Parts.Flights.GroupBy(flight => flight.Complement).ToDictionary(own => own.Key, own => (
            own.Sum(flight => (double)flight.Time.Length),
            own.First().Requires.Where(name => own.All(flight => flight.Requires.Contains(name))).ToArray()));
        var free = WorkPattern.Free(scenario);
        _members = scenario.Crew.ToLookup(person => person.Base, person => new Member(
            person, free.For(person, scenario), DaysTaken(person), _work.Where(each => Flies(person, each.Key)).Sum(each => each.Value.Block)));
    }

    /// <summary>The bases at which somebody can fly a complement.</summary>
    public IEnumerable<BaseCrew> BasesFor(Complement complement) =>
        from home in _members
        let members = home.Where(member => Flies(member.Person, complement)).ToList()
        where members.Count > 0
        select Count(home.Key, members, complement);

    private static bool Fits(CrewMember person, Seat seat) => seat.Fit(person.Grade) != SeatFit.None;

    private bool Flies(CrewMember person, Complement complement) =>
        complement.Options.Any(option => option.Seats.Any(seat => Fits(person, seat)))
        && Array.TrueForAll(_work[complement].Requires, name => person.Qualifications.Any(held => held.Name == name));

    // An activity takes the days whose middle it covers.
    private HashSet<int> DaysTaken(CrewMember person) =>
    [
        .. from activity in _scenario.ActivitiesOf(person)
           where activity.BlocksPairings
           from day in activity.Days.All
           let noon = _scenario.Calendar.Midnight(day) + (Clock.MinutesPerDay / 2)
           where activity.Time.Start <= noon && noon < activity.Time.End
           select day,
    ];

    private BaseCrew Count(string code, List<Member> members, Complement complement)
    {
        var (period, pools) = (_scenario.Period, Pools(members, complement));
        double Teams(Func<Member, double> amount) =>
            pools.Min(pool => pool.Members.Sum(member => amount(member) * _work[complement].Block / member.BlockOpenTo) / pool.Seats);
        int DaysFree(Member member) => period.Count - member.DaysTaken.Count(period.Contains);

        var daysInARow = complement.Options.Max(option => option.Seats.Min(seat =>
            members.Where(member => Fits(member.Person, seat)).Max(member => (int?)member.Pattern.DaysInARow)) ?? 0);
        return new BaseCrew(
            code,
            daysInARow,
            [.. _days.All.Select(day => Teams(member => member.DaysTaken.Contains(day) ? 0 : member.Pattern.Pace))],
            Teams(member => Math.Min(member.Pattern.DaysInPeriod, DaysFree(member))),
            Teams(member => member.Pattern.BlockInPeriod),
            Teams(member => member.Person.Fte * DaysFree(member)));
    }

    // Hall's condition for the groups that matter: everybody, and those who can take the seats of each role.
    private static List<(List<Member> Members, int Seats)> Pools(List<Member> members, Complement complement)
    {
        var grades = members.Select(member => member.Person.Grade).Distinct().ToList();
        var seats = complement.Options.SelectMany(option => option.Seats).ToList();
        var groups = seats.GroupBy(seat => seat.Role).Select(role => grades.FindAll(grade => role.Any(seat => seat.Fit(grade) != SeatFit.None)));
        return
        [
            .. from able in groups.Append(grades)
               let needed = complement.Options.Min(
                   option => option.Seats.Count(seat => grades.Except(able).All(grade => seat.Fit(grade) == SeatFit.None)))
               where needed > 0
               select (members.FindAll(member => able.Contains(member.Person.Grade)), needed),
        ];
    }

    private sealed record Member(CrewMember Person, WorkPattern Pattern, HashSet<int> DaysTaken, double BlockOpenTo);
}

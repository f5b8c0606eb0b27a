using Crewloom.Model;
using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;
using Crewloom.Pairings.Pricing;

namespace Crewloom.Pairings.Search;

/// <summary>Cuts a plan, as it stands, into subproblems that share no flight to cover. The largest comes first.</summary>
internal sealed class Windows(Fleet fleet, Plan plan, IReadOnlyList<int> flights)
{
    private const int UsualDeadheads = 2;

    // New routes may start this much earlier, or end this much later, than those that they replace.
    private const int Margin = 6 * Clock.MinutesPerHour;

    private readonly Timetable _timetable = fleet.Timetable;

    /// <summary>Windows of about so many days, by the middle of each route. The phase, from 0 to 1, is the length of the first.</summary>
    public List<Subproblem> Cut(int days, int threads, double phase)
    {
        // The first and the last make one whole window between them, so an even count keeps two threads equally busy.
        var unit = Math.Min(threads, 2);
        var count = _timetable.Days.Count <= days ? 1 : unit * Math.Max(1, (int)Math.Round((double)_timetable.Days.Count / days / unit));
        var pieces = plan.Routes.Select(route => new Piece(route.Time, route.Operated, route)).Concat(Uncovered(Margin));
        return Split(pieces, count, count == 1 ? 0 : phase, UsualDeadheads);
    }

    /// <summary>Only the uncovered flights, with all the time and deadheads that a pairing of them could use.</summary>
    public List<Subproblem> AroundUncovered(int threads) =>
        Split(Uncovered(_timetable.Limits.MaxTimeAway), threads, 0, _timetable.Limits.MaxDutyLegs);

    private IEnumerable<Piece> Uncovered(int reach) =>
        from flight in flights
        where !plan.Covers(flight)
        select new Piece(new TimeRange(_timetable.Departure[flight] - reach, _timetable.Arrival[flight] + reach), [flight], null);

    private List<Subproblem> Split(IEnumerable<Piece> pieces, int count, double phase, int maxDeadheads)
    {
        var ordered = pieces.OrderBy(piece => (long)piece.Time.Start + piece.Time.End).ToList();
        return
        [
            .. ordered.Index().GroupBy(each => (int)Math.Floor(((double)each.Index * count / ordered.Count) - phase), each => each.Item)
                .Select(own => SubproblemOf([.. own], maxDeadheads)).OrderByDescending(window => window.Flights.Length),
        ];
    }

    private Subproblem SubproblemOf(List<Piece> pieces, int maxDeadheads)
    {
        List<Route> routes = [.. pieces.Select(piece => piece.Route).OfType<Route>()];
        int[] own = [.. pieces.SelectMany(piece => piece.Flights).Order()];
        var horizon = new Horizon(
            _timetable.FirstDeparture(pieces.Min(piece => piece.Time.Start) - Margin),
            _timetable.FirstDeparture(pieces.Max(piece => piece.Time.End) + Margin));

        // Windows are solved side by side, so they share what is left: of a day by their use of it, of the period by their flights.
        var (share, room) = ((double)own.Length / flights.Count, fleet.Capacity.LoadOf(routes));
        for (var place = 0; place < room.Length; place++)
        {
            var ofDay = routes.Count == 0 || plan.Use(place) == 0 ? 1 : room[place] / plan.Use(place);
            room[place] += plan.Slack(place) * (fleet.Capacity.Allowances[place].IsDaily ? ofDay : share);
        }

        return new Subproblem(routes, own, horizon, room, maxDeadheads, fleet.HasObjections);
    }

    /// <summary>A route or an uncovered flight, and the time in which a route that replaces it may lie.</summary>
    private sealed record Piece(TimeRange Time, int[] Flights, Route? Route);
}

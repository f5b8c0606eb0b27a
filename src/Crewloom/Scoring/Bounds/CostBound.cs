using Crewloom.Model;

namespace Crewloom.Scoring.Bounds;

/// <summary>The least of each term of the cost, among rosters that meet the bound on open hours.</summary>
internal sealed class CostBound
{
    private readonly Scenario _scenario;
    private readonly Dictionary<string, Group> _groups = [];
    private readonly double _otherTerms;

    public CostBound(Scenario scenario, IEnumerable<CoverBound> covers)
    {
        _scenario = scenario;
        var weights = scenario.Parts.Objectives;
        foreach (var cover in covers)
        {
            var (batches, people) = (Batch.AllOf(cover).ToList(), cover.Station.People);
            var grades = GradesOf(people);
            _otherTerms += batches.Sum(batch => (weights.CrewHours * batch.LeastCrewHours) + (weights.Downgrades * batch.LeastDowngrades(grades)))
                + (weights.DeniedRequests * people.Sum(DeniedByPins));
            AddGroups(cover.Station, batches);
        }
    }

    public double Cost => _otherTerms + _scenario.Parts.Objectives.Spreads
        .Sum(term => term.Weight * _groups.Values.Select(group => Least(term.Measure, group)).Sum(least => least.Deviation));

    public double PooledSpread(Measure measure)
    {
        var groups = _groups.Values.Select(group => Least(measure, group)).ToList();
        return Math.Sqrt(groups.Sum(group => group.People * group.Deviation * group.Deviation) / Math.Max(1, groups.Sum(group => group.People)));
    }

    private static Grade[] GradesOf(IEnumerable<Capacity> people) => [.. people.Select(each => each.Person.Grade).DistinctBy(grade => grade.Name)];

    private static double Ceiling(Measure measure, Capacity person) => measure.Kind switch
    {
        MeasureKind.Block or MeasureKind.DailyBlock => person.WholeMinutes(HourKind.Block) / Clock.MinutesPerHour,
        MeasureKind.Duty => person.WholeMinutes(HourKind.Duty) / Clock.MinutesPerHour,
        MeasureKind.Credit => person.WholeMinutes(HourKind.Credit) / Clock.MinutesPerHour,
        _ => double.PositiveInfinity,
    };

    private double DeniedByPins(Capacity person) => person.Pinned.Pairings.Count == 0 ? 0 : _scenario.RequestsOf(person.Person)
        .Where(request => request.Kind != RequestKind.Want).Sum(request => request.Weight * request.TimesDenied(person.Pinned.Pairings));

    private void AddGroups(Station station, List<Batch> batches)
    {
        var people = station.People;
        var (firstEnd, lastStart) = (station.Jobs.Min(job => (int?)job.Pairing.Time.End), station.Jobs.Max(job => (int?)job.Pairing.Time.Start));
        bool IsAwayThroughout(Capacity person) => person.Blocked.Exists(time => time.Start < firstEnd && lastStart < time.End);
        var ofGrade = people.GroupBy(each => each.Person.GradeName).ToList();
        foreach (var members in people.Where(each => each.Person.CountsInFairness).GroupBy(each => Measures.GroupOf(_scenario, each.Person)!))
        {
            var inside = members.ToLookup(each => each.Person.GradeName);
            var (own, others) = (GradesOf(members), GradesOf(ofGrade.Where(all => all.Count() > inside[all.Key].Count()).Select(all => all.First())));
            var seats = batches.Select(batch => batch.SeatsOf(own, others)).Where(each => each.Most > 0).ToList();
            _groups.TryAdd(members.Key, new Group());
            _groups[members.Key].Seats.AddRange(seats);
            _groups[members.Key].People.AddRange(members);
            _groups[members.Key].Grounded.UnionWith(members.Where(each => seats.Count == 0 || IsAwayThroughout(each)));
        }
    }

    private static GroupLeast Least(Measure measure, Group group)
    {
        if (!group.Least.TryGetValue(measure, out var least))
        {
            var people = measure.Kind == MeasureKind.DailyBlock ? group.People.FindAll(each => each.AvailableDays > 0) : group.People;
            group.Least[measure] = least = new(people.Count, people.Count < 2 ? 0 : Math.Sqrt(LeastSquares(measure, group, people) / people.Count));
        }

        return least;
    }

    private static double LeastSquares(Measure measure, Group group, List<Capacity> people)
    {
        double[] pinned = [.. people.Select(each => Measures.ValueOf(measure, each.Pinned)!.Value)];
        if (measure.Kind == MeasureKind.DaysOff)
        {
            double[] fewest =
                [.. people.Select((each, index) => group.Grounded.Contains(each) ? pinned[index] : each.Person.Priors.GetValueOrDefault(measure))];
            return new EvenShare(fewest, pinned).LeastSquares();
        }

        double[] divisors = [.. people.Select(each => measure.Kind == MeasureKind.DailyBlock ? each.AvailableDays : 1)];
        var priors = people.ConvertAll(each => measure.Kind == MeasureKind.DailyBlock ? 0 : each.Person.Priors.GetValueOrDefault(measure));
        var share = new EvenShare(pinned, [.. people.Select((each, index) =>
            group.Grounded.Contains(each) ? pinned[index] : Math.Max(pinned[index], priors[index] + (Ceiling(measure, each) / divisors[index])))]);

        // The total tells nothing of the mean where hours count differently for different people, or may go to somebody who is left out.
        if (people.Count < group.People.Count || divisors.Min() < divisors.Max())
        {
            return share.LeastSquares();
        }

        var unit = Math.Max(1, group.Seats.Aggregate(0L, (divisor, seats) => Batch.Gcd(divisor, seats.Batch.Amounts(measure).Divisor)));
        var placed = people.Sum(each => each.Pinned.Pairings.Sum(pairing => Batch.WholeAmount(measure, pairing)));
        long UnitsLeft(Func<GroupSeats, int> seats) =>
            Math.Max(0, group.Seats.Sum(each => seats(each) * each.Batch.Amounts(measure).Sum) - placed) / unit;
        return share.LeastSquares(UnitsLeft(seats => seats.Least), UnitsLeft(seats => seats.Most), unit / divisors[0] / Batch.ScaleOf(measure));
    }

    private sealed record GroupLeast(int People, double Deviation);

    private sealed class Group
    {
        public List<Capacity> People { get; } = [];

        /// <summary>Those who can take no pairing.</summary>
        public HashSet<Capacity> Grounded { get; } = [];

        public List<GroupSeats> Seats { get; } = [];

        public Dictionary<Measure, GroupLeast> Least { get; } = [];
    }
}

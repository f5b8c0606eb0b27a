using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;
using Crewloom.Scoring.Bounds;
using Google.OrTools.Sat;

namespace Crewloom.Benchmarks.CpSat;

/// <summary>Whether a person flies a pairing.</summary>
internal sealed record Choice(Pairing Pairing, CrewMember Person, BoolVar Taken);

/// <summary>The CP-SAT model of some bases: one variable for each person and each pairing that they could fly.</summary>
internal sealed class RosterModel
{
    /// <summary>CP-SAT takes whole numbers, so hours are counted in hundredths of a minute.</summary>
    public const double UnitsPerHour = 6000;

    private readonly Scenario _scenario;
    private readonly List<LineModel> _lines = [];
    private readonly List<TeamModel> _teams = [];

    /// <exception cref="OperationCanceledException">The time ran out.</exception>
    /// <exception cref="NotSupportedException">A rule in force has no counterpart here.</exception>
    public RosterModel(Scenario scenario, IEnumerable<Station> stations, CancellationToken deadline)
    {
        _scenario = scenario;
        var rules = Rulebook.For(scenario);
        foreach (var station in stations)
        {
            var first = Choices.Count;
            foreach (var person in station.People)
            {
                deadline.ThrowIfCancellationRequested();
                var own = ChoicesOf(person, station);
                Choices.AddRange(own);
                _lines.Add(new LineModel(Model, person, own, rules.LineRules(person.Person)));
            }

            var teams = Choices.Skip(first).ToLookup(choice => choice.Pairing);
            foreach (var job in station.Jobs)
            {
                deadline.ThrowIfCancellationRequested();
                _teams.Add(new TeamModel(Model, job, [.. teams[job.Pairing]]));
            }
        }

        foreach (var rule in rules.CrewAtWorkRules)
        {
            var counted = _lines.Where(line => rule.Counts(line.Person, scenario)).SelectMany(line => line.FlyingDays);
            foreach (var day in counted.Where(day => rule.HoldsOn(day.Key)).GroupBy(day => day.Key, day => day.Value))
            {
                Model.Add(LinearExpr.Sum(day) <= rule.Limit.Value);
            }
        }

        OpenUnits = LinearExpr.WeightedSum(
            _teams.Select(team => team.OpenSeats), _teams.Select(team => (long)Math.Round(team.Pairing.OpenSeatHours * UnitsPerHour)));
    }

    public CpModel Model { get; } = new();

    public List<Choice> Choices { get; } = [];

    public LinearExpr OpenUnits { get; }

    /// <summary>Bases that neither a fairness group nor a cap on crew at work ties together are separate, smaller problems.</summary>
    public static List<Station[]> IndependentParts(Scenario scenario)
    {
        var stations = Station.AllOf(scenario);
        var together = scenario.Crew.Where(person => person.CountsInFairness).GroupBy(person => Measures.GroupOf(scenario, person))
            .Cast<IEnumerable<CrewMember>>()
            .Concat(Rulebook.For(scenario).CrewAtWorkRules.Select(rule => scenario.Crew.Where(person => rule.Counts(person, scenario))));
        var areTied = together.Any(people => people.DistinctBy(person => person.Base).Skip(1).Any());
        return areTied ? [[.. stations]] : [.. stations.Select(each => new[] { each })];
    }

    public LinearExpr AddCost() => new CostModel(Model, _scenario, _lines, _teams).Build();

    private List<Choice> ChoicesOf(Capacity capacity, Station station)
    {
        var person = capacity.Person;
        var fitting = station.Jobs.Select(job => job.Options).Distinct()
            .Where(options => options.Any(option => option.Seats.Any(seat => seat.Fit(person.Grade) != SeatFit.None))).ToHashSet();
        var choices = station.Jobs.Where(job => fitting.Contains(job.Options) && capacity.CanTake(job))
            .Select(job => new Choice(job.Pairing, person, Model.NewBoolVar(""))).ToList();
        Model.AddBoolAnd(choices.Where(choice => capacity.Pinned.Pairings.Contains(choice.Pairing)).Select(choice => choice.Taken));
        return choices;
    }
}

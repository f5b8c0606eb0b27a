using Crewloom.Model;
using Crewloom.Scoring;
using Google.OrTools.Sat;

namespace Crewloom.Benchmarks.CpSat;

/// <summary>The cost as a linear objective. A standard deviation is not linear, so a mean absolute deviation stands in for it.</summary>
internal sealed class CostModel(CpModel model, Scenario scenario, List<LineModel> lines, List<TeamModel> teams)
{
    private const double UnitsPerCost = 1e8;

    /// <summary>The ratio of the two deviations in a normal distribution.</summary>
    private static readonly double StandardPerAbsolute = Math.Sqrt(Math.PI / 2);

    private readonly LinearExprBuilder _cost = LinearExpr.NewBuilder();

    public LinearExpr Build()
    {
        var weights = scenario.Parts.Objectives;
        foreach (var team in teams)
        {
            Charge(team.Downgrades, weights.Downgrades);
            Charge(team.Members, weights.CrewHours * team.Pairing.BlockHours);
        }

        foreach (var (line, request) in lines.SelectMany(line => scenario.RequestsOf(line.Person).Select(request => (line, request))))
        {
            Charge(TimesDenied(request, [.. line.Choices.Where(choice => request.Concerns(choice.Pairing)).Select(choice => choice.Taken)]),
                weights.DeniedRequests * request.Weight);
        }

        var groups = lines.Where(line => line.Person.CountsInFairness).GroupBy(line => Measures.GroupOf(scenario, line.Person));
        foreach (var (group, term) in groups.SelectMany(group => weights.Spreads.Select(term => (group, term))))
        {
            AddSpread(term, [.. group.Where(line => Measures.ValueOf(term.Measure, line.Unassigned) is not null)]);
        }

        return _cost;
    }

    private void Charge(LinearExpr amount, double weight) => _cost.AddTerm(amount, (long)Math.Round(weight * UnitsPerCost));

    private LinearExpr TimesDenied(Request request, BoolVar[] concerned)
    {
        if (request.Kind == RequestKind.Avoid)
        {
            return LinearExpr.Sum(concerned);
        }

        var any = model.NewBoolVar("");
        model.AddMaxEquality(any, [LinearExpr.Constant(0), .. concerned]);
        return request.Kind == RequestKind.Off ? any : 1 - any;
    }

    private void AddSpread(SpreadTerm term, List<LineModel> people)
    {
        var scale = term.Measure.Kind == MeasureKind.DailyBlock ? Clock.MinutesPerHour * scenario.Period.Count : Clock.MinutesPerHour;
        var reach = 1000L * scale * scenario.Period.Count;
        var centre = model.NewIntVar(-reach, reach, "");
        foreach (var line in people)
        {
            var (value, distance) = (model.NewIntVar(-reach, reach, ""), model.NewIntVar(0, reach, ""));
            model.Add(value == ValueOf(term.Measure, line, scale));
            model.Add(distance >= value - centre);
            model.Add(distance >= centre - value);
            Charge(distance, term.Weight * StandardPerAbsolute / people.Count / scale);
        }
    }

    private LinearExpr ValueOf(Measure measure, LineModel line, long scale)
    {
        var start = (long)Math.Round(Measures.ValueOf(measure, line.Unassigned)!.Value * scale);
        if (measure.Kind == MeasureKind.DaysOff)
        {
            var atRisk = Measures.DaysOff(line.Unassigned).Where(line.FlyingDays.ContainsKey);
            return start - (scale * LinearExpr.Sum(atRisk.Select(day => line.FlyingDays[day])));
        }

        var divisor = measure.Kind == MeasureKind.DailyBlock ? Measures.AvailableDays(scenario, line.Person) : 1;
        return start + LinearExpr.WeightedSum(line.Choices.Select(choice => choice.Taken),
            line.Choices.Select(choice => (long)Math.Round(Measures.AmountOf(measure, choice.Pairing) * scale / divisor)));
    }
}

using Crewloom.Model;
using Crewloom.Scoring.Bounds;
using Google.OrTools.Sat;

namespace Crewloom.Benchmarks.CpSat;

/// <summary>One pairing's combinations and team rules as constraints. Seats are matched to grades, not to people, which keeps it small.</summary>
internal sealed class TeamModel
{
    private const double SumScale = 1000;

    private readonly CpModel _model;
    private readonly List<Choice> _choices;
    private readonly BoolVar _isStaffed;

    public TeamModel(CpModel model, Job job, List<Choice> choices)
    {
        (_model, _choices, Pairing, _isStaffed) = (model, choices, job.Pairing, model.NewBoolVar(""));
        var options = job.Options.Select(option => (option.Seats, IsChosen: model.NewBoolVar(""))).ToList();
        model.AddExactlyOne(options.Select(option => option.IsChosen));
        Members = model.NewIntVar(0, options.Max(option => option.Seats.Count), "");
        OpenSeats = model.NewIntVar(0, options.Max(option => option.Seats.Count), "");
        model.Add(Members == Count(choices));
        model.Add(Members == 0).OnlyEnforceIf(_isStaffed.Not());
        model.Add(
            Members + OpenSeats == LinearExpr.WeightedSum(options.Select(option => option.IsChosen), options.Select(option => option.Seats.Count)));
        Downgrades = SeatGrades(options.SelectMany(option => option.Seats.Select(seat => (seat, option.IsChosen))));
        foreach (var rule in job.Terms.Rules)
        {
            Add(rule);
        }
    }

    public Pairing Pairing { get; }

    public IntVar Members { get; }

    public IntVar OpenSeats { get; }

    public LinearExpr Downgrades { get; }

    private static LinearExpr Count(IEnumerable<Choice> choices) => LinearExpr.Sum(choices.Select(choice => choice.Taken));

    private LinearExprBuilder SeatGrades(IEnumerable<(Seat Seat, BoolVar IsChosen)> seats)
    {
        var grades = _choices.GroupBy(choice => choice.Person.GradeName)
            .Select(people => (people.First().Person.Grade, People: people, Seated: LinearExpr.NewBuilder())).ToList();
        var downgrades = LinearExpr.NewBuilder();
        foreach (var (seat, isChosen) in seats)
        {
            var occupants = new List<ILiteral> { isChosen.Not() };
            foreach (var (grade, _, seated) in grades.Where(each => seat.Fit(each.Grade) != SeatFit.None))
            {
                var sits = _model.NewBoolVar("");
                occupants.Add(sits);
                seated.Add(sits);
                downgrades.AddTerm(sits, seat.Fit(grade) == SeatFit.Downgrade ? 1 : 0);
            }

            _model.AddAtMostOne(occupants);
        }

        grades.ForEach(each => _model.Add(Count(each.People) == each.Seated));
        return downgrades;
    }

    private void Add(TeamRule rule)
    {
        var day = Pairing.Days.First;
        var who = _choices.FindAll(choice => rule.Who.Selects(choice.Person, day));
        LinearExpr Sum() => LinearExpr.WeightedSum(
            who.Select(choice => choice.Taken), who.Select(choice => (long)Math.Round((choice.Person.Number(rule.SumColumn, day) ?? 0) * SumScale)));
        switch (rule.Kind)
        {
            case TeamRuleKind.AtMost when who.Count > rule.Value:
                _model.Add(Count(who) <= (long)rule.Value);
                break;
            case TeamRuleKind.AtLeast:
                _model.Add(Count(who) + OpenSeats >= (long)Math.Ceiling(rule.Value)).OnlyEnforceIf(_isStaffed);
                break;
            case TeamRuleKind.Needs when who.Count > 0:
                AddNeeds(who, _choices.FindAll(choice => rule.With.Selects(choice.Person, day)), (long)Math.Ceiling(rule.Value));
                break;
            case TeamRuleKind.MaxSum:
                _model.Add(Sum() <= (long)Math.Round(rule.Value * SumScale)).OnlyEnforceIf(_isStaffed);
                break;
            case TeamRuleKind.MinSum:
                var isFull = _model.NewBoolVar("");
                _model.Add(OpenSeats >= 1).OnlyEnforceIf(isFull.Not());
                _model.Add(Sum() >= (long)Math.Round(rule.Value * SumScale)).OnlyEnforceIf(isFull);
                break;
        }
    }

    private void AddNeeds(List<Choice> who, List<Choice> with, long needed)
    {
        var company = _model.NewIntVar(0, TeamOption.MaxSeats, "");
        _model.Add(company == Count(with) + OpenSeats);
        who.ForEach(choice => _model.Add(company >= needed + (with.Exists(other => other.Person == choice.Person) ? 1 : 0))
            .OnlyEnforceIf(choice.Taken));
    }
}

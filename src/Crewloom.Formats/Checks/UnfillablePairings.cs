using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Formats.Checks;

/// <summary>Finds the pairings that no full team could fly, even if each member had nothing else to fly.</summary>
internal sealed class UnfillablePairings
{
    // Proving one unfillable tries everybody, and a single wrong limit can make that so for every pairing.
    private const int MostListed = 50;

    private readonly Scenario _scenario;
    private readonly Rulebook _rules;
    private readonly Pairing _pairing;
    private readonly TeamTerms _terms;
    private readonly IEnumerable<IGrouping<Grade, CrewMember>> _byGrade;
    private readonly Dictionary<CrewMember, string?> _obstacles = [];

    private UnfillablePairings(Scenario scenario, Pairing pairing, IEnumerable<IGrouping<Grade, CrewMember>> byGrade)
    {
        (_scenario, _pairing, _byGrade, _rules) = (scenario, pairing, byGrade, Rulebook.For(scenario));
        _terms = _rules.Terms(pairing);
    }

    public static IEnumerable<Message> Of(Scenario scenario)
    {
        var crew = scenario.Crew.GroupBy(person => person.Base).ToDictionary(home => home.Key, home => home.ToLookup(person => person.Grade));
        var found = scenario.Pairings.Chunk(4 * MostListed)
            .SelectMany(chunk => chunk.AsParallel().AsOrdered().Select(pairing =>
                new UnfillablePairings(scenario, pairing, crew.GetValueOrDefault(pairing.Base)?.AsEnumerable() ?? []).Why()).ToArray())
            .OfType<Message>().Take(MostListed + 1).ToList();
        var more = new Message("There are more such pairings: mend these first.", "还有更多此类任务环，请先处理以上问题。");
        return found.Count <= MostListed ? found : [.. found[..MostListed], more];
    }

    private Message? Why()
    {
        if (_terms.Faults.Count > 0)
        {
            return null;
        }

        var empty = _terms.Options.Select(EmptySeat).TakeWhile(seat => seat is not null).ToList();
        return empty.Count == _terms.Options.Count ? NoOption(empty[0]!) : _terms.Rules.Select(Lacking).FirstOrDefault(lack => lack is not null);
    }

    private Message NoOption(Seat seat)
    {
        var people = Fitting(seat).ToList();
        var causes = people.Select(ObstacleTo).OfType<string>().CountBy(rule => rule).OrderByDescending(cause => cause.Value)
            .Select(cause => $"{cause.Key} {cause.Value}").ToList();
        var (role, ruledOut) = ($"{seat.Role} ({string.Join('/', seat.Accepts)})", string.Join(", ", causes));
        return new(
            $"{_pairing}: no option of {_pairing.Complement.Name} can be filled. Crew at {_pairing.Base} with a grade for {role}: {people.Count}"
            + (causes.Count > 0 ? $"; ruled out by {ruledOut}." : people.Count > 0 ? ", needed in other seats." : "."),
            $"{_pairing}：{_pairing.Complement.Name} 的所有方案都无法排满。{_pairing.Base} 基地级别符合 {role} 的有 {people.Count} 人"
            + (causes.Count > 0 ? $"；被规则排除的人数：{ruledOut}。" : people.Count > 0 ? "，已被其他席位占用。" : "。"));
    }

    private Message? Lacking(TeamRule rule)
    {
        if (rule.Kind != TeamRuleKind.AtLeast)
        {
            return null;
        }

        var able = _byGrade.SelectMany(people => people).Where(person => rule.Who.Selects(person, _pairing.Days.First) && ObstacleTo(person) is null)
            .Take((int)rule.Value).Count();
        return able >= rule.Value ? null : new(
            $"{_pairing}: team rule {rule.Id} needs {(int)rule.Value} of {rule.Who}, and {able} at {_pairing.Base} can fly it.",
            $"{_pairing}：搭配规则 {rule.Id} 要求 {(int)rule.Value} 名 {rule.Who}，而 {_pairing.Base} 基地只有 {able} 人可以执行。");
    }

    /// <summary>A seat that stays empty in a largest matching of people to the option's seats.</summary>
    private Seat? EmptySeat(TeamOption option)
    {
        var seated = new Dictionary<CrewMember, Seat>();
        return option.Seats.FirstOrDefault(seat => !Fill(seat, seated, []));
    }

    private bool Fill(Seat seat, Dictionary<CrewMember, Seat> seated, HashSet<CrewMember> asked)
    {
        var person = Fitting(seat).FirstOrDefault(each => !seated.ContainsKey(each) && ObstacleTo(each) is null)
            ?? seated.Keys.ToList().Find(each => seat.Fit(each.Grade) != SeatFit.None && asked.Add(each) && Fill(seated[each], seated, asked));
        if (person is not null)
        {
            seated[person] = seat;
        }

        return person is not null;
    }

    private IEnumerable<CrewMember> Fitting(Seat seat) => _byGrade.Where(people => seat.Fit(people.Key) != SeatFit.None).SelectMany(people => people);

    /// <summary>The name of the first rule that keeps a person off the pairing, or null.</summary>
    private string? ObstacleTo(CrewMember person) => _obstacles.TryGetValue(person, out var known) ? known : _obstacles[person] =
        _terms.Rules.FirstOrDefault(rule => rule is { Kind: TeamRuleKind.AtMost, Value: < 1 } && rule.Who.Selects(person, _pairing.Days.First))?.Id
        ?? _rules.CheckLine(new Line(_scenario, person, [_pairing])).FirstOrDefault()?.Rule;
}

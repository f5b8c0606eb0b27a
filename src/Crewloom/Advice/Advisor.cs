using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Advice;

/// <summary>Answers questions about one roster, legal or not. It is cheap to make and never changes, so threads may share it.</summary>
public sealed class Advisor
{
    private readonly Baseline _baseline;

    /// <summary>An advisor on the roster that was judged.</summary>
    public Advisor(Evaluation evaluation)
    {
        ArgumentNullException.ThrowIfNull(evaluation);
        _baseline = new Baseline(evaluation);
    }

    /// <summary>Who could replace <paramref name="holder"/> on a pairing or, with no holder, take an open seat of it.</summary>
    /// <exception cref="ArgumentException">The pairing is not the scenario's, or the holder is not on it.</exception>
    public SeatAdvice ExplainSeat(Pairing pairing, CrewMember? holder = null)
    {
        var team = _baseline.View.TeamOf(Own(pairing));
        return holder is null || team.Contains(holder)
            ? SeatExplainer.Explain(_baseline, pairing, holder)
            : throw new ArgumentException($"{holder} is not on {pairing}.", nameof(holder));
    }

    /// <summary>Every seat of a pairing: first what is open, if anything is, and then each member's.</summary>
    public IReadOnlyList<SeatAdvice> ExplainPairing(Pairing pairing)
    {
        var taken = _baseline.View.TeamOf(Own(pairing)).Select(holder => ExplainSeat(pairing, holder));
        return _baseline.Evaluation.VerdictOn(pairing).OpenSeats > 0 ? [ExplainSeat(pairing), .. taken] : [.. taken];
    }

    /// <summary>A person's line, their room under each limit, their place in the group, and what became of their requests.</summary>
    public CrewAdvice ExplainCrew(CrewMember person)
    {
        var line = LineOf(person);
        var group = Measures.GroupOf(line.Scenario, person);
        return new CrewAdvice(
            person, line.Pairings, [.. _baseline.ViolationsOf(person)], LimitsOf(person), group, group is null ? [] : [.. Standings(line, group)],
            [.. line.Scenario.RequestsOf(person).Select(request => RequestExplainer.Explain(_baseline, line, request))]);
    }

    /// <summary>A person's totals against each limit that binds them.</summary>
    public IReadOnlyList<LimitUsage> LimitsOf(CrewMember person) => LimitGauge.ReadAll(_baseline.Rules, LineOf(person));

    /// <summary>What an edit would break, mend and cost. Only the lines and teams that it touches are read.</summary>
    public EditEffect Judge(RosterEdit edit)
    {
        ArgumentNullException.ThrowIfNull(edit);
        return EditJudge.Judge(_baseline, edit);
    }

    private Pairing Own(Pairing pairing)
    {
        ArgumentNullException.ThrowIfNull(pairing);
        return _baseline.Scenario.FindPairing(pairing.Id) == pairing
            ? pairing
            : throw new ArgumentException($"The pairing {pairing} belongs to another scenario.", nameof(pairing));
    }

    private Line LineOf(CrewMember person)
    {
        ArgumentNullException.ThrowIfNull(person);
        return _baseline.Scenario.FindCrew(person.Id) == person
            ? _baseline.View.LineOf(person)
            : throw new ArgumentException($"The crew member {person} belongs to another scenario.", nameof(person));
    }

    private IEnumerable<Standing> Standings(Line line, string group)
    {
        var peers = _baseline.View.Lines.Where(other => Measures.GroupOf(line.Scenario, other.Person) == group).ToList();
        foreach (var measure in _baseline.Evaluation.Spreads.Values.Select(spread => spread.Measure))
        {
            if (Measures.ValueOf(measure, line) is { } value && _baseline.Ledger.GroupOf(measure, group) is { } spread)
            {
                var above = peers.Count(other => Measures.ValueOf(measure, other) > value + Score.Tolerance);
                yield return new Standing(measure.ToString(), Phrases.Of(measure), value, spread.Mean, above + 1, spread.People);
            }
        }
    }
}

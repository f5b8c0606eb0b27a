using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Regulations.Packs;
using Crewloom.Regulations.Teams;
using Crewloom.Rules;

namespace Crewloom.Regulations;

/// <summary>A pack applied to one scenario.</summary>
internal sealed class Regulation : IRegulation
{
    private readonly RulePack _pack;
    private readonly RegulationRule _lineRule;
    private readonly PairingJudge _judge;
    private readonly DataGaps _gaps;

    public Regulation(Scenario scenario, RulePack pack)
    {
        var (profiles, composition) = (new Profiles(scenario, pack), pack.CompositionFor(scenario));
        _pack = pack;
        _lineRule = new RegulationRule(profiles, pack.Rules);
        _judge = new PairingJudge(pack, composition, _lineRule);
        _gaps = new DataGaps(scenario, pack, composition, profiles);
    }

    public IEnumerable<RuleInForce> Rules => _pack.Provisions.Select(provision => new RuleInForce(provision.Id, provision.Text, provision.Source));

    public IReadOnlyList<Message> Unjudged => field ??= [.. _gaps.Unjudged()];

    public IReadOnlyList<Message> Assumptions => field ??= [.. _gaps.Assumptions()];

    public ILineRule LineRule => _lineRule;

    public TeamTerms Narrow(Pairing pairing, TeamTerms terms) => _judge.Narrow(pairing, terms);

    public bool Allows(Duty duty, Complement complement, int? restFacility) => _judge.Allows(duty, complement, restFacility);

    public int RestAfter(Duty duty, string home, int? restFacility)
    {
        var period = _lineRule.Profiles.Reader.Of(duty, restFacility);
        var transfers = 2 * (period.Busy.End - period.Time.End);
        return _pack.RestsAfter(period, home).Max(due => due.Minutes) + transfers;
    }

    public IEnumerable<Violation> Warnings(Line line) => _pack.Caution?.Check(_lineRule.TimelineOf(line)) ?? [];
}

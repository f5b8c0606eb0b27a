using System.Collections.Concurrent;
using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Regulations.Packs;
using Crewloom.Rules;

namespace Crewloom.Regulations.Teams;

/// <summary>Judges a pairing by itself: whether anyone may fly it, and how large a team its duties need.</summary>
internal sealed class PairingJudge(RulePack pack, TeamComposition composition, RegulationRule lineRule)
{
    private readonly ConcurrentDictionary<(Complement Complement, int Minimum), int> _mostExtra = new();

    private Profiles Profiles => lineRule.Profiles;

    public bool Allows(Duty duty, Complement complement, int? restFacility) =>
        pack.ExtraCrewNeeded(Profiles.Reader.Of(duty, restFacility)) <= MostExtraCrew(complement, composition.MinimumOf(null));

    public TeamTerms Narrow(Pairing pairing, TeamTerms terms)
    {
        var profile = Profiles.Of(pairing);
        var flies = profile.Duties.Any(duty => duty.Is(DutyTraits.Flight));
        var minimum = composition.MinimumOf(pairing);
        var most = flies ? MostExtraCrew(pairing.Complement, minimum) : 0;
        List<Violation> faults =
        [
            .. most < 0 ? [NoLegalCrew(pairing, minimum)] : profile.Duties.Select(duty => TooLong(pairing, duty, most)).OfType<Violation>(),
            .. ShortLayovers(pairing, profile.Duties),
            .. lineRule.Check(new Timeline(null, [profile], pack.Settings.Calendar)),
        ];
        if (faults.Count > 0 || !flies || !composition.IsWholeTeam(pairing.Complement))
        {
            return faults.Count > 0 ? terms with { Faults = faults } : terms;
        }

        var (longest, extra) = profile.Duties.Select(duty => (duty, extra: pack.ExtraCrewNeeded(duty)!.Value)).MaxBy(each => each.extra);
        var staffing = composition.StaffingOf(pairing.Complement, minimum, extra);
        return new TeamTerms(staffing.Options, staffing.Rules.Count == 0 ? terms.Rules : [.. terms.Rules, .. staffing.Rules])
        {
            Narrowing = staffing.Options.Count == terms.Options.Count ? null
                : extra == 0 ? NoLegalCrew(pairing, minimum)
                : Over(pairing, longest, extra - 1, Needs(composition.Describe(extra))),
        };
    }

    private static Message Needs(Message crew) => new($"; it needs {crew.English}", $"；需要{crew.Chinese}");

    private static Violation NoLegalCrew(Pairing pairing, (Provision Provision, Message Demand) shortfall) => shortfall.Provision.Broken(
        new($"{pairing} needs {shortfall.Demand.English}", $"{pairing} 的机组要求：{shortfall.Demand.Chinese}"), null, pairing);

    private Violation NoLegalCrew(Pairing pairing, int minimum) => NoLegalCrew(pairing, composition.Shortfall(minimum));

    // Where only a part of the crew is rostered, the rest may be there: that is reported as unjudged.
    private int MostExtraCrew(Complement complement, int minimum) => _mostExtra.GetOrAdd((complement, minimum), key =>
        composition.IsWholeTeam(key.Complement)
            ? Math.Min(pack.MostExtraCrew, key.Complement.Options.Max(option => composition.ExtraCrew(key.Complement, option, key.Minimum)))
            : pack.MostExtraCrew);

    private Violation? TooLong(Pairing pairing, DutyPeriod duty, int most)
    {
        var needed = pack.ExtraCrewNeeded(duty);
        if (needed <= most)
        {
            return null;
        }

        if (duty.Is(DutyTraits.Flight) && pack.NeedsRestFacility && duty.RestFacility is null)
        {
            return Over(pairing, duty, 0, new("; more pilots extend it only with a rest_facility", "；未给出机上休息设施 rest_facility，不能按扩编机组延长"));
        }

        if (needed is not { } extra)
        {
            return Over(pairing, duty, most, new("", ""));
        }

        var (needs, complement) = (Needs(composition.Describe(extra)), pairing.Complement.Name);
        return Over(pairing, duty, most, new($"{needs.English}, which {complement} does not offer", $"{needs.Chinese}，但 {complement} 没有这样的搭配方案"));
    }

    private Violation Over(Pairing pairing, DutyPeriod duty, int extraCrew, Message remedy)
    {
        var (excess, report) = (pack.ExcessOf(duty, extraCrew)!, pack.Settings.Calendar.Format(duty.Time.Start));
        var crew = composition.Describe(extraCrew);
        var (english, chinese) = duty.Is(DutyTraits.Flight) ? ($" for {crew.English}", $"（{crew.Chinese}）") : ("", "");
        return excess.Provision.Broken(new(
            $"{pairing}, duty from {report}: {excess.Text.English}{english}{remedy.English}",
            $"{pairing} 于 {report} 开始的值勤：{excess.Text.Chinese}{chinese}{remedy.Chinese}"), null, pairing);
    }

    private IEnumerable<Violation> ShortLayovers(Pairing pairing, IReadOnlyList<DutyPeriod> duties)
    {
        for (var next = 1; next < duties.Count; next++)
        {
            if (Profiles.Reader.RestCutShort([.. duties.Take(next)], duties[next], pairing.Base) is { } due)
            {
                var (before, at) = (duties[next - 1], pack.Settings.Calendar.Format(duties[next].Time.Start));
                var text = RestRule.Describe(duties[next].Busy.Start - before.Busy.End, due,
                    new($"{pairing}'s arrival at {before.To}", $"{pairing} 到达 {before.To}"), new($"its report at {at}", $"{at} 报到"));
                yield return due.Provision.Broken(text, null, pairing);
            }
        }
    }
}

using Crewloom.Model;

namespace Crewloom.Rules;

/// <summary>The seating that counts for a legal team; for an illegal one, none, and what it breaks.</summary>
internal sealed record TeamVerdict(Seating? Seating, IReadOnlyList<Violation> Violations)
{
    public bool IsLegal => Seating is not null;

    public int OpenSeats => Seating?.OpenCount ?? 0;

    public int Downgrades => Seating?.Downgrades ?? 0;
}

/// <summary>Judges a team against its pairing's combinations and team rules.</summary>
internal static class TeamJudge
{
    public static TeamVerdict Judge(Pairing pairing, TeamTerms terms, IReadOnlyList<CrewMember> team)
    {
        if (team.Count == 0)
        {
            return new TeamVerdict(Seatings(terms.Options, team)[0], []);
        }

        var seatings = Seatings(terms.Options, team);
        var mostOpen = seatings.Count == 0 ? int.MaxValue : seatings[^1].OpenCount;
        var findings = terms.Rules.Select(rule => TeamRuleFinding.Of(rule, pairing, team)).OfType<TeamRuleFinding>().ToList();
        List<Violation> violations =
        [
            .. terms.Faults,
            .. findings.Where(finding => finding.Lacking is not { } lacking || lacking > mostOpen).Select(finding => finding.Violation),
        ];
        if (seatings.Count == 0)
        {
            var fitsRuledOutOption = terms.Narrowing is not null && Seatings(pairing.Complement.Options, team).Count > 0;
            violations.Add(fitsRuledOutOption ? terms.Narrowing! : FitsNoOption(pairing, team));
        }

        var seatsNeeded = findings.Max(finding => finding.Lacking) ?? 0;
        return new TeamVerdict(violations.Count > 0 ? null : seatings.First(seating => seating.OpenCount >= seatsNeeded), violations);
    }

    private static List<Seating> Seatings(IReadOnlyList<TeamOption> options, IReadOnlyList<CrewMember> team) =>
    [
        .. options.Select(option => Seating.Best(option, team)).OfType<Seating>()
            .OrderBy(seating => seating.OpenCount).ThenBy(seating => seating.Downgrades),
    ];

    private static Violation FitsNoOption(Pairing pairing, IReadOnlyList<CrewMember> team)
    {
        var members = string.Join(", ", team.Select(person => $"{person} ({person.GradeName})"));
        return new Violation("combination", new(
            $"the team of {pairing} fits no option of {pairing.Complement.Name}: {members}",
            $"{pairing} 的机组不符合 {pairing.Complement.Name} 的任何搭配方案：{members}"), null, pairing);
    }
}

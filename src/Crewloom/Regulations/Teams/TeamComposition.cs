using System.Collections.Concurrent;
using Crewloom.Model;

namespace Crewloom.Regulations.Teams;

/// <summary>The options of a complement that can field a team, and the rules that the team must keep.</summary>
internal sealed record Staffing(IReadOnlyList<TeamOption> Options, IReadOnlyList<TeamRule> Rules);

/// <summary>Who must be on a flight's team, and how many of them count as extra crew.</summary>
internal abstract class TeamComposition
{
    private readonly ConcurrentDictionary<(Complement Complement, int Minimum, int Extra), Staffing> _staffings = new();

    /// <summary>The provisions that need the whole team.</summary>
    public abstract IEnumerable<Provision> Provisions { get; }

    /// <summary>How the scenario's grades were read.</summary>
    public abstract IEnumerable<Message> Assumptions { get; }

    /// <summary>False where the scenario rosters only a part of the crew, such as one seat at a time.</summary>
    public virtual bool IsWholeTeam(Complement complement) => complement.Options.Any(option => option.Seats.Count > 1);

    /// <summary>The minimum crew of a pairing's aircraft; 0 where the scenario does not say.</summary>
    public abstract int MinimumOf(Pairing? pairing);

    /// <summary>How many people above the minimum an option can field; negative where it cannot field the minimum.</summary>
    public abstract int ExtraCrew(Complement complement, TeamOption option, int minimum);

    /// <summary>The provision and the demand that an option with no legal crew at all falls short of.</summary>
    public abstract (Provision Provision, Message Demand) Shortfall(int minimum);

    /// <summary>A crew with so many extra, in words.</summary>
    public abstract Message Describe(int extraCrew);

    /// <summary>What cannot be judged about these flights' teams.</summary>
    public abstract IEnumerable<Message> Unjudged(IReadOnlyList<Pairing> flights);

    /// <summary>The same objects for the same question, because the search groups pairings by them.</summary>
    public Staffing StaffingOf(Complement complement, int minimum, int extraCrew) => _staffings.GetOrAdd((complement, minimum, extraCrew), Staff);

    protected static TeamRule Rule(Provision provision, TeamRuleKind kind, Selector who, int value) =>
        new(provision.Id, Selector.Everything, kind, who, value) { Source = provision.Source };

    /// <summary>The rules that the seats of these options do not see to by themselves.</summary>
    protected abstract IEnumerable<TeamRule> RulesFor(Complement complement, IReadOnlyList<TeamOption> options, int minimum, int extraCrew);

    private Staffing Staff((Complement Complement, int Minimum, int Extra) need)
    {
        var (complement, minimum, extra) = need;
        TeamOption[] able = [.. complement.Options.Where(option => ExtraCrew(complement, option, minimum) >= extra)];
        return new Staffing(able.Length == complement.Options.Count ? complement.Options : able, [.. RulesFor(complement, able, minimum, extra)]);
    }
}

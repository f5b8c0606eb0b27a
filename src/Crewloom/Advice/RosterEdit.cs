using Crewloom.Model;

namespace Crewloom.Advice;

/// <summary>A change to a roster that is judged and applied as one.</summary>
/// <param name="Removed">The assignments taken away.</param>
/// <param name="Added">The assignments made.</param>
public sealed record RosterEdit(IReadOnlyList<Assignment> Removed, IReadOnlyList<Assignment> Added)
{
    /// <summary>Puts a person on a pairing.</summary>
    public static RosterEdit Add(string pairingId, string crewId) => new([], [new(pairingId, crewId)]);

    /// <summary>Takes a person off a pairing.</summary>
    public static RosterEdit Remove(string pairingId, string crewId) => new([new(pairingId, crewId)], []);

    /// <summary>Hands a pairing from one person to another.</summary>
    public static RosterEdit Move(string pairingId, string fromCrewId, string toCrewId) =>
        new([new(pairingId, fromCrewId)], [new(pairingId, toCrewId)]);

    /// <summary>Lets two people exchange pairings.</summary>
    public static RosterEdit Swap(Assignment first, Assignment second) =>
        new([first, second], [first with { CrewId = second.CrewId }, second with { CrewId = first.CrewId }]);

    /// <summary>The roster after the edit. An assignment that it has already is not repeated.</summary>
    public Roster ApplyTo(Roster roster)
    {
        ArgumentNullException.ThrowIfNull(roster);
        var removed = Removed.ToHashSet();
        var kept = roster.Assignments.Where(assignment => !removed.Contains(assignment)).ToList();
        return new Roster(kept.Concat(Added.Except(kept)));
    }

    /// <summary>The edit in words, such as "E2 takes P7 from E1; E3 takes P9".</summary>
    public Message Describe()
    {
        var leaving = Removed.ToList();
        var steps = new List<Message>();
        foreach (var (pairing, person) in Added)
        {
            if (leaving.FindIndex(assignment => assignment.PairingId == pairing) is >= 0 and var at)
            {
                steps.Add(new($"{person} takes {pairing} from {leaving[at].CrewId}", $"{person} 接替 {leaving[at].CrewId} 执行 {pairing}"));
                leaving.RemoveAt(at);
            }
            else
            {
                steps.Add(new($"{person} takes {pairing}", $"{person} 执行 {pairing}"));
            }
        }

        steps.AddRange(leaving.Select(each => new Message($"{each.CrewId} leaves {each.PairingId}", $"{each.CrewId} 退出 {each.PairingId}")));
        return Phrases.Join(steps, "; ", "；");
    }
}

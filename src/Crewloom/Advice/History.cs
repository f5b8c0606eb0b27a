using Crewloom.Model;

namespace Crewloom.Advice;

/// <summary>Turns assigned work into the fixed activities that later planning must respect.</summary>
internal static class History
{
    public static Activity Of(Pairing pairing, CrewMember person) => new(person.Id, KindOf(pairing), pairing.Timing);

    private static ActivityKind KindOf(Pairing pairing) => pairing.Kind switch
    {
        PairingKind.Standby => ActivityKind.Standby,
        PairingKind.Training => ActivityKind.Training,
        _ => ActivityKind.Flown,
    };
}

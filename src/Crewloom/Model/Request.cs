namespace Crewloom.Model;

internal enum RequestKind
{
    Off,
    Want,
    Avoid,
}

/// <summary>A person's wish: to be off for <see cref="Time"/>, or to have or avoid <see cref="Pairings"/>.</summary>
internal sealed record Request(string CrewId, RequestKind Kind, TimeRange Time, Selector Pairings, double Weight = 1)
{
    public bool Concerns(Pairing pairing) => Kind == RequestKind.Off ? pairing.Time.Overlaps(Time) : Pairings.Selects(pairing);

    public int TimesDenied(IEnumerable<Pairing> line) => TimesDenied(Kind, line.Count(Concerns));

    public static int TimesDenied(RequestKind kind, int pairingsConcerned) => kind switch
    {
        RequestKind.Off => pairingsConcerned > 0 ? 1 : 0,
        RequestKind.Want => pairingsConcerned > 0 ? 0 : 1,
        _ => pairingsConcerned,
    };
}

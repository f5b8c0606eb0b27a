namespace Crewloom.Formats.Demo;

/// <summary>An airport, and a plausible block time to it from a base, in minutes.</summary>
internal sealed record Destination(string Code, int Minutes);

internal sealed record DemoBase(string Code, Destination[] Near, Destination[] Far, Destination[] Plateau);

/// <summary>Where the demo airline flies.</summary>
internal static class DemoNetwork
{
    public static DemoBase[] Bases { get; } =
    [
        new("SHA",
            Near: [new("TAO", 95), new("XMN", 105), new("WUH", 110), new("CGO", 110), new("FOC", 90), new("DLC", 110)],
            Far: [new("PEK", 135), new("CAN", 150), new("SZX", 150), new("XIY", 155), new("CKG", 170), new("HRB", 175), new("SYX", 195)],
            Plateau: []),
        new("CTU",
            Near: [new("KMG", 95), new("XIY", 90), new("KWE", 80), new("LHW", 95), new("CSX", 115), new("WUH", 115)],
            Far: [new("PEK", 165), new("CAN", 140), new("HGH", 160), new("SZX", 150), new("NKG", 145), new("HAK", 150), new("URC", 215)],
            Plateau: [new("LXA", 145), new("LZY", 125)]),
    ];

    public static IEnumerable<string> Airports => Bases.Select(home => home.Code)
        .Union(Bases.SelectMany(home => home.Near.Concat(home.Far).Concat(home.Plateau)).Select(airport => airport.Code));
}

namespace Crewloom.Search;
internal static class K
{
    static double G(string n, double d) => Environment.GetEnvironmentVariable(n) is { } s ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : d;
    public static readonly double Hot = G("Hot", 10), Cold = G("Cold", 0.02), Pool = G("Pool", 0.5), CoverOdds = G("CoverOdds", 5), Same = G("Same", 0.6), Eta = G("Eta", 0.03), CoverT = G("CoverT", 0.0), Bump = G("Bump", 0.05), Memory = G("Memory", 100), Round = G("Round", 2000), Noise = G("Noise", 0.3), FillShare = G("FillShare", 0.2), X = G("X", 0), Y = G("Y", 0), Z = G("Z", 0);
    public static readonly double SReteam = G("SReteam", 0.02), SSwap = G("SSwap", 0.1), SChain = G("SChain", 0.005), CReteam = G("CReteam", 0.05);
    public static readonly int FillBusy = (int)G("FillBusy", 5), OptionBusy = (int)G("OptionBusy", 20), OptionIdle = (int)G("OptionIdle", 200), RebuildBusy = (int)G("RebuildBusy", 5), Blocks = (int)G("Blocks", 7), Pick = (int)G("Pick", 0), Tries = (int)G("Tries", 3), Scan = (int)G("Scan", 64), Depth = (int)G("Depth", 6), Log = (int)G("Log", 0), Checks = (int)G("Checks", 8);
}

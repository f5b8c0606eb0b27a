namespace Crewloom.Web.Tests.Support;

/// <summary>
/// A week that can be worked out on paper. A flies P1 (4 h), B flies P2 (2 h) and C flies P3 (6 h).
/// P2 starts 6 h after P1 ends, too soon for one person. P4 (3 h) stays open: only C may fly it, and C is on leave.
/// </summary>
internal static class Tiny
{
    public static Dictionary<string, string> Files() => new()
    {
        ["settings.csv"] = "setting,value\nstart,2027-03-01\nend,2027-03-07\n",
        ["crew.csv"] = "id,name,base,grade,qualifications\nA,Crew A,PEK,CAP,\nB,Crew B,PEK,CAP,\nC,Crew C,PEK,CAP,plateau\n",
        ["combinations.csv"] = "complement,option,CAP\nsolo,1,CAP\n",
        ["pairings.csv"] = """
            id,base,start,end,block,complement,requires
            P1,PEK,2027-03-01 08:00,2027-03-01 14:00,4:00,solo,
            P2,PEK,2027-03-01 20:00,2027-03-01 23:00,2:00,solo,
            P3,PEK,2027-03-03 08:00,2027-03-03 16:00,6:00,solo,
            P4,PEK,2027-03-05 08:00,2027-03-05 12:00,3:00,solo,plateau
            """,
        ["activities.csv"] = "crew,kind,start,end\nC,leave,2027-03-05 00:00,2027-03-06 00:00\n",
        ["limits.csv"] = "rule,who,value,window\nmin_rest,,12:00,\n",
        ["roster.csv"] = "pairing,crew\nP1,A\nP2,B\nP3,C\n",
    };

    /// <summary>Two flights that make one pairing, and one from an airport that no crew can reach.</summary>
    public static Dictionary<string, string> Schedule() => new(Files().Where(file => file.Key is "settings.csv" or "crew.csv" or "combinations.csv"))
    {
        ["flights.csv"] = """
            flight,from,to,departure,arrival,complement
            XX1,PEK,SHA,2027-03-02 08:00,2027-03-02 10:00,solo
            XX2,SHA,PEK,2027-03-02 11:00,2027-03-02 13:00,solo
            XX9,URC,KHG,2027-03-03 11:00,2027-03-03 13:00,solo
            """,
    };

    public static Dictionary<string, string> Replacing(this Dictionary<string, string> files, string text, string with) =>
        files.ToDictionary(file => file.Key, file => file.Value.Replace(text, with, StringComparison.Ordinal));
}

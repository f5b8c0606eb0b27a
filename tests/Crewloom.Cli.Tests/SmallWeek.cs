namespace Crewloom.Cli.Tests;

/// <summary>Two captains, two first officers and three pairings, small enough to work out on paper. P2 starts 9:20 after P1 ends.</summary>
internal static class SmallWeek
{
    /// <summary>Writes the scenario, with some tables replaced or added, and gives its folder.</summary>
    public static string WriteTo(Scratch scratch, params (string Table, string Text)[] changes)
    {
        (string Table, string Text)[] tables =
        [
            ("settings", "setting,value\nstart,2027-03-01\nend,2027-03-07"),
            ("grades", "grade,rank,covers\nC2,CAP,F1\nF1,FO,"),
            ("crew", "id,name,base,grade\nA,安然,PEK,C2\nB,,PEK,C2\nX,,PEK,F1\nY,,PEK,F1"),
            ("combinations", "complement,option,CAP,FO\npair,1,C2,F1"),
            ("limits", "rule,who,value,window\nmin_rest,,12:00,"),
            ("pairings", """
                id,base,complement,start,end,block
                P1,PEK,pair,2027-03-01 08:00,2027-03-01 16:00,6:00
                P2,PEK,pair,2027-03-02 01:20,2027-03-02 09:20,4:00
                P3,PEK,pair,2027-03-04 08:00,2027-03-05 12:00,8:00
                """),
            .. changes,
        ];
        Array.ForEach(tables, each => scratch.Write($"week/{each.Table}.csv", each.Text));
        return scratch["week"];
    }

    /// <summary>Writes a roster given as <c>P1:A/X P2:B</c>, and gives its path.</summary>
    public static string WriteRoster(Scratch scratch, string teams, string name = "by-hand.csv") => scratch.Write(
        name, "pairing,crew\n" + string.Concat(Testing.Notation.RosterOf(teams).Assignments.Select(each => $"{each.PairingId},{each.CrewId}\n")));
}

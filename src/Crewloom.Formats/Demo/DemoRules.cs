using Crewloom.Formats.Tables;
using static System.FormattableString;

namespace Crewloom.Formats.Demo;

/// <summary>The demo airline's rules, after Tables 3 to 5 of Gong et al. (2022).</summary>
internal static class DemoRules
{
    public const string Narrowbody = "narrowbody";

    public static Table Grades => Table.Of("grades", ["grade", "rank", "covers"], Ladder('C', 15, "CAP").Concat(Ladder('F', 8, "FO")));

    /// <summary>The paper prints seven options and trails off. The eighth gives a seat to the senior first officers of its Tables 4 and 5.</summary>
    public static Table Combinations { get; } = Table.FromCsv("combinations", $"""
        complement,option,CAP,CAP,FO,FO
        {Narrowbody},1,C15/C14/C13,C2/C1,,
        {Narrowbody},2,C12/C11/C10,C2/C1,F3/F2/F1,
        {Narrowbody},3,C10/C9/C8/C7,,F2/F1,F2/F1
        {Narrowbody},4,C6/C5/C4,,F5/F4/F3,F5/F4/F3
        {Narrowbody},5,C3,C3,,
        {Narrowbody},6,C4/C3,C3/C2/C1,F6/F5/F4,
        {Narrowbody},7,C7/C6/C5,C4/C3/C2,F5/F4,F3/F2
        {Narrowbody},8,C15/C14/C13/C12/C11/C10/C9/C8/C7,,F8/F7/F6,
        standby-captain,1,CAP,,,
        standby-officer,1,,,FO,
        """);

    public static Table TeamRules => Table.FromCsv("team_rules", """
        id,pairings,rule,who,value,with
        no-two-new-pilots,,at_most,type_hours<100,1,
        one-aged-60-or-more,,at_most,age>=60,1,
        trainee-with-instructor,,needs,qualifications=trainee,1,qualifications=instructor
        plateau-two-captains,plateau,at_least,CAP,2,
        plateau-captains-ages,plateau,max_sum,CAP,110,age
        never-together,,at_most,id=D003/D004,1,
        """);

    public static Table Limits => Table.FromCsv("limits", """
        rule,who,value,window
        min_rest,,12:00,
        max_pairings,,1,1d
        max_consecutive_days,,4,
        min_days_off,,8,period
        min_long_rest,C15/C14/C13/F8/F7/F6,34:00,7d
        min_long_rest,C6/C5/C4/F3/F2/F1,32:00,7d
        max_block,C15/C2,96:00,month
        max_block,C8/C7/C6,90:00,month
        max_block,F8/F7/F6,101:00,month
        max_block,C5/C4/C3,105:00,month
        max_duty,F7/F6/F5,180:00,month
        max_duty,F3/F2/F1,170:00,month
        """);

    public static Table Objectives => Table.FromCsv("objectives", """
        term,weight
        spread:daily_block,30
        spread:layovers,0.5
        spread:tag:redeye,0.5
        spread:tag:standby,0.5
        denied_requests,0.2
        crew_hours,0.001
        """);

    private static IEnumerable<string[]> Ladder(char letter, int top, string rank) =>
        Enumerable.Range(0, top).Select(step => new[] { Invariant($"{letter}{top - step}"), rank, "" });
}

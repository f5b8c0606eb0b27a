using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats.Templates;

/// <summary>The template's rows: a small synthetic scenario that solves as it stands, and shows each table in use.</summary>
internal static class TemplateExamples
{
    private static readonly Dictionary<string, string> Texts = new()
    {
        ["settings"] = """
            setting,value
            start,2027-03-01
            end,2027-03-31
            time_zone,Asia/Shanghai
            regulation,none
            report_time,1:00
            release_time,0:15
            fairness_groups,base/rank
            end_dates,inclusive
            """,
        ["grades"] = """
            grade,rank,covers
            C3,CAP,F2/F1
            C2,CAP,
            C1,CAP,
            F2,FO,
            F1,FO,
            """,
        ["crew"] = """
            id,name,base,grade,qualifications,gender,birth_date,type_hours,fte,fairness,prior_block,prior_layovers
            00101,Example 1,SHA,C3,plateau/instructor,M,1971-04-12,9200,1,yes,2:30,1
            00102,Example 2,SHA,C2,plateau,F,1982-09-30,5400,1,yes,,
            00103,Example 3,SHA,C1,plateau,M,1988-01-17,2100,0.5,yes,,
            00104,Example 4,SHA,C3,instructor,M,1966-11-05,14000,1,no,,
            00201,Example 5,SHA,F2,plateau,F,1993-06-21,1800,1,yes,,
            00202,Example 6,SHA,F2,,M,1995-02-14,950,1,yes,4:00,
            00203,Example 7,SHA,F1,trainee,M,1999-08-03,60,1,yes,,
            """,
        ["pairings"] = """
            id,base,kind,start,end,block,duty,credit,layovers,complement,requires,tags,priority,rest_facility
            P001,SHA,flight,,,,,,,narrow,,,1,
            P002,SHA,flight,,,,,,,narrow,,redeye,1,
            P003,SHA,flight,2027-03-08 07:00,2027-03-09 16:30,9:20,14:10,,1,narrow,plateau,plateau,2,
            P004,SHA,standby,2027-03-12 06:00,2027-03-12 14:00,,,4:00,,one-captain,,,1,
            """,
        ["legs"] = """
            pairing,duty,flight,from,to,departure,arrival,deadhead
            P001,1,XX101,SHA,PEK,2027-03-02 08:00,2027-03-02 10:15,no
            P001,1,XX102,PEK,SHA,2027-03-02 11:20,2027-03-02 13:35,no
            P002,1,XX201,SHA,CAN,2027-03-04 21:30,2027-03-05 00:05,no
            P002,2,XX204,CAN,SZX,2027-03-05 14:00,2027-03-05 14:50,yes
            P002,2,XX206,SZX,SHA,2027-03-05 16:00,2027-03-05 18:20,no
            """,
        ["combinations"] = """
            complement,option,CAP,CAP,FO,FO
            narrow,1,C3/C2,,FO,
            narrow,2,C3/C2,C1,,
            narrow,3,C1,,F2,F2
            one-captain,1,CAP,,,
            """,
        ["team_rules"] = """
            id,pairings,rule,who,value,with
            R1,,at_most,type_hours<100,1,
            R2,,needs,qualifications=trainee,1,qualifications=instructor
            R3,plateau,at_least,CAP,2,
            R4,plateau,max_sum,CAP,110,age
            R5,,at_most,id=00102/00202,1,
            """,
        ["limits"] = """
            rule,who,value,window
            min_rest,,12:00,
            max_consecutive_days,,4,
            min_days_off,,8,period
            max_block,,100:00,month
            max_block,C1/F1,90:00,month
            max_block,,900:00,year
            max_duty,,60:00,7d
            min_long_rest,,36:00,7d
            """,
        ["activities"] = """
            crew,kind,start,end,block,duty,credit
            00101,hours,2027-01-01 00:00,2027-02-27 00:00,150:30,240:00,
            00101,flown,2027-02-27 08:00,2027-02-27 17:00,5:30,,
            00102,leave,2027-03-15,2027-03-19,,,
            00201,training,2027-03-22 09:00,2027-03-22 17:00,,,
            """,
        ["pinned"] = """
            pairing,crew
            P001,00104
            """,
        ["requests"] = """
            crew,request,start,end,pairings,weight
            00201,off,2027-03-04,2027-03-05,,2
            00102,avoid,,,redeye,1
            00103,want,,,id=P003,1
            """,
        ["objectives"] = """
            term,weight
            spread:block,1
            spread:layovers,1
            spread:tag:redeye,0.5
            downgrades,10
            denied_requests,1
            crew_hours,0.001
            """,
        ["qualifications"] = """
            crew,qualification,from,until
            00202,plateau,2027-03-10,2028-03-09
            """,
        ["airports"] = """
            airport,time_zone,transfer_time
            CAN,Asia/Shanghai,0:40
            """,
    };

    private static readonly Message[] Words =
    [
        new("Example", "示例"), new("plateau", "高原"), new("instructor", "教员"), new("trainee", "学员"), new("redeye", "红眼"),
        new("narrow", "窄体机"), new("one-captain", "单机长"),
    ];

    /// <summary>Every table of the format, and every setting. A table with no example has its headings alone.</summary>
    public static IEnumerable<(TableSpec Spec, Table Table)> In(Language language)
    {
        foreach (var spec in Format.Tables)
        {
            var table = Texts.TryGetValue(spec.Name, out var text)
                ? Table.FromCsv(spec.Name, Words.Aggregate(text, (all, word) => all.Replace(word.English, word.In(language))))
                : Table.Of(spec.Name, spec.Columns.Select(column => column.Name), []);
            yield return (spec, spec == SettingSpecs.Table ? WithEverySetting(table, language) : table);
        }
    }

    private static Table WithEverySetting(Table given, Language language) => Table.Of(
        given.Name,
        [.. given.Columns, new Message("note", "说明").In(language)],
        Format.Settings.Select(setting => new[] { setting.Name, new TableSet([given]).Setting(setting.Name), setting.Note.In(language) }));
}

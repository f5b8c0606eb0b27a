using System.Text;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;

namespace Crewloom.Formats.Tests.Reading;

/// <summary>A small scenario in the clean form that uses every table, as files that a test can change one at a time.</summary>
internal sealed class Sample(IReadOnlyDictionary<string, byte[]> files)
{
    public static IReadOnlyDictionary<string, string> Texts { get; } = new Dictionary<string, string>
    {
        ["settings"] = "setting,value\nstart,2027-03-01\nend,2027-03-31\nreport_time,1:00\nrelease_time,0:15",
        ["grades"] = "grade,rank,covers\nC10,CAP,F2/F1\nC9,CAP,\nC8,CAP,\nC7,CAP,\nC1,CAP,\nF4,FO,\nF3,FO,\nF2,FO,\nF1,FO,",
        ["crew"] = """
            id,name,base,grade,qualifications,gender,birth_date,type_hours,fte,fairness,prior_block
            00101,Zoë Müller,SHA,C10,plateau/instructor,F,1971-04-22,9200,,,2:30
            00102,José,SHA,C8,plateau,M,1982-09-30,5400,0.5,yes,
            00201,Conceição,SHA,F2,,F,1993-06-21,80,,no,
            """,
        ["pairings"] = """
            id,base,kind,start,end,block,complement,requires,tags,priority
            P1,SHA,,,,,two,,redeye,1.5
            P2,SHA,flight,2027-03-18 07:00,2027-03-19 16:30,9:30,two,plateau,,
            """,
        ["legs"] = """
            pairing,duty,flight,from,to,departure,arrival,deadhead
            P1,1,XX1,SHA,PEK,2027-03-14 08:00,2027-03-14 10:15,
            P1,1,XX2,PEK,SHA,2027-03-14 11:20,2027-03-14 13:35,yes
            """,
        ["combinations"] = "complement,option,CAP,CAP,FO\ntwo,1,CAP,,FO\ntwo,2,C10/C9,C8/C7,",
        ["team_rules"] = "id,pairings,rule,who,value,with\nR1,,at_most,type_hours<100,1,\nR2,redeye,max_sum,CAP,110,age",
        ["limits"] = "rule,who,value,window\nmin_rest,,12:00,\nmax_block,C10/C8,96:30,month\nmin_days_off,,2,7d",
        ["activities"] =
            "crew,kind,start,end,block\n00102,leave,2027-03-22 00:00,2027-03-25 00:00,\n00101,flown,2027-02-27 08:00,2027-02-27 17:00,5:30",
        ["pinned"] = "pairing,crew\nP1,00101",
        ["requests"] = "crew,request,start,end,pairings,weight\n00201,off,2027-03-14 06:00,2027-03-15 06:00,,2.5\n00102,avoid,,,redeye,",
        ["objectives"] = "term,weight\nspread:block,1\nspread:tag:redeye,0.5\ncrew_hours,0.001",
        ["qualifications"] = "crew,qualification,from,until\n00201,plateau,2027-03-19,",
        ["airports"] = "airport,time_zone,transfer_time\nPEK,Asia/Shanghai,0:40",
    };

    public static Sample Clean { get; } = new(Texts.ToDictionary(table => $"{table.Key}.csv", table => Encoding.UTF8.GetBytes(table.Value)));

    public static Sample Empty { get; } = new(new Dictionary<string, byte[]>());

    public IEnumerable<(string Name, byte[] Bytes)> Files => files.Select(file => (file.Key, file.Value));

    public static Sample Of(IEnumerable<(string Name, byte[] Bytes)> files) => new(files.ToDictionary());

    /// <summary>Every cell of the format's tables, so that two sets that say the same are equal.</summary>
    public static string Dump(TableSet tables) => string.Join('\n',
        from table in tables.All.Where(table => Format.Table(table.Name) is not null).OrderBy(table => table.Name, StringComparer.Ordinal)
        from row in table.Rows
        let cells = table.Columns.Zip(row.Cells, (column, cell) => $"{column}={cell}").Where(cell => !cell.EndsWith('='))
        select $"{table.Name}: {string.Join(' ', cells.Order(StringComparer.Ordinal))}");

    public Sample With(string table, string text) => WithFile($"{table}.csv", Encoding.UTF8.GetBytes(text));

    public Sample WithFile(string name, byte[] bytes) => new(new Dictionary<string, byte[]>(files) { [name] = bytes });

    public Sample Without(params string[] tables) =>
        new(files.Where(file => !tables.Contains(Path.GetFileNameWithoutExtension(file.Key))).ToDictionary());

    public Sample Adding(string table, string row) => With(table, $"{TextOf(table)}\n{row}");

    public Sample Replacing(string table, string old, string replacement)
    {
        Assert.Contains(old, TextOf(table), StringComparison.Ordinal);
        return With(table, TextOf(table).Replace(old, replacement));
    }

    public ScenarioInput Load() => ScenarioReader.Load(TableSet.Load(Files));

    /// <summary>The clean tables. The test fails on any problem, a warning too.</summary>
    public TableSet Tables()
    {
        var input = Load();
        Assert.Empty(input.Problems);
        return input.Tables;
    }

    public string[] Column(string table, string column) => [.. Tables()[table].Values(column)];

    public void ShouldReadAsClean() => Assert.Equal(Dump(Clean.Tables()), Dump(Tables()));

    /// <summary>The one error, which must say these things.</summary>
    public InputProblem Error(params string[] words) => Only(Load().Errors, words);

    /// <summary>The one problem, which must be a warning and say these things.</summary>
    public InputProblem Warning(params string[] words)
    {
        var input = Load();
        Assert.Empty(input.Errors);
        return Only(input.Warnings, words);
    }

    private static InputProblem Only(IReadOnlyList<InputProblem> problems, string[] words)
    {
        Assert.True(problems.Count == 1, $"Not one problem, but:\n{string.Join('\n', problems)}");
        Assert.All(words, word => Assert.Contains(word, problems[0].ToString(), StringComparison.Ordinal));
        Assert.Contains(problems[0].Text.Chinese, letter => letter > '\u4e00');
        return problems[0];
    }

    private string TextOf(string table) => Encoding.UTF8.GetString(files[$"{table}.csv"]);
}

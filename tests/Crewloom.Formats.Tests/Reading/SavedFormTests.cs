using System.Text;

namespace Crewloom.Formats.Tests.Reading;

/// <summary>Each table, saved in each way that people and their programs save text, gives the clean form's result.</summary>
public sealed class SavedFormTests
{
    private static readonly Dictionary<string, Func<string, string>> Layouts = new()
    {
        ["semicolons and decimal commas"] = text => text.Replace(',', ';').Replace('.', ','),
        ["tabs"] = text => text.Replace(',', '\t'),
        ["bars"] = text => text.Replace(',', '|'),
        ["a sep line"] = text => $"sep=;\r\n{text.Replace(',', ';')}",
        ["Windows line ends"] = text => $"{text.Replace("\n", "\r\n")}\r\n",
        ["old Mac line ends"] = text => text.Replace('\n', '\r'),
        ["all quoted"] = text => $"\"{text.Replace(",", "\",\"").Replace("\n", "\"\n\"")}\"",
        ["padded"] = text => text.Replace(",", " ,\u00A0"),
        ["titles"] = text => $"Example Air; March, 2027\n\n制表：排班室\n{text}",
        ["empty rows"] = text => $"\n,,\n{text.Replace("\n", "\n\n,,,\n")}\n\n",
        ["empty columns"] = text => $",{text.Replace(",", ",,").Replace("\n", ",,\n,")},,",
        ["no trailing delimiters"] = text => string.Join('\n', text.Split('\n').Select(line => line.TrimEnd(','))),
        ["a row of totals"] = text => $"{text}\n合计,12",
        ["a repeated header"] = text => $"{text}\n{text.Split('\n')[0]}",
        ["headings in capitals with spaces"] = text => Header(text, header => header.ToUpperInvariant().Replace('_', ' ')),
        ["full-width headings"] = text => Header(text, header => header.Contains("CAP") ? header : FullWidth(header)),
    };

    public static TheoryData<string> LayoutNames => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(LayoutNames))]
    public void EveryTableReadsIn(string layout) =>
        Sample.Texts.Aggregate(Sample.Empty, (sample, table) => sample.With(table.Key, Layouts[layout](table.Value))).ShouldReadAsClean();

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void EveryTableReadsInTheEncoding(string name, bool marked) =>
        Sample.Of(Sample.Texts.Select(table => ($"{table.Key}.csv", Encode(table.Value, name, marked)))).ShouldReadAsClean();

    [Theory]
    [InlineData("gbk", "张伟", "李娜", "王婷婷")]
    [InlineData("gbk", "陶喆", "刘堃", "欧阳鑫")]
    [InlineData("gbk", "A组张", "女", "B")]
    [InlineData("gb18030", "刘䶮", "𠮷田", "张三")]
    [InlineData("windows-1252", "Åsa Öberg", "François", "Gößmann")]
    public void NamesSurviveACodePage(string encoding, string first, string second, string third)
    {
        var text = Sample.Texts["crew"].Replace("Zoë Müller", first).Replace("José", second).Replace("Conceição", third);

        var scenario = Sample.Clean.WithFile("crew.csv", Encode(text, encoding)).Load().Require();

        Assert.Equal([first, second, third], scenario.Crew.Select(person => person.Name));
    }

    [Fact]
    public void AnotherCodePageGetsAWarning() => Sample.Clean
        .WithFile("crew.csv", Encode(Sample.Texts["crew"].Replace("Zoë Müller", "スズキ").Replace("José", "A").Replace("Conceição", "B"), "shift_jis"))
        .Warning("encoding is in doubt");

    [Fact]
    public void MixedEncodingsAreRefusedWithTheirLine() =>
        Sample.Clean.WithFile("crew.csv", [.. Encode(Sample.Texts["crew"], "utf-8"), .. Encode("\n00301,René,SHA,F1", "windows-1252")])
            .Error("crew.csv, row 5", "another encoding");

    [Theory]
    [InlineData("Team Rules.CSV")]
    [InlineData("07_team-rules.csv")]
    [InlineData("team_rules (1).csv")]
    [InlineData("ｔｅａｍ＿ｒｕｌｅｓ.tsv")]
    [InlineData("2027年3月搭配规则.txt")]
    [InlineData("team_rules.xls")]
    [InlineData("Sheet1.csv")]
    public void ATableIsKnownUnderTheName(string file) =>
        Sample.Clean.Without("team_rules").WithFile(file, Encode(Sample.Texts["team_rules"], "utf-8")).ShouldReadAsClean();

    [Fact]
    public void SettingsNeedNoHeader() => Sample.Clean.Replacing("settings", "setting,value\n", "").ShouldReadAsClean();

    [Fact]
    public void IdsMayComeAsExcelTextFormulas() => Sample.Clean.Replacing("pinned", "00101", "=\"00101\"").ShouldReadAsClean();

    [Fact]
    public void AnOpenQuoteIsRefusedRatherThanSwallowingRows() =>
        Sample.Clean.Replacing("limits", "max_block,C10", "max_block,\"C10").Error("limits.csv, row 3", "quotation mark");

    [Fact]
    public void AnUnquotedDecimalCommaIsRefused() => Sample.Clean.Replacing("objectives", "0.5", "0,5").Error("row 3", "more cells than the header");

    [Fact]
    public void ARowWithoutAHeaderIsNotTakenForOne() =>
        Assert.Equal(["pairing", "crew"], Sample.Clean.With("pinned", "P1,00101").Load().Errors.Select(error => error.Column));

    [Fact]
    public void RowsAreNumberedAsASpreadsheetShowsThem() =>
        Sample.Clean.With("limits", "\"A title\non two lines\"\n\nrule,value\n\nmin_rest,long").Error("limits.csv, row 5, column value");

    private static string FullWidth(string text) =>
        string.Concat(text.Select(letter => letter is > ' ' and <= '~' and not ',' ? (char)(letter + 0xFEE0) : letter));

    private static string Header(string text, Func<string, string> change) =>
        text.Split('\n', 2) is [var header, var body] ? $"{change(header)}\n{body}" : text;

    private static byte[] Encode(string text, string name, bool marked = false)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        return [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
    }
}

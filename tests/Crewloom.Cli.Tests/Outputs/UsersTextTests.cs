using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Crewloom.Formats;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Web.Report;

namespace Crewloom.Cli.Tests.Outputs;

/// <summary>A text that looks like a formula, markup or a path stands as every id and name of a scenario, and must stay text.</summary>
public sealed class UsersTextTests
{
    public static TheoryData<string> Texts =>
        ["=1+1", "@SUM(A1)", "<b>x</b>", "</script><b>x</b>", "../a", "a,\"b\";c", "a\nEND:VEVENT", "_x0041_ &amp; {0}"];

    [Theory]
    [MemberData(nameof(Texts))]
    public void InTheWorkbook(string text)
    {
        using var book = new XLWorkbook(new MemoryStream(BytesOf(text, RosterFiles.Workbook)));
        Assert.All(book.Worksheet("Roster").Range("A2:D2").Cells(), cell => Assert.Equal(text, cell.GetText()));
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void InTheCsvFiles(string text)
    {
        var roster = BytesOf(text, RosterFiles.Roster);
        Assert.DoesNotMatch("(?m)(^|,)\"?[=@]", Encoding.UTF8.GetString([.. roster, .. BytesOf(text, RosterFiles.OpenSeats)]));
        var read = Assert.Single(RosterReader.Read(RosterFiles.Roster, roster, null).Assignments);
        Assert.Equal(text.ReplaceLineEndings(" "), read.CrewId.ReplaceLineEndings(" "));
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void InTheReport(string text)
    {
        var html = Encoding.UTF8.GetString(BytesOf(text, RosterFiles.Report));
        Assert.DoesNotContain("<b>x", html);
        var data = JsonSerializer.Deserialize<JsonElement>(Regex.Match(html, "id=\"gantt-data\">(.*?)</script>").Groups[1].Value);
        Assert.Equal(text, data.GetProperty("crew")[0][1].GetString());
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void InACalendarAndItsPath(string text)
    {
        var file = Assert.Single(RosterFiles.Calendars(ResultOf(text)));
        Assert.Matches(@"^calendars/[\w~-]+\.ics$", file.Name);
        Assert.Equal(text, Assert.Single(Ical.Net.Calendar.Load(Encoding.UTF8.GetString(file.ToBytes()))!.Events).Summary);
    }

    [Fact]
    public void CharactersThatXmlCannotHoldDoNotBreakTheWorkbook()
    {
        using var book = new XLWorkbook(new MemoryStream(BytesOf("a\u0001\uFFFFb", RosterFiles.Workbook)));
        Assert.Equal("a\u0001\uFFFFb", book.Worksheet("Roster").Cell("B2").GetText());
    }

    private static byte[] BytesOf(string text, string name) => RosterFiles.Of(ResultOf(text)).Single(file => file.Name == name).ToBytes();

    private static RosterResult ResultOf(string text)
    {
        var settings = new Settings { Period = new DayRange(20_000, 20_006) };
        var start = settings.Calendar.Midnight(20_001);
        var complement = new Complement(text, [new TeamOption(text, [new Seat(text, [text]), new Seat(text, [text])])]);
        var pairing = new Pairing(text, text, complement, Timing.Even(new TimeRange(start, start + 300), settings.Calendar, 120, 300, 120));
        var scenario = new Scenario(new ScenarioParts(settings, [new CrewMember(text, text, Grade.OwnRank(text)) { Name = text }], [pairing]));
        return new RosterResult(Evaluation.Of(scenario, new Roster([new Assignment(text, text)])), Language.English);
    }
}

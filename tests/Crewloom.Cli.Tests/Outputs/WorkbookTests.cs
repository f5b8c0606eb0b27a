using ClosedXML.Excel;
using Crewloom.Formats.Output;
using Crewloom.Formats.Output.Sheets;
using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Testing;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Crewloom.Cli.Tests.Outputs;

public sealed class WorkbookTests
{
    private static readonly Scenario Month = new ScenarioBuilder()
        .Complement("two", "CAP,FO").Crew("007", "CAP").Crew("X", "FO")
        .Trip("P1", "PEK-SHA 2 08:00 2:00, SHA-PEK 4 09:00 2:30", "complement=two")
        .Pairing("P2", "4 15:00", "4 20:00", "3:00", "complement=two")
        .Activity("X", "leave", "10", "12").Limit("max_block", "90:00", "month").Limit("min_rest", "12:00").Build();

    [Theory]
    [InlineData(Language.English, "P1:007/X", "Grid/Roster/Teams/Open seats/Totals/Summary")]
    [InlineData(Language.Chinese, "P1:007/X P2:007", "排班总表/排班表/任务环机组/空缺席位/个人累计/概览/违规")]
    [InlineData(Language.English, "", "Grid/Roster/Teams/Open seats/Totals/Summary")]
    public void ItIsValidOpenXmlWithEverySheet(Language language, string teams, string sheets)
    {
        using var document = SpreadsheetDocument.Open(Write(teams, language), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => $"{error.Path?.XPath}: {error.Description}"));
        using var book = new XLWorkbook(Write(teams, language));
        Assert.Equal(sheets.Split('/'), book.Worksheets.Select(sheet => sheet.Name));
    }

    [Fact]
    public void TheGridShowsAPairingFromReportToReleaseAndLeaveOnItsDays()
    {
        using var book = new XLWorkbook(Write("P1:007/X"));
        var grid = book.Worksheet("Grid");
        string On(string day, int row) => grid.Cell(row, grid.Row(3).Search(day).Single().Address.ColumnNumber).GetString();
        Assert.Equal(["", "P1\n07:00", "→", "→11:30", ""], [On("03-01", 4), On("03-02", 4), On("03-03", 4), On("03-04", 4), On("03-05", 4)]);
        Assert.Equal(["Leave", "Leave", ""], [On("03-10", 5), On("03-11", 5), On("03-12", 5)]);
        Assert.Equal((1, 3), (grid.PageSetup.FirstRowToRepeatAtTop, grid.PageSetup.LastRowToRepeatAtTop));
    }

    [Fact]
    public void IdsAreTextAndTimesAreNumbersThatExcelCanSum()
    {
        using var book = new XLWorkbook(Write("P1:007/X"));
        var list = book.Worksheet("Roster");
        Assert.Equal("007", Under(list, "Crew").GetText());
        Assert.Equal(new DateTime(2027, 3, 2, 7, 0, 0), Under(list, "Start").GetDateTime(), TimeSpan.FromSeconds(1));
        Assert.Equal(4.5, HoursIn(Under(list, "Block")));
    }

    [Fact]
    public void TotalsStandBesideTheirLimits()
    {
        using var book = new XLWorkbook(Write("P1:007/X P2:007"));
        var totals = book.Worksheet("Totals");
        (double, double) HoursAndLimit(string heading) => (HoursIn(Under(totals, heading)), HoursIn(Under(totals, heading).CellRight()));
        Assert.Equal((7.5, 90), HoursAndLimit("Block in a month"));
        Assert.Equal((3.5, 12), HoursAndLimit("Shortest rest"));
        Assert.NotEqual(Under(totals, "Block in a month").Style.Fill.BackgroundColor, Under(totals, "Shortest rest").Style.Fill.BackgroundColor);
    }

    [Theory]
    [InlineData(0, "A")]
    [InlineData(25, "Z")]
    [InlineData(26, "AA")]
    [InlineData(701, "ZZ")]
    [InlineData(702, "AAA")]
    public void ColumnsAreLetteredAsInExcel(int column, string letters) => Assert.Equal(letters, SheetWriter.Letters(column));

    private static double HoursIn(IXLCell cell) => Math.Round(cell.Value.GetUnifiedNumber() * 24, 4);

    private static IXLCell Under(IXLWorksheet sheet, string heading) =>
        sheet.Row(1).CellsUsed().Single(cell => cell.GetString() == heading).CellBelow();

    private static MemoryStream Write(string teams, Language language = Language.English)
    {
        var result = new RosterResult(Evaluation.Of(Month, Notation.RosterOf(teams)), language);
        return new MemoryStream(new OutputFile("", stream => RosterWorkbook.Write(result, stream)).ToBytes());
    }
}

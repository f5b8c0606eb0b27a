using System.Text;
using ClosedXML.Excel;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Formats.Templates;
using Crewloom.Model;

namespace Crewloom.Formats.Tests.Reading;

/// <summary>Scenarios written out, the template among them, and the list of the format that they follow.</summary>
public sealed class WritingTests
{
    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.Chinese)]
    public void AWorkbookAndBackLosesNothing(Language language)
    {
        var tables = Sample.Clean.Replacing("crew", "prior_block", "prior_block,备注,fleet").Replacing("crew", "2:30", "2:30,\"a, \"\"b\"\"\nc\",007")
            .Adding("team_rules", "R3,kind=flight,needs,gender=F & fairness!=no,1,fleet=007").Adding("limits", "max_duty,,60:00,168h")
            .With("notes", "who,what\n甲,1/2").Tables();

        var back = Sample.Empty.WithFile("month.xlsx", TableWriter.Workbook(tables, language)).Tables();

        Assert.Equal(TableWriter.CsvFiles(tables).Select(Text), TableWriter.CsvFiles(back).Select(Text));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("'=1+1", "''=1+1")]
    [InlineData("'t Hart", "'t Hart")]
    [InlineData("-3:30", "-3:30")]
    [InlineData("<b>x</b>", "<b>x</b>")]
    public void ANameStaysTextAndComesBackWhole(string name, string written)
    {
        var tables = Sample.Clean.Tables();
        tables = tables.With(tables["crew"].WithCell(0, "name", name));

        var files = TableWriter.CsvFiles(tables);

        Assert.Contains($"\n00101,{written},SHA", Text(files.Single(file => file.Name == "crew.csv")));
        Assert.Equal(name, Sample.Of(files).Column("crew", "name")[0]);
        Assert.Equal(name, Sample.Empty.WithFile("month.xlsx", TableWriter.Workbook(tables)).Column("crew", "name")[0]);
    }

    [Fact]
    public void ATablesNameNeverDecidesAPath() => Assert.Equal(
        ["___a.csv", "___a 1.csv"], TableWriter.CsvFiles(new([Table.Of("../a", ["x"], []), Table.Of("..\\a", ["x"], [])])).Select(file => file.Name));

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.Chinese)]
    public void TheTemplateSolvesAsItStands(Language language)
    {
        var input = Sample.Empty.WithFile("month.xlsx", Template.Workbook(language)).Load();

        Assert.Empty(input.Problems);
        var evaluation = Solver.Solve(input.Require(), new SolveOptions { Iterations = 20_000, Threads = 1 }).Evaluation;
        Assert.Equal((true, 0), (evaluation.IsLegal, evaluation.OpenSeats));
    }

    [Fact]
    public void TheTemplateHasANoteOnEveryColumnDropDownsAndTextCells()
    {
        using var book = new XLWorkbook(new MemoryStream(Template.Workbook(Language.Chinese)));

        Assert.All(Format.Tables.SelectMany(spec => book.Worksheet(spec.Chinese).Row(1).CellsUsed()), heading => Assert.True(heading.HasComment));
        Assert.Contains("休假,休息", book.Worksheet("活动").Cell("B900").GetDataValidation().Value);
        Assert.Contains("人员", book.Worksheet("活动").Cell("A2").GetDataValidation().Value);
        Assert.Equal("@", book.Worksheet("人员").Cell("A900").Style.NumberFormat.Format);
    }

    [Fact]
    public void NoSpellingStandsForTwoThings()
    {
        var columns = Format.Tables.SelectMany(table => table.Columns).Concat(Format.Settings);
        IEnumerable<Term>[] lists =
            [Format.Tables, Format.Settings, .. Format.Tables.Select(Headings.Terms), .. columns.Select(column => column.Choices)];

        Assert.Empty(lists.SelectMany(terms => terms.SelectMany(term => term.Keys.Distinct()).CountBy(key => key).Where(key => key.Value > 1)));
    }

    [Fact]
    public void TheManualNamesEveryTableColumnAndKeywordInBothLanguages()
    {
        var manual = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "format.md"));
        var columns = Format.Tables.Except(Building.RegulationInput.Tables).SelectMany(table => table.Columns)
            .Concat(Format.Settings.Except(Building.RegulationInput.Settings)).ToList();
        Term[] terms =
            [.. Format.Tables, .. columns, .. columns.Where(column => column.Kind == CellKind.Keyword).SelectMany(column => column.Choices)];

        Assert.Empty(terms.Where(term => !manual.Contains($"`{term.Name}`") || !manual.Contains(term.Chinese)).Select(term => term.Name).ToList());
    }

    private static string Text((string Name, byte[] Bytes) file) => $"{file.Name}\n{Encoding.UTF8.GetString(file.Bytes)}";
}

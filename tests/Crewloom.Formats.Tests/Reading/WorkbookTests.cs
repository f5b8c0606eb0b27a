using System.IO.Compression;
using ClosedXML.Excel;
using Crewloom.Formats.Tables;
using static Crewloom.Formats.Tests.Reading.Workbooks;

namespace Crewloom.Formats.Tests.Reading;

public sealed class WorkbookTests
{
    /// <summary>The sample's limits, activities and pinned, saved by LibreOffice with a title, merged cells, formulas, dates and times.</summary>
    [Theory]
    [InlineData("saved-by-libreoffice.xlsx")]
    [InlineData("saved-by-libreoffice.xls")]
    public void AWorkbookBesideCsvFilesReadsAsTheCleanForm(string name) => Sample.Clean.Without("limits", "activities", "pinned")
        .WithFile(name, File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Reading", "Fixtures", name))).ShouldReadAsClean();

    [Theory]
    [InlineData("[h]:mm", false)]
    [InlineData("h:mm", false)]
    [InlineData("h:mm", true)]
    public void AnExcelTimePassesTwentyFourHours(string format, bool from1904) => Instead("limits", sheet =>
    {
        sheet.Workbook.Use1904DateSystem = from1904;
        Put(
            sheet,
            ["rule", "who", "value", "window"],
            ["min_rest", "", 0.5],
            ["max_block", "C10/C8", 96.5 / 24, "month"],
            ["min_days_off", "", 2, "7d"]);
        sheet.Range("C2:C3").Style.NumberFormat.Format = format;
    }).ShouldReadAsClean();

    [Fact]
    public void MergedCellsAndAHeaderOfTwoTiersAreFilledIn()
    {
        var sample = Instead("activities", sheet =>
        {
            Put(
                sheet,
                ["工号", "类型", "开始", "", "结束", ""],
                ["", "", "日期", "时间", "日期", "时间"],
                ["00102", "休假", new DateTime(2027, 3, 2), new TimeSpan(8, 0, 0), new DateTime(2027, 3, 3), new TimeSpan(18, 0, 0)],
                ["", "", new DateTime(2027, 3, 9), 0.25, new DateTime(2027, 3, 9), "24:00"]);
            Array.ForEach(["A1:A2", "B1:B2", "C1:D1", "E1:F1", "A3:A4", "B3:B4"], range => sheet.Range(range).Merge());
        });

        Assert.Equal(["00102", "00102"], sample.Column("activities", "crew"));
        Assert.Equal(["2027-03-02 08:00", "2027-03-09 06:00"], sample.Column("activities", "start"));
        Assert.Equal(["2027-03-03 18:00", "2027-03-10 00:00"], sample.Column("activities", "end"));
    }

    [Fact]
    public void AnIdStoredAsANumberIsNamedAsTheCause() =>
        Instead("pinned", sheet => Put(sheet, ["pairing", "crew"], ["P1", 101]))
            .Error("month.xlsx, sheet pinned, row 2, column crew", "leading zeros");

    [Fact]
    public void AFormulaWithNoSavedValueIsNotTakenForAnEmptyCell() => Instead("requests", sheet =>
    {
        Put(sheet, ["crew", "request", "weight"], ["00101", "want"]);
        sheet.Cell("C2").FormulaA1 = "2*3";
    }).Error("row 2, column weight", "no saved value");

    [Fact]
    public void AnErrorValueIsNotTakenForAnEmptyCell() =>
        Instead("limits", sheet => Put(sheet, ["rule", "who", "value"], ["min_rest", XLError.NoValueAvailable, 12])).Error("#N/A", "gives an error");

    [Fact]
    public void AWorkbookNamedAsATableMayLeaveItsSheetUnnamed() =>
        Sample.Clean.Without("pinned").WithFile("锁定.xlsx", Book("Data", sheet => Put(sheet, ["pairing", "crew"], ["P1", "00101"])))
            .ShouldReadAsClean();

    [Fact]
    public void AnUnusedSheetGivesWayToAFile() =>
        Sample.Clean.WithFile("month.xlsx", Book("pinned", sheet => Put(sheet, ["pairing", "crew"]))).ShouldReadAsClean();

    [Fact]
    public void ADamagedWorkbookIsOneClearError()
    {
        var whole = TableWriter.Workbook(Sample.Clean.Tables());
        byte[][] damaged = [whole[..(whole.Length / 2)], [], "<html><table>"u8.ToArray(), [0xD0, 0xCF, 0x11, 0xE0, 1, 2, 3]];

        Assert.All(damaged, bytes => Sample.Empty.WithFile("month.xlsx", bytes).Error("month.xlsx", "not an Excel workbook, or it is damaged"));
    }

    [Fact]
    public void AZippedFolderIsRead() => Sample.Empty
        .WithFile("march.zip", Zip([.. Sample.Clean.Files.Select(file => ($"march/{file.Name}", file.Bytes)), ("__MACOSX/._crew.csv", [0, 5, 22])]))
        .ShouldReadAsClean();

    [Theory]
    [InlineData("month.zip")]
    [InlineData("month.xlsx")]
    public void AFileThatUnpacksPastTheLimitIsRefusedUnopened(string name)
    {
        // The central directory states an entry's unpacked size 24 bytes after its signature.
        var bytes = Zip([("crew.csv", "id"u8.ToArray())]);
        BitConverter.TryWriteBytes(bytes.AsSpan(bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), 2_000_000_000);

        Sample.Empty.WithFile(name, bytes).Error("limit of 1000 MB");
    }

    private static Sample Instead(string table, Action<IXLWorksheet> fill) => Sample.Clean.Without(table).WithFile("month.xlsx", Book(table, fill));

    private static byte[] Zip(IEnumerable<(string Name, byte[] Bytes)> files)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return stream.ToArray();
    }
}

using Crewloom.Model;

namespace Crewloom.Formats.Tests.Reading;

/// <summary>Tables laid out as Tables 2 to 5 of Gong et al. (2022) are printed, and as another system exports them.</summary>
public sealed class PaperTableTests
{
    private static readonly Sample Printed = Sample.Empty
        .With("设置", "设置项,值\n开始日期,2022年1月20日\n结束日期,2022/2/19")
        .With("级别", $"级别,岗位\n{Ladder('C', 15, "CAP")}\n{Ladder('F', 8, "FO")}")
        .With("人员", "工号,姓名,基地,级别\n1,甲,Airport1,C15\n2,乙,Airport2,C2\n3,丙,Airport87,F3")
        .With("表2", """
            表2 任务环计划表

            任务环号,机场,开始日期,开始时间,结束日期,结束时间
            1,Airport1,01-22,07:40,01-27,20:15
            2,Airport2,01-27,11:00,02-01,11:50
            .....,.....,.....,.....,.....,.....
            5 951,Airport87,02-10,05:55,02-11,17:05
            """)
        .With("表3", "序号\tCAP\tCAP\tFO\tFO\n1\tC15/C14/C13\tC2/C1\t\t\n2\tC10/C9\t\tF2/F1\tF2/F1")
        .With("表4", "级别,连续休息期/h\nC15 C14 C13,34\nF3、F2、F1,32\n……,……")
        .With("表5 飞时与执勤期规则参数设置", "参数名称/h,值\nC15 C2 月飞时上限,96\nF7 F6 F5 月执勤期上限,180\nC1 7天值勤上限,60");

    [Fact]
    public void PairingsHaveSeparateDatesAndTimesAndNoYear()
    {
        Assert.Equal(["2022-01-22 07:40", "2022-01-27 11:00", "2022-02-10 05:55"], Printed.Column("pairings", "start"));
        Assert.Equal(["2022-01-27 20:15", "2022-02-01 11:50", "2022-02-11 17:05"], Printed.Column("pairings", "end"));
        Assert.Equal(["Airport1", "Airport2", "Airport87"], Printed.Column("pairings", "base"));
    }

    [Fact]
    public void CombinationsHaveANumberAndRepeatedSeats()
    {
        var options = Printed.Load().Require().Pairings[0].Complement.Options;

        Assert.Equal(
            ["1: CAP CAP", "2: CAP FO FO"], options.Select(option => $"{option.Name}: {string.Join(' ', option.Seats.Select(seat => seat.Role))}"));
        Assert.Equal(["complement", "option", "CAP", "CAP", "FO", "FO"], Printed.Tables()["combinations"].Columns);
    }

    [Fact]
    public void BothTablesOfLimitsHold() => Assert.Equal(
        [
            "min_long_rest C15/C14/C13 2040 7d", "min_long_rest F3/F2/F1 1920 7d", "max_block C15/C2 5760 month", "max_duty F7/F6/F5 10800 month",
            "max_duty C1 3600 7d",
        ],
        Printed.Load().Require().Parts.Limits.Select(limit => $"{limit.Kind.Keyword()} {limit.Who} {limit.Value} {limit.Window}"));

    [Fact]
    public void ThePapersMisprintGetsAWarning() => Printed.Adding("表3", "7\tC7\tC4\tF5/F34\tF3/F2").Warning("Did you mean \"F3/F4\"?");

    [Fact]
    public void AnErrorNamesTheHeadingAsItWasWritten()
    {
        Printed.Replacing("表4", "32", "长").Error("表4.csv, row 3, column 连续休息期/h");
        var error = Printed.Replacing("表2", "20:15", "晚").Error("row 4, column 结束日期 + 结束时间");
        Assert.StartsWith("表2.csv，第 4 行，结束日期 + 结束时间 列，值“01-27 晚”：", error.Describe(Language.Chinese));
    }

    [Fact]
    public void AHeadingMergedOverTwoSeatsMayBeSavedAsABlank() =>
        Assert.Equal(Sample.Dump(Printed.Tables()), Sample.Dump(Printed.Replacing("表3", "CAP\tCAP\tFO\tFO", "CAP\t\tFO\t").Tables()));

    [Fact]
    public void TheColumnsTableMapsAnotherSystemsFile()
    {
        var sample = Mapped("DptrStn");

        Assert.Equal(["2027-03-12 23:10", "2027-03-13 10:25"], sample.Column("flights", "departure"));
        Assert.Equal([("FA2", "SHA", 90), ("FA3", "PEK", 75)], sample.Load().Require()
            .Parts.Flights.Select(each => (each.Number, each.From, each.Time.Length)));
        Assert.Null(sample.Tables().Find("columns"));
    }

    [Fact]
    public void AMappedHeadingMustExist() => Assert.Contains("\"Origin\" holds it", Mapped("Origin").Load().Errors[0].Text.English);

    private static Sample Mapped(string origin) => Sample.Clean
        .With("Export_7", """
            FltNum,DptrDate,DptrTime,DptrStn,ArrvDate,ArrvTime,ArrvStn,Comp
            FA2,3/12/2027,23:10,SHA,3/13/2027,0:40,PEK,two
            FA3,3/13/2027,10:25,PEK,3/13/2027,11:40,SHA,two
            """)
        .With("columns", $"""
            table,column,heading,source
            flights,flight,FltNum,Export_7.csv
            flights,departure_date,DptrDate
            flights,departure_time,DptrTime
            flights,from,{origin}
            flights,arrival_date,ArrvDate
            flights,arrival_time,ArrvTime
            flights,to,ArrvStn
            flights,complement,Comp
            """);

    private static string Ladder(char letter, int top, string rank) =>
        string.Join('\n', Enumerable.Range(1, top).Reverse().Select(n => $"{letter}{n},{rank}"));
}

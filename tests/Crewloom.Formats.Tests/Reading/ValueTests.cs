namespace Crewloom.Formats.Tests.Reading;

/// <summary>Durations, numbers, keywords, lists and selectors as people write them.</summary>
public sealed class ValueTests
{
    [Theory]
    [InlineData("96", "96:00")]
    [InlineData("96.5", "96:30")]
    [InlineData("96,5", "96:30")]
    [InlineData("96:30:00", "96:30")]
    [InlineData("９６：３０", "96:30")]
    [InlineData("96h30", "96:30")]
    [InlineData("96.5 hours", "96:30")]
    [InlineData("96小时30分", "96:30")]
    [InlineData("4 days, 0:30:00", "96:30")]
    [InlineData("5790 min", "96:30")]
    [InlineData("96.33", "96:20")]
    [InlineData("1,000.5", "1000:30")]
    [InlineData("1 000", "1000:00")]
    public void ADurationMayBeWritten(string text, string clean) =>
        Assert.Equal(clean, Sample.Clean.Replacing("limits", "96:30", $"\"{text}\"").Column("limits", "value")[1]);

    [Theory]
    [InlineData("96:75", "not a duration")]
    [InlineData("-5", "at least 0:00")]
    [InlineData("1e30", "not a duration")]
    [InlineData("4.02083333333333", "Excel time 96:30")]
    [InlineData("1,000", "decimal_mark")]
    [InlineData("#REF!", "formula gives an error")]
    [InlineData("########", "Widen the column")]
    public void WhatIsNoDurationIsRefused(string text, string cause) =>
        Sample.Clean.Replacing("limits", "96:30", $"\"{text}\"").Error("row 3, column value", cause);

    [Fact]
    public void MinutesGivenAsABareNumberAreRefused() => Sample.Clean.Replacing("settings", "1:00", "60").Error("A bare number is hours");

    [Fact]
    public void AHeadingOrASettingMayNameMinutesAsItsUnit() => Sample.Clean.Replacing("settings", "report_time,1:00", "report_time (min),60")
        .Replacing("activities", "block", "飞时（分钟）").Replacing("activities", "5:30", "330").ShouldReadAsClean();

    [Theory]
    [InlineData("1,250", "0,5", "", "1.25")]
    [InlineData("1.250", "0,5", "", "1250")]
    [InlineData("1,250", "0.5", "", "1250")]
    [InlineData("1,250", "1", "comma", "1.25")]
    [InlineData("1,250", "1", "point", "1250")]
    [InlineData("1.250,5", "1", "", "1250.5")]
    [InlineData("50%", "1", "", "0.5")]
    public void TheColumnOrTheSettingDecidesTheDecimalMark(string weight, string other, string setting, string clean) => Assert.Equal(
        clean,
        Sample.Clean.With("objectives", $"term;weight\ndowngrades;{weight}\ncrew_hours;{other}").Adding("settings", $"decimal_mark,{setting}")
            .Column("objectives", "weight")[0]);

    [Fact]
    public void APointBeforeThreeDigitsIsAmbiguousOnlyBetweenSemicolons()
    {
        Sample.Clean.With("objectives", "term;weight\ndowngrades;1.250").Error("ambiguous", "decimal_mark");
        Assert.Equal(1.25, Sample.Clean.With("objectives", "term,weight\ndowngrades,1.250").Load().Require().Parts.Objectives.Downgrades);
    }

    [Fact]
    public void HoursOnTypeMayHaveTheirThousandsMarked() => Sample.Clean.Replacing("crew", "9200", "\"9,200\"").ShouldReadAsClean();

    [Theory]
    [InlineData("Y", "N")]
    [InlineData("TRUE", "False")]
    [InlineData("是", "否")]
    [InlineData("1", "0")]
    [InlineData("√", "无")]
    public void YesAndNoMayBeWritten(string yes, string no) =>
        Sample.Clean.Replacing("legs", "yes", yes).Replacing("crew", ",yes,", $",{yes},").Replacing("crew", ",no,", $",{no},").ShouldReadAsClean();

    [Theory]
    [InlineData("limits", "min_rest", "Min Rest")]
    [InlineData("limits", "month", "每月")]
    [InlineData("limits", "7d", "连续 7 天")]
    [InlineData("limits", "max_block,C10/C8,96:30,month", "C10 C8 月飞时上限,,96:30,")]
    [InlineData("activities", "leave", "年假")]
    [InlineData("objectives", "spread:tag:redeye", "均衡：标签：RedEye")]
    [InlineData("pairings", "P1,SHA,,,,,two", "Ｐ１,sha,,-,N/A,—,Two")]
    [InlineData("pairings", ",two,", ",,")]
    [InlineData("legs", "P1", "p1")]
    [InlineData("crew", "C8,plateau,M", "c8,Plateau,男")]
    [InlineData("crew", "plateau/instructor", "plateau、 instructor")]
    [InlineData("team_rules", "type_hours<100", "机型小时 ＜ 100")]
    [InlineData("team_rules", "max_sum,CAP,110,age", "合计上限,cap,110,年龄")]
    public void NamesMayDifferInLanguageCaseWidthAndSpaces(string table, string clean, string written) =>
        Sample.Clean.Replacing(table, clean, written).ShouldReadAsClean();

    [Theory]
    [InlineData("C10 C8", "C10/C8")]
    [InlineData("C10、c8，F1", "C10/C8/F1")]
    [InlineData("C7-C10", "C10/C9/C8/C7")]
    [InlineData("C9 ～ C7", "C9/C8/C7")]
    [InlineData("C1至C8 F1-2", "C8/C7/C1/F2/F1")]
    [InlineData("C9+", "C10/C9")]
    [InlineData("F3及以上", "F4/F3")]
    [InlineData("级别≠C9+ 且 性别=女", "grade!=C10/C9 & gender=F")]
    [InlineData("Age≥59,5", "age>=59.5")]
    [InlineData("工号=00101、00102", "id=00101/00102")]
    [InlineData("全部", "")]
    public void ASelectorMayBeWritten(string text, string clean) => Assert.Equal(
        clean, Sample.Clean.With("limits", $"rule,who,value\nmin_rest,\"{text}\",10").Load().Require().Parts.Limits[0].Who.ToString());

    [Theory]
    [InlineData("C7-C9", "C8")]
    [InlineData("C2+", "C10/C8")]
    public void WithoutAGradesTableRangesGoByNumber(string text, string clean) => Assert.Equal(
        clean,
        Sample.Clean.Without("grades", "team_rules").With("combinations", $"option,CAP,FO\n1,{text},F2\n2,C10,F2")
            .Replacing("pairings", "two", "").Column("combinations", "CAP")[0]);

    [Fact]
    public void AnOpenRangeAgainstTheNumbersGetsAWarning() =>
        Sample.Clean.Replacing("grades", "F4,FO,\nF3,FO,\nF2,FO,\nF1,FO,", "F1,FO,\nF2,FO,\nF3,FO,").Adding("limits", "min_rest,F2+,13:00,")
            .Warning("F2+ is read as F1/F2");

    [Theory]
    [InlineData("examiner=yes", "Y", "是", "no", "00101 00102")]
    [InlineData("examiner=a320", "A320", "B737", "a320", "00101 00201")]
    [InlineData("examiner>1", "\"1,5\"", "\"0,5\"", "-", "00101")]
    public void AFreeColumnIsReadAsItsSelectorUsesIt(string selector, string first, string second, string third, string selected)
    {
        var scenario = Sample.Clean.With("limits", $"rule,who,value\nmin_rest,{selector},10").Without("team_rules")
            .With("crew", $"id,base,grade,Examiner\n00101,SHA,C10,{first}\n00102,SHA,C8,{second}\n00201,SHA,F2,{third}").Load().Require();

        Assert.Equal(selected, string.Join(' ', scenario.Crew.Where(person => scenario.Parts.Limits[0].Who.Selects(person, 0))));
    }
}

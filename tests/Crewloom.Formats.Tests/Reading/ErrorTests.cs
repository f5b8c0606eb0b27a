using System.Text;

namespace Crewloom.Formats.Tests.Reading;

/// <summary>Each fault gives one error, with its place, its value and its cause, and no errors that merely follow from it.</summary>
public sealed class ErrorTests
{
    [Theory]
    [InlineData("crew", "00301,,SHA,C1O", "grade", "Did you mean \"C10\"?")]
    [InlineData("crew", "00102,,SHA,C8", "id", "row 3 has it already")]
    [InlineData("crew", "00301,,,C8", "base", "empty")]
    [InlineData("crew", "00301,,SHA,C8,,,2071-01-01", "birth_date", "after the period")]
    [InlineData("crew", "00301,,SHA,C8,,,,many", "type_hours", "not a number")]
    [InlineData("crew", "00301,,SHA,C8,,,,,80", "fte", "at most 2")]
    [InlineData("crew", "00301,,SHA,C8,,,,,,maybe", "fairness", "yes or no")]
    [InlineData("crew", "1.23457E+11,,SHA,C8", "id", "rounded number")]
    [InlineData("grades", "C0,CAP,F9", "covers", "Unknown grade")]
    [InlineData("pairings", "P3,SHA,,2027-03-20 09:00,2027-03-20 08:00,,two", "end", "not after the start, 2027-03-20 09:00")]
    [InlineData("pairings", "P3,SHA,,2027-03-20 09:00,2027-03-20 09:00,,two", "end", "not after the start")]
    [InlineData("pairings", "P3,SHA,,2037-03-20 08:00,2037-03-20 09:00,,two", "start", "limit of 731 days")]
    [InlineData("pairings", "P3,SHA,,,,,two", "id", "no legs, and no start")]
    [InlineData("pairings", "P3,SHA,,2027-03-20 08:00,2027-03-20 09:00,,tow", "complement", "Did you mean \"two\"?")]
    [InlineData("pairings", "P3,SHA,stanby,2027-03-20 08:00,2027-03-20 09:00,,two", "kind", "Did you mean \"standby\"?")]
    [InlineData("legs", "P9,1,XX3,SHA,PEK,2027-03-15 08:00,2027-03-15 10:15", "pairing", "Unknown pairing")]
    [InlineData("legs", "P1,1,XX2,PEK,SHA,2027-03-14 11:20,2027-03-14 13:35", "departure", "before the one in row 3 arrives")]
    [InlineData("legs", "P1,1,XX3,SHA,PEK,2027-03-15,2027-03-15 10:15", "departure", "not a date and time")]
    [InlineData("combinations", "two,3,,,", "option", "0 seats")]
    [InlineData("combinations", "two,3,CPA,,FO", "CAP", "Did you mean \"CAP\"?")]
    [InlineData("team_rules", "R3,,at_most,type_huors<100,1", "who", "Did you mean \"type_hours\"?")]
    [InlineData("team_rules", "R3,,at_most,id=00101/00999,1", "who", "Unknown crew member \"00999\"")]
    [InlineData("team_rules", "R3,,at_most,age>old,1", "who", "not a selector")]
    [InlineData("team_rules", "R3,,at_most,<60,1", "who", "not a selector")]
    [InlineData("team_rules", "R3,,at_most,gender=,1", "who", "not a selector")]
    [InlineData("team_rules", "R3,,at_most,base>1,1", "who", "holds no numbers")]
    [InlineData("team_rules", "R3,fleet=A320,at_most,,1", "pairings", "Unknown column \"fleet\"")]
    [InlineData("team_rules", "R3,,at_least,CAP,1.5", "value", "whole number")]
    [InlineData("team_rules", "R3,,max_sum,CAP,100,", "with", "empty")]
    [InlineData("limits", "max_block,C16,90:00,month", "who", "Unknown grade \"C16\"")]
    [InlineData("limits", "max_block,C7-C16,90:00,month", "who", "Unknown grade \"C7-C16\"")]
    [InlineData("limits", "max_block,,90:00,", "window", "needs a window")]
    [InlineData("limits", "max_block,,90:00,0d", "window", "needs a window")]
    [InlineData("limits", "max_block,,90:00,99999d", "window", "at most 731 days")]
    [InlineData("limits", "min_days_off,,1,168h", "window", "needs a window")]
    [InlineData("limits", "max_crew_at_work,,5,month", "window", "not a date")]
    [InlineData("activities", "101,leave,2027-03-02 00:00,2027-03-03 00:00", "crew", "stripped the leading zeros from \"00101\"")]
    [InlineData("activities", "00101,holiday,2027-03-02 00:00,2027-03-03 00:00", "kind", "Use one of: leave, off")]
    [InlineData("requests", "00101,want,,,redeye,-1", "weight", "at least 0")]
    [InlineData("requests", "00101,off,,2027-03-03 00:00", "start", "empty")]
    [InlineData("objectives", "spread:blok,1", "term", "Did you mean \"spread:block\"?")]
    [InlineData("objectives", "spread:block,2", "term", "duplicate")]
    [InlineData("objectives", "downgrades,Infinity", "weight", "not a number")]
    [InlineData("qualifications", "00101,EN4,2027-03-02,2027-03-01", "until", "expires before it starts")]
    [InlineData("settings", "time_zone,Asia/Shangai", "value", "Did you mean \"Asia/Shanghai\"?")]
    [InlineData("settings", "regulaton,ccar-121", "setting", "Did you mean \"regulation\"?")]
    [InlineData("settings", "fairness_groups,base/rnak", "value", "Did you mean \"rank\"?")]
    [InlineData("settings", "start,2027-03-02", "setting", "duplicate")]
    [InlineData("pinned", "P2,00201", "pairing", "Pinned work breaks a rule: qualification")]
    public void ABadRowIsNamed(string table, string row, string column, string cause)
    {
        var error = Sample.Clean.Adding(table, row).Error(cause);

        Assert.Equal(($"{table}.csv", table, Sample.Texts[table].Split('\n').Length + 1, column), (error.File, error.Table, error.Row, error.Column));
    }

    [Theory]
    [InlineData("crew", "qualifications,", "qualifcations,", "Did you mean \"qualifications\"?")]
    [InlineData("crew", "grade,", "grdae,", "Did you mean \"grade\"?")]
    [InlineData("crew", "id,", "person,", "The column \"id\" is missing")]
    [InlineData("crew", "gender,", "级别,", "given twice")]
    [InlineData("limits", "who,", "whom,", "Did you mean \"who\"?")]
    [InlineData("settings", "start,2027-03-01\n", "", "\"start\" is required")]
    [InlineData("settings", "2027-03-31", "2027-02-28", "ends before its start")]
    [InlineData("settings", "2027-03-31", "2037-03-31", "the limit is 731")]
    [InlineData("limits", "96:30", "2:00", "Pinned work breaks a rule: max_block")]
    public void ABadHeadingOrSettingIsNamed(string table, string good, string bad, string cause) =>
        Sample.Clean.Replacing(table, good, bad).Error(cause);

    [Fact]
    public void AllErrorsComeAtOncePinnedWorkAmongThem()
    {
        var errors = Sample.Clean.Adding("crew", "00102,,SHA,C8\n00301,,SHA,C99").Adding("limits", "min_rest,,long")
            .Adding("pinned", "P2,00201").Load().Errors;

        Assert.Equal([("crew", 5), ("crew", 6), ("limits", 5), ("pinned", 3)], errors.Select(error => (error.Table, error.Row)));
    }

    [Fact]
    public void ZerosStrippedFromTheCrewTableAreNamedToo() =>
        Sample.Clean.Without("activities").Replacing("crew", "00101", "101").Error("pinned.csv", "stripped the leading zeros from \"00101\"");

    [Theory]
    [InlineData("settings")]
    [InlineData("crew")]
    [InlineData("pairings")]
    [InlineData("combinations")]
    public void AMissingTableIsOneError(string table) => Sample.Clean.Without(table).Error($"no {table} table");

    [Theory]
    [InlineData("limits", "limts")]
    [InlineData("crew", "cerw")]
    public void AMisspeltTableIsAnErrorRatherThanIgnored(string table, string file) =>
        Sample.Clean.Without(table).With(file, Sample.Texts[table]).Error($"Did you mean \"{table}\"?");

    [Fact]
    public void ATableGivenTwiceIsRefused() => Sample.Clean.With("人员", Sample.Texts["crew"]).Error("given twice", "crew.csv");

    [Theory]
    [InlineData("pairings", "P1,SHA,,,,,", "P1,SHA,,,,4:30,", "disagrees with the legs, which give 2:15")]
    [InlineData("pairings", "P1,SHA,,,", "P1,SHA,,2027-03-14 08:00,", "which give 2027-03-14 07:00")]
    [InlineData("pairings", "03-18 07:00,2027-03-19", "05-18 07:00,2027-05-19", "outside the period")]
    [InlineData("pairings", "9:30", "570", "more than the 33:30")]
    [InlineData("pairings", "plateau", "plataeu", "Did you mean \"plateau\"?")]
    [InlineData("pairings", "P2,SHA", "P2,SHE", "Unknown base")]
    [InlineData("crew", "José,SHA", "José,SHA.", "No pairing starts there")]
    [InlineData("crew", "prior_block", "prior_nights", "not carried into any measure")]
    [InlineData("team_rules", "redeye", "red-eye", "Did you mean \"redeye\"?")]
    [InlineData("crew", "type_hours", "total_time", "No row of crew has a type_hours")]
    [InlineData("crew", "birth_date", "joined", "No row of crew has a birth_date")]
    [InlineData("limits", "12:00,", "12:00,month", "window is ignored")]
    [InlineData("legs", "flight", "aircraft", "This column is not used")]
    [InlineData("settings", "report_time", "author", "not a setting")]
    public void WhatIsDoubtfulGetsAWarning(string table, string good, string doubtful, string cause) =>
        Sample.Clean.Replacing(table, good, doubtful).Warning(cause);

    [Fact]
    public void ATablePutAsideIsNotRead()
    {
        var sample = Sample.Clean.Without("limits").With("limits old", Sample.Texts["limits"]);

        sample.Warning("is not used", "Did you mean \"limits\"?");
        Assert.Empty(sample.Load().Require().Parts.Limits);
    }

    [Fact]
    public void AFloodOfErrorsIsCounted()
    {
        var errors = Sample.Clean.Adding("pinned", string.Join('\n', Enumerable.Range(0, 1000).Select(n => $"P1,X{n}"))).Load().Errors;

        Assert.Equal((201, "800 more problems here are not listed."), (errors.Count, errors[^1].Text.English));
    }

    [Fact]
    public void SizesPastTheLimitsAreRefused()
    {
        static string Repeat(string text, int times) => new StringBuilder().Insert(0, text, times).ToString();

        Sample.Clean.With("pinned", $"pairing,crew{Repeat(",x", 500)}").Error("limit of 500 columns");
        Sample.Clean.With("pinned", $"pairing,crew\nP1,{Repeat("9", 40_000)}").Error("limit of 32767 characters");
        Sample.Clean.With("pinned", Repeat("a\n", 2_000_002)).Error("limit of 2000000 rows");
        Sample.Clean.With("combinations", $"complement,option{Repeat(",CAP", 41)}\ntwo,1{Repeat(",CAP", 41)}").Error("41 seats", "to 40");
        Sample.Of(Enumerable.Range(0, 201).Select(n => ($"{n}.csv", Array.Empty<byte>()))).Error("limit of 200");
    }

    [Fact]
    public void DamagedTablesGiveProblemsAndNeverAnException()
    {
        string[] junk =
            ["", "\"", ",", "\n", "-", "/", "&", "=", "<", ":", "+", "0", "99999999999", "1e308", "NaN", "月", "\0", "2027-03-14", "C7-", "٣"];
        var (random, refused) = (new Random(4), 0);
        for (var run = 0; run < 600; run++)
        {
            var (table, text) = Sample.Texts.ElementAt(random.Next(Sample.Texts.Count));
            for (var edit = random.Next(3); edit >= 0; edit--)
            {
                var at = random.Next(text.Length);
                text = text[..at] + junk[random.Next(junk.Length)] + text[Math.Min(text.Length, at + random.Next(6))..];
            }

            var input = Sample.Clean.With(table, text).Load();
            Assert.Equal(input.Scenario is null, input.Errors.Count > 0);
            refused += input.Scenario is null ? 1 : 0;
        }

        Assert.InRange(refused, 300, 599);
    }
}

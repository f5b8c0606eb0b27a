using Crewloom.Formats.Building;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using NodaTime;

namespace Crewloom.Formats.Cleaning;

/// <summary>Cleans <c>settings</c>, which come first because they say how to read the rest.</summary>
internal static class SettingsCleaner
{
    public static void Clean(Draft draft, CellCleaner cells)
    {
        var names = draft.Column("setting");
        var inMinutes = names.Filled.Where(row => Headings.IsMinutes(Headings.Split(names[row]).Remark)).ToHashSet();
        names.Map(text => (Format.Settings.Find(text) ?? Format.Settings.Find(Headings.Split(text).Name))?.Name ?? text);
        ReportUnknown(names);
        Column ValueOf(ColumnSpec setting) => draft.Column("value").Where(row => draft.Cell(row, "setting") == setting.Name);

        draft.Column("value").Where(inMinutes.Contains).Map(text => text.All(char.IsAsciiDigit) ? $"{text} min" : text);
        foreach (var setting in SettingSpecs.Conventions)
        {
            cells.Clean(ValueOf(setting), setting);
        }

        cells.Conventions = ReadConventions(draft);
        var given = Format.Settings.Where(setting => names.Texts.Contains(setting.Name)).ToList();
        given.ForEach(setting => cells.Clean(ValueOf(setting), setting));
        var dates = given.Where(setting => setting.Kind == CellKind.Date).Select(setting => setting.Name).ToList();
        DateColumns.Clean([(draft.Column("value").Where(row => dates.Contains(draft.Cell(row, "setting"))), CellKind.Date)], cells.Conventions);

        var clean = new TableSet([draft.ToTable()]);
        cells.Conventions = cells.Conventions with
        {
            Period = (CleanText.Date(clean.Setting("start")), CleanText.Date(clean.Setting("end"))) is (int first, int last)
                ? new DayRange(first, last)
                : null,
            Zone = DateTimeZoneProviders.Tzdb.GetZoneOrNull(clean.Setting("time_zone")) ?? DateTimeZoneProviders.Tzdb[Settings.DefaultZone],
        };
    }

    /// <summary>Leaves out the settings that would make cells already cleaned be read wrongly a second time.</summary>
    public static Table WithoutSpent(Table settings) => settings.Where(row => settings.Cell(row, "setting") is not ("decimal_mark" or "leg_times"));

    private static Conventions ReadConventions(Draft draft)
    {
        var settings = new SettingsReader(draft.ToTable(), draft.Problems);
        return new Conventions
        {
            DateOrder = settings["date_order"].Keyword<DateOrder>(),
            DecimalMark = settings["decimal_mark"].Keyword<DecimalMark>(),
            EndDates = settings["end_dates"].Keyword<EndDates>(),
            LegTimes = settings["leg_times"].Keyword<LegTimes>() ?? LegTimes.Scenario,
        };
    }

    private static void ReportUnknown(Column names)
    {
        var absent = Format.Settings.Where(setting => !names.Texts.Contains(setting.Name)).ToList();
        foreach (var row in names.Filled.Where(row => Format.Settings.Find(names[row]) is null))
        {
            var meant = Spelling.Nearest(names[row], absent.SelectMany(setting => new[] { setting.Name, setting.Chinese }));
            var guess = Vocabulary.DidYouMean(meant);
            names.Report(meant is null ? Severity.Warning : Severity.Error, row, meant is null
                ? new("This is not a setting of the format, and is not used.", "这不是本格式的设置项，未被使用。")
                : new($"Unknown setting.{guess.English} Correct it, or delete the row.", $"无法识别该设置项。{guess.Chinese}请更正，或删除该行。"));
        }
    }
}

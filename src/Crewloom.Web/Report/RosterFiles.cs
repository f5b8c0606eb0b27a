using Crewloom.Formats.Output;
using Crewloom.Formats.Output.Sheets;

namespace Crewloom.Web.Report;

/// <summary>Every file that is handed on with a roster. They may be written at the same time.</summary>
internal static class RosterFiles
{
    public const string Roster = "roster.csv";
    public const string OpenSeats = "open-seats.csv";
    public const string Summary = "summary.json";
    public const string Workbook = "roster.xlsx";
    public const string Report = "report.html";
    public const string CalendarFolder = "calendars";

    public static IReadOnlyList<string> Names { get; } = [Roster, Workbook, Report, OpenSeats, Summary];

    /// <summary>In the order of <see cref="Names"/>: the roster itself, which must not be lost, and then the slowest.</summary>
    public static IReadOnlyList<OutputFile> Of(RosterResult result) =>
    [
        OutputFile.Table(Roster, Columns.Roster(result.Scenario.Calendar), () => result.Seats.Taken),
        new(Workbook, stream => RosterWorkbook.Write(result, stream)),
        new(Report, stream => ReportWriter.Write(result, stream)),
        OutputFile.Table(OpenSeats, Columns.OpenSeats(result.Scenario.Calendar), () => result.Seats.Open),
        new(Summary, stream => SummaryJson.WriteSummary(result, stream)),
    ];

    public static IEnumerable<OutputFile> Calendars(RosterResult result) => CalendarNames.Of(result.Scenario.Crew)
        .Select(each => new OutputFile($"{CalendarFolder}/{each.FileName}", stream => CalendarWriter.Write(result, each.Person, stream)));
}

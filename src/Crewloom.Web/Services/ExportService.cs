using System.IO.Compression;
using Crewloom.Formats.Output;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Web.Report;

namespace Crewloom.Web.Services;

/// <summary>A file that the pages offer. One that goes straight to the crew is made only from a legal roster.</summary>
internal sealed record ExportKind(string File, Message Name, bool IsForCrew = false);

/// <summary>Makes the files that the command line writes, from any roster of a plan.</summary>
internal sealed class ExportService(RosterSources sources)
{
    public const string CalendarsFile = "calendars.zip";
    public const string ScenarioFile = "scenario.xlsx";

    public static IReadOnlyList<ExportKind> Kinds { get; } =
    [
        new(RosterFiles.Workbook, new("Workbook", "工作簿")), new(RosterFiles.Report, new("Report", "报告")),
        new(CalendarsFile, new("Calendars", "个人日历"), IsForCrew: true), new(RosterFiles.Roster, new("CSV", "CSV")),
    ];

    public static IReadOnlyList<string> Files { get; } = [.. RosterFiles.Names, CalendarsFile, ScenarioFile];

    public byte[] Export(int plan, string source, string file, Language language)
    {
        var state = sources.Find(plan, source);
        var result = state.ResultIn(language);
        return file switch
        {
            ScenarioFile => TableWriter.Workbook(state.Tables.Set, language),
            CalendarsFile when !state.Evaluation.IsLegal => throw RefusalException.Illegal(
                new("Calendars are made only from a legal roster.", "只有合规的排班表才能导出个人日历。"), state.Evaluation.Violations),
            CalendarsFile => Zip(RosterFiles.Calendars(result)),
            _ => RosterFiles.Of(result).FirstOrDefault(output => output.Name == file)?.ToBytes() ?? throw RefusalException.NotFound(new(
                $"export \"{file}\": choose from {string.Join(", ", Files)}", $"导出文件“{file}”：可选 {string.Join("、", Files)}")),
        };
    }

    private static byte[] Zip(IEnumerable<OutputFile> files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = archive.CreateEntry(file.Name).Open();
                file.Write(entry);
            }
        }

        return bytes.ToArray();
    }
}

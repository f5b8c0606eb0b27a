using Crewloom.Advice;
using Crewloom.Formats.Output;
using Crewloom.Model;

namespace Crewloom.Formats.Advice;

/// <summary>The changes to tell each person: one row for each pairing that they lose or gain, in order of time.</summary>
internal static class ChangeList
{
    public const string FileName = "changes.csv";

    public static OutputFile File(RosterDiff diff)
    {
        var scenario = diff.After.View.Scenario;
        Column<Pairing>[] details = [.. Columns.PlaceAndTime(scenario.Calendar), Columns.Route];
        return new(FileName, stream => Csv.Write(
            stream,
            ["crew", "name", "change", "pairing", .. details.Select(column => column.Key)],
            from line in diff.Lines
            from change in line.Lost.Select(id => (Id: id, Kind: "removed")).Concat(line.Gained.Select(id => (Id: id, Kind: "added")))
                .OrderBy(change => scenario.FindPairing(change.Id)?.Time.Start)
            let pairing = scenario.FindPairing(change.Id)
            select (string[])
            [
                line.CrewId, scenario.FindCrew(line.CrewId)?.Name ?? "", pairing is null ? "cancelled" : change.Kind, change.Id,
                .. details.Select(column => pairing is null ? "" : column.Read(pairing).ToString()),
            ]));
    }
}

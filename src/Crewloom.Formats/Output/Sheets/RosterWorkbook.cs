using Crewloom.Model;

namespace Crewloom.Formats.Output.Sheets;

/// <summary>Writes <c>roster.xlsx</c>. Its flat list is the sheet that reads back as a roster.</summary>
internal static class RosterWorkbook
{
    public static void Write(RosterResult result, Stream stream)
    {
        var (language, calendar) = (result.Language, result.Scenario.Calendar);
        List<Line> lines = [.. result.Evaluation.View.Lines.OrderBy(line => line.Person.Base, StringComparer.Ordinal)];
        var totals = Task.Run(() => TotalsSheet.Measure(result.Evaluation, lines));
        using var book = new XlsxWriter(stream, language == Language.Chinese ? "Microsoft YaHei" : "Calibri");
        new GridSheet(result).AddTo(book, lines);
        ListSheet.Add(book, language, new("Roster", "排班表"), Columns.Roster(calendar), [.. result.Seats.Taken]);
        AddTeams(book, result);
        ListSheet.Add(book, language, Labels.OpenSeats, Columns.OpenSeats(calendar), [.. result.Seats.Open]);
        TotalsSheet.AddTo(book, result, totals.GetAwaiter().GetResult());
        SummarySheet.AddTo(book, result);
        if (!result.Evaluation.IsLegal)
        {
            ListSheet.Add(book, language, Labels.Violations, Columns.Violations(language), result.Evaluation.Violations);
        }

        book.Finish();
    }

    private static void AddTeams(XlsxWriter book, RosterResult result)
    {
        var (pairings, seats) = (result.Scenario.Pairings, result.Seats);
        List<Column<Pairing>> facts =
        [
            Columns.PairingId, .. Columns.PlaceAndTime(result.Scenario.Calendar), Columns.Route, Columns.Complement,
            new(Columns.Option.Key, Columns.Option.Heading, pairing => seats.OptionOf(pairing)),
        ];
        var members = Enumerable.Range(0, pairings.Select(pairing => seats.Of(pairing).Count).DefaultIfEmpty().Max()).Select(place =>
            new Column<Pairing>("seat", new($"Seat {place + 1}", $"席位 {place + 1}"),
                pairing => Describe(result, seats.Of(pairing).ElementAtOrDefault(place))));
        ListSheet.Add(book, result.Language, new("Teams", "任务环机组"), [.. facts, .. members], pairings, (pairing, column) =>
            seats.Of(pairing).ElementAtOrDefault(column - facts.Count) switch
            {
                { Person: null } or { Seat: null } => Look.Bad,
                { IsDowngrade: true } => Look.Warning,
                _ => Look.Body,
            });
    }

    private static string Describe(RosterResult result, SeatRow? seat) => seat switch
    {
        null => "",
        { Person: { } person } =>
            $"{seat.Role} {$"{person.Id} {person.Name}".TrimEnd()} ({person.GradeName}{(seat.IsDowngrade ? " ↓" : "")})".TrimStart(),
        _ => $"{seat.Role} {result.Text(new("open", "空缺"))}",
    };
}

using System.Globalization;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Pairings;

namespace Crewloom.Formats;

/// <summary>A scenario whose pairings have just been built from its flights, as a model and as clean tables.</summary>
internal sealed class PairedScenario(TableSet source, PairingResult result)
{
    public const string UncoveredFile = "uncovered-flights.csv";

    public PairingResult Result => result;

    public Scenario Scenario => result.Scenario;

    public TableSet Tables => field ??= source.With(PairingsTable()).Append(
        "legs", ["pairing", "duty", "flight", "from", "to", "departure", "arrival", "deadhead"],
        from pairing in result.Pairings
        from leg in pairing.Timing.Legs
        let deadhead = leg.IsDeadhead ? "yes" : ""
        select new[] { pairing.Id, leg.DutyLabel, leg.Flight, leg.From, leg.To, Time(leg.Time.Start), Time(leg.Time.End), deadhead });

    /// <summary>The figures, then the uncovered flights by reason.</summary>
    public IReadOnlyList<Message> Summary
    {
        get
        {
            var (flights, built, left) = (Scenario.Parts.Flights.Count, result.Pairings.Count, result.Uncovered.Count);
            var (paid, block) = (Hours(result.PaidHours), Hours(result.Pairings.Sum(pairing => pairing.BlockHours)));
            return
            [
                new($"Flights: {flights}. Pairings built: {built}. Uncovered flights: {left}.",
                    $"航班 {flights} 个，生成任务环 {built} 个，未覆盖航班 {left} 个。"),
                new($"Paid hours: {paid}, for {block} block hours. Deadheads: {result.Deadheads}.",
                    $"计薪 {paid} 小时，飞行时间 {block} 小时，置位 {result.Deadheads} 段。"),
                .. result.Uncovered.GroupBy(flight => flight.Reason).OrderBy(alike => alike.Key)
                    .Select(alike => Describe(alike.First(), alike.Count())),
            ];
        }
    }

    /// <summary>Whether the scenario has flights and no pairing that flies; standby and training may be given beside flights.</summary>
    public static bool IsNeeded(Scenario scenario) =>
        scenario.Parts.Flights.Count > 0 && scenario.Pairings.All(pairing => pairing.Kind != PairingKind.Flight);

    public static PairedScenario Build(TableSet tables, Scenario scenario, PairingOptions options, CancellationToken cancellation = default) =>
        new(tables, PairingBuilder.Build(scenario, options, cancellation));

    public byte[] UncoveredCsv(Language language) => Csv.ToBytes(
        ["flight", "from", "to", "departure", "arrival", "reason", "explanation"],
        from uncovered in result.Uncovered
        let flight = uncovered.Flight
        select new[]
        {
            flight.Number, flight.From, flight.To, Time(flight.Time.Start), Time(flight.Time.End), uncovered.Reason.Keyword(),
            uncovered.Explanation.In(language),
        });

    private static string Hours(double hours) => hours.ToString("F1", CultureInfo.InvariantCulture);

    private Message Describe(UncoveredFlight example, int count)
    {
        var (reason, flight) = (example.Reason.Keyword(), $"{example.Number} {Time(example.Flight.Time.Start)}");
        return new($"{reason}: {count}, such as {flight}. {example.Explanation.English}",
            $"{reason}：{count} 个，例如 {flight}。{example.Explanation.Chinese}");
    }

    private string Time(int minute) => CleanText.Of(minute, Scenario.Calendar);

    private Table PairingsTable()
    {
        List<(string Name, Func<Pairing, string> Cell)> columns =
        [
            ("id", pairing => pairing.Id),
            ("base", pairing => pairing.Base),
            ("complement", pairing => pairing.Complement.Name),
            ("requires", pairing => string.Join('/', pairing.Requires)),
            ("tags", pairing => string.Join('/', pairing.Tags)),
        ];
        if (result.Pairings.Any(pairing => pairing.RestFacility is not null))
        {
            columns.Add(("rest_facility", pairing => $"{pairing.RestFacility}"));
        }

        return source["pairings"].Append(
            columns.Select(column => column.Name), result.Pairings.Select(pairing => columns.Select(column => column.Cell(pairing))));
    }
}

using System.Runtime.CompilerServices;
using Crewloom.Formats;
using Crewloom.Formats.Checks;
using Crewloom.Formats.Output;
using Crewloom.Formats.Ssim;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Web.Store;

namespace Crewloom.Web.Services;

/// <summary>A scenario's clean tables, the scenario that they make, and their stored form.</summary>
internal sealed class PlanTables
{
    private static readonly string[] BuiltTables = ["pairings", "legs"];

    // An edit hands most tables on as they are, and they need not be packed again.
    private static readonly ConditionalWeakTable<Table, BlobRow> Packed = [];

    private readonly Lazy<Notice?> _leftOut;

    private PlanTables(TableSet set, Scenario scenario, IReadOnlyList<InputProblem> warnings, string? key = null)
    {
        (Set, Scenario, Warnings) = (set, scenario, warnings);
        _leftOut = new(FindLeftOut);
        Key = key ?? Index().Key;
    }

    public TableSet Set { get; }

    public Scenario Scenario { get; }

    public IReadOnlyList<InputProblem> Warnings { get; }

    public string Key { get; }

    public IEnumerable<BlobRow> Blobs => Set.All.Select(Pack).Append(Index());

    public IReadOnlyList<PoolBalance> Supply => field ??= SupplyAndDemand.Of(Scenario);

    /// <summary>What is sure to go wrong, as far as can be told without solving.</summary>
    public IReadOnlyList<Notice> Findings => field ??=
        [.. Validation.Of(Scenario).Notices.Select(each => each.Notice).Append(LeftOut).OfType<Notice>()];

    /// <summary>The scheduled flights that no pairing operates, if any. They have no seats, so cover says nothing of them.</summary>
    public Notice? LeftOut => _leftOut.Value;

    public Roster PinnedRoster => new(Scenario.Parts.Pinned);

    public bool NeedsPairings => PairedScenario.IsNeeded(Scenario);

    public static PlanTables Check(TableSet set, bool checkPins = true, string? key = null)
    {
        var input = ScenarioReader.Load(set, checkPins);
        return new PlanTables(input.Tables, input.Scenario ?? throw RefusalException.BadInput(input.Problems), input.Warnings, key);
    }

    // Pins are not checked here: a stored plan must open even where they have come to break a rule.
    public static PlanTables Read(string key, Func<string, byte[]> data) => Check(new TableSet(
        from entry in Blob.Read<OrderedDictionary<string, string>>(data(key))
        let rows = Blob.Read<string[][]>(data(entry.Value))
        select Table.Of(entry.Key, rows[0], rows.Skip(1))), checkPins: false, key);

    public static bool AreEqual(Table first, Table second) => Pack(first).Key == Pack(second).Key;

    /// <summary>Pinned work that breaks a rule by itself leaves no legal roster to search for.</summary>
    public void RequireLegalPins()
    {
        if (Evaluation.Of(Scenario, PinnedRoster).Violations is [var first, ..])
        {
            throw RefusalException.Conflict(new(
                $"Pinned work breaks a rule. Unpin it and solve again. {first.Describe(Language.English)}",
                $"锁定的任务违反规则，请解除锁定后重新求解。{first.Describe(Language.Chinese)}"));
        }
    }

    /// <summary>New flights without pairings of their own make the old flying pairings void, and the pins on them.</summary>
    public PlanTables Replacing(TableSet given)
    {
        var hasFlights = given["flights"].Rows.Count > 0 || given.Find(SsimFile.TableName) is not null;
        var kept = hasFlights && given["pairings"].Rows.Count == 0 ? WithoutFlying().Without("flights") : Set;
        return Check(new TableSet(given.All.Aggregate(kept, (set, table) => set.With(table)).All) { Problems = given.Problems });
    }

    /// <summary>Quick, as pins are set one at a time: no other table is read again.</summary>
    public PlanTables WithPinned(IReadOnlyList<Assignment> pinned)
    {
        var (table, wanted) = (Set["pinned"], pinned.ToHashSet());
        var edited = table.Where(row => wanted.Contains(new(table.Cell(row, "pairing"), table.Cell(row, "crew"))))
            .Append(["pairing", "crew"], pinned.Except(Scenario.Parts.Pinned).Select(each => new[] { each.PairingId, each.CrewId }));
        return new PlanTables(Set.With(edited), new Scenario(Scenario.Parts with { Pinned = pinned }), Warnings);
    }

    public PlanTables WithPairingsOf(PlanTables built) => AreEqual(Set["flights"], built.Set["flights"])
        ? Check(BuiltTables.Aggregate(Set, (set, name) => set.With(built.Set[name])))
        : throw RefusalException.Conflict(
            new("The flights have changed since this run built its pairings. Solve again.", "此次求解生成任务环之后，航班已有变动。请重新求解。"));

    private static BlobRow Pack(Table table) => Packed.GetValue(table, own => Blob.Of(own.Rows.Select(row => row.Cells).Prepend(own.Columns)));

    private Notice? FindLeftOut()
    {
        if (Scenario.Parts.Flights.Count == 0 || NeedsPairings)
        {
            return null;
        }

        var operated = Scenario.Pairings.SelectMany(pairing => pairing.Timing.Legs).Where(leg => !leg.IsDeadhead)
            .Select(leg => (leg.Flight, leg.Time.Start)).ToHashSet();
        List<Message> lines =
        [
            .. from flight in Scenario.Parts.Flights
               where !operated.Contains((flight.Number, flight.Time.Start))
               let name = $"{flight.Number} {flight.From}–{flight.To} {Scenario.Calendar.Format(flight.Time.Start)}"
               select new Message($"{name} is in no pairing.", $"{name} 未编入任务环。"),
        ];
        return lines.Count == 0 ? null : new Notice(new("Flights without a crew", "没有机组的航班"), lines);
    }

    private TableSet WithoutFlying()
    {
        var flying = Scenario.Pairings.Where(pairing => pairing.Kind == PairingKind.Flight).Select(pairing => pairing.Id).ToHashSet();
        return new(Set.All.Select(table => table.Name switch
        {
            "pairings" => table.Where(row => !flying.Contains(table.Cell(row, "id"))),
            "legs" or "pinned" => table.Where(row => !flying.Contains(table.Cell(row, "pairing"))),
            _ => table,
        }));
    }

    private BlobRow Index() => Blob.Of(new OrderedDictionary<string, string>(
        Set.All.DistinctBy(table => table.Name).Select(table => KeyValuePair.Create(table.Name, Pack(table).Key))));
}

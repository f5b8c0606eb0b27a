using System.ComponentModel;
using Crewloom.Formats.Demo;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Web.Store;

namespace Crewloom.Web.Services;

/// <summary>One planning period in the workbench: a scenario, its working roster, and their history.</summary>
internal sealed record Plan(
    int Id,
    string Name,
    bool IsArchived,
    [property: Description("The latest. Every edit must give its number.")] Revision Revision,
    [property: Description("How many versions are published.")] int Versions);

/// <summary>Makes plans, and changes their tables.</summary>
internal sealed class PlanService(Database database, PlanHistory history, PlanEvents events)
{
    /// <summary>The one edited last comes first.</summary>
    public IReadOnlyList<Plan> List() =>
        database.Read(store => store.Plans.ToList().Select(row => Describe(store, row)).OrderByDescending(plan => plan.Revision.At).ToList());

    public Plan Get(int plan) => database.Read(store => Describe(store, store.Plans.Find(plan) ?? throw RefusalException.NoPlan(plan)));

    public Plan Create(string? name, Upload upload, Language language)
    {
        var tables = PlanTables.Check(upload.Tables());
        var month = Clock.FormatDay(tables.Scenario.Period.First)[..7];
        var fallback = upload.Names is [var only]
            ? Path.GetFileNameWithoutExtension(only)
            : new Message($"Roster {month}", $"{month} 排班").In(language);
        var state = new Snapshot(tables, upload.RosterFor(tables.Scenario) ?? tables.PinnedRoster);
        return Get(history.Begin(Named(string.IsNullOrWhiteSpace(name) ? fallback : name), Loaded(upload), state));
    }

    public Plan CreateDemo(Language language)
    {
        var tables = PlanTables.Check(new DemoAirline().Tables());
        var name = new Message("Demo airline (synthetic)", "演示航空（合成数据）").In(language);
        return Get(history.Begin(name, new("Opened the demo", "打开演示数据"), new Snapshot(tables, tables.PinnedRoster)));
    }

    /// <summary>Plans are archived and never deleted, since their published versions must last.</summary>
    public Plan Update(int plan, string? name = null, bool? isArchived = null)
    {
        var updated = database.Write(store =>
        {
            var row = store.Plans.Find(plan) ?? throw RefusalException.NoPlan(plan);
            (row.Name, row.IsArchived) = (Named(name ?? row.Name), isArchived ?? row.IsArchived);
            return Describe(store, row);
        });
        events.Raise(plan);
        return updated;
    }

    /// <summary>Replaces the tables that the files hold, and keeps the others.</summary>
    public Revision Import(int plan, int revision, Upload upload)
    {
        var state = history.Current(plan, revision);
        var tables = state.Tables.Replacing(upload.Tables());
        return history.Append(
            plan, revision, Loaded(upload), new Snapshot(tables, upload.RosterFor(tables.Scenario) ?? Carried(state.Roster, tables)));
    }

    /// <summary>The roster stays as it is, and the checker then shows where it breaks the new rules.</summary>
    public Revision ChangeTables(int plan, int revision, IEnumerable<Table> edited)
    {
        var state = history.Current(plan, revision);
        var changed = edited.Where(table => !PlanTables.AreEqual(table, state.Tables.Set[table.Name])).ToList();
        if (changed.Count == 0)
        {
            return Get(plan).Revision;
        }

        var tables = state.Tables.Replacing(new TableSet(changed));
        var summary = TableChanges.Describe(changed.Select(table => (state.Tables.Set[table.Name], tables.Set[table.Name])));
        return history.Append(plan, revision, summary, new Snapshot(tables, Carried(state.Roster, tables)));
    }

    // Pairings built from a new schedule will reuse the old ids for other flights.
    private static Roster Carried(Roster roster, PlanTables tables) =>
        tables.NeedsPairings ? new(roster.Assignments.Where(each => tables.Scenario.FindPairing(each.PairingId) is not null)) : roster;

    private static Plan Describe(StoreContext store, PlanRow row) => new(
        row.Id, row.Name, row.IsArchived, Revision.Of(PlanHistory.HeadIn(store, row.Id)), store.Versions.Count(version => version.PlanId == row.Id));

    private static string Named(string name) => RefusalException.UnlessShort(name, new("The name", "名称")) is { Length: > 0 } trimmed
        ? trimmed
        : throw new RefusalException(RefusalKind.BadRequest, new("A plan needs a name.", "计划名称不能为空。"));

    private static Message Loaded(Upload upload) => upload.Names.Count > 3
        ? new($"Loaded {upload.Names.Count} files", $"导入 {upload.Names.Count} 个文件")
        : new($"Loaded {string.Join(", ", upload.Names)}", $"导入 {string.Join("、", upload.Names)}");
}

using System.Globalization;
using Crewloom.Formats.Output;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Web.Services;

namespace Crewloom.Web.Ui;

/// <summary>The rules as the planner has typed them and not yet saved. Cells stay text: the scenario's reader judges them.</summary>
internal sealed class RuleDraft
{
    private static readonly string[] LimitColumns = ["rule", "who", "value", "window"];

    private readonly PlanTables _saved;
    private readonly OrderedDictionary<string, (Message Label, string Weight)> _weights = [];
    private TableSet _edits = new([]);

    public RuleDraft(PlanTables saved, int revision)
    {
        (_saved, Revision) = (saved, revision);
        var objectives = saved.Scenario.Parts.Objectives;
        var measures = Enum.GetValues<MeasureKind>().Where(kind => kind != MeasureKind.Tag).Select(kind => new Measure(kind))
            .Concat(saved.Scenario.Pairings.SelectMany(pairing => pairing.Tags).Select(tag => new Measure(MeasureKind.Tag, tag)));
        foreach (var measure in objectives.Spreads.Select(term => term.Measure).Union(measures))
        {
            Offer($"spread:{measure}", Labels.Of(measure), objectives.Spreads.FirstOrDefault(term => term.Measure == measure).Weight);
        }

        Offer("downgrades", new("Each downgrade", "每次降级"), objectives.Downgrades);
        Offer("denied_requests", new("Each denied request", "每项未满足的申请"), objectives.DeniedRequests);
        Offer("crew_hours", new("Each crew hour", "每个机组飞行小时"), objectives.CrewHours);
    }

    /// <summary>The revision on which typing began.</summary>
    public int Revision { get; set; }

    public IReadOnlyList<Table> Edited => _edits.All;

    public Table Limits => Current("limits").Including(LimitColumns);

    public IEnumerable<(string Term, Message Label, string Weight)> Weights => _weights.Select(each => (each.Key, each.Value.Label, each.Value.Weight));

    public string Regulation
    {
        get => _edits.Setting("regulation") is { Length: > 0 } pack ? pack : _saved.Scenario.Settings.Regulation.Pack;
        set => _edits = _edits.With(Current("settings")).WithSetting("regulation", value);
    }

    public void SetLimit(int row, string column, string value) => Keep(Limits.WithCell(row, column, value));

    public void AddLimit() => Keep(Limits.Append(["rule"], [[LimitKind.MaxBlock.Keyword()]]));

    public void RemoveLimit(int row) => Keep(Limits.WithRows(Limits.Rows.Where((_, place) => place != row)));

    // Spreads of no weight are left out. The other terms always stay, since an empty table would mean the default weights.
    public void SetWeight(string term, string weight)
    {
        _weights[term] = (_weights[term].Label, weight.Trim() is { Length: > 0 } given ? given : "0");
        var kept = Weights.Where(each => each.Weight != "0" || !each.Term.StartsWith("spread:", StringComparison.Ordinal));
        Keep(Table.Of("objectives", ["term", "weight"], kept.Select(each => new[] { each.Term, each.Weight })));
    }

    private Table Current(string name) => _edits.Find(name) ?? _saved.Set[name];

    // Rows are numbered afresh, so that an error's row is the one on the page.
    private void Keep(Table table) => _edits = _edits.With(Table.Of(table.Name, table.Columns, table.Rows.Select(row => row.Cells)));

    private void Offer(string term, Message label, double weight) => _weights[term] = (label, weight.ToString(CultureInfo.InvariantCulture));
}

using System.Globalization;
using Crewloom.Formats.Output;
using Crewloom.Formats.Schema;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Web.Services;

namespace Crewloom.Web.Ui;

/// <summary>The rules as the planner has typed them and not yet saved. Cells stay text: the scenario's reader judges them.</summary>
internal sealed class RuleDraft
{
    private static readonly string[] LimitColumns = ["rule", "who", "value", "window"];

    private readonly PlanTables _saved;
    private readonly Table _limits;
    private readonly OrderedDictionary<string, (Message Label, string Weight)> _weights = [];
    private TableSet _edits = new([]);

    public RuleDraft(PlanTables saved, int revision, Language language)
    {
        (_saved, _limits, Revision) = (saved, InWords(saved.Set["limits"].Including(LimitColumns), language), revision);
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

    public Table Limits => _edits.Find("limits") ?? _limits;

    public IEnumerable<(string Term, Message Label, string Weight)> Weights =>
        _weights.Select(each => (each.Key, each.Value.Label, each.Value.Weight));

    public string Regulation
    {
        get => _edits.Setting("regulation") is { Length: > 0 } pack ? pack : _saved.Scenario.Settings.Regulation.Pack;
        set => _edits = _edits.With(_saved.Set["settings"]).WithSetting("regulation", value);
    }

    public static bool IsSpread(string term) => term.StartsWith("spread:", StringComparison.Ordinal);

    public void SetLimit(int row, string column, string value) => Keep(Limits.WithCell(row, column, value));

    public void AddLimit() => Keep(Limits.Append(["rule"], [[LimitKind.MaxBlock.Keyword()]]));

    public void RemoveLimit(int row) => Keep(Limits.WithRows(Limits.Rows.Where((_, place) => place != row)));

    // Spreads of no weight are left out. The other terms always stay, since an empty table would mean the default weights.
    public void SetWeight(string term, string weight)
    {
        _weights[term] = (_weights[term].Label, weight);
        Keep(Table.Of(
            "objectives", ["term", "weight"],
            from each in Weights
            let isZero = each.Weight.Trim() is "" or "0"
            where !(isZero && IsSpread(each.Term))
            select new[] { each.Term, isZero ? "0" : each.Weight }));
    }

    // The reader takes a window's name in either language.
    private static Table InWords(Table limits, Language language)
    {
        var place = limits.IndexOf("window");
        return limits.WithRows(limits.Rows.Select(row =>
            Choices.Windows.FirstOrDefault(window => window.Name == row[place]) is { } known ? row.With(place, known.In(language)) : row));
    }

    // Rows are numbered afresh, so that an error's row is the one on the page.
    private void Keep(Table table) => _edits = _edits.With(Table.Of(table.Name, table.Columns, table.Rows.Select(row => row.Cells)));

    private void Offer(string term, Message label, double weight) => _weights[term] = (label, weight.ToString(CultureInfo.InvariantCulture));
}

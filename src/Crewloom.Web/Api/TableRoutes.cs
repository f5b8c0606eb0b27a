using Crewloom.Formats;
using Crewloom.Formats.Tables;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;
using Crewloom.Web.Hosting;
using Crewloom.Web.Services;

namespace Crewloom.Web.Api;

internal sealed record TableList(IReadOnlyDictionary<string, int> Rows, IReadOnlyList<InputProblem> Warnings, IReadOnlyList<string> Findings);

internal sealed record TableContent(int Revision, IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<string>> Rows);

internal sealed record RuleList(IReadOnlyList<RuleInForce> Rules, IReadOnlyList<string> Assumptions, IReadOnlyList<string> Unjudged);

internal sealed record SupplyDay(string Day, int Needed, int Available, int Shortfall);

internal sealed record SupplyPool(string Base, string Pool, int People, IReadOnlyList<SupplyDay> Days);

internal static class TableRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/tables", (int plan, RosterSources sources, HttpContext context) => List(Current(sources, plan), context.Language()))
            .Named("ListTables", "The number of rows in each table, warnings on them, and what is sure to stay open");
        routes.MapPost("/tables", async (int plan, int revision, IFormFileCollection files, PlanService plans) =>
                plans.Import(plan, revision, await files.ReadAsync()))
            .Named("ImportTables", "Replace the tables that the files hold, and keep the others");
        routes.MapGet("/tables/{name}", Read)
            .Named("GetTable", "One table in the clean form");
        routes.MapPut("/tables/{name}", (int plan, string name, TableContent content, PlanService plans) =>
                plans.ChangeTables(plan, content.Revision, [TableOf(name, content)]))
            .Named("PutTable", "Replace one table, such as limits or objectives");
        routes.MapGet("/rules", (int plan, RosterSources sources, HttpContext context) => Rules(Current(sources, plan), context.Language()))
            .Named("GetRules", "The rules in force");
        routes.MapGet("/supply", (int plan, RosterSources sources) => Current(sources, plan).Supply.Select(PoolOf))
            .Named("GetSupply", "Supply against demand by base, grade and day");
    }

    private static PlanTables Current(RosterSources sources, int plan) => sources.Find(plan, RosterSources.Current).Tables;

    private static TableList List(PlanTables tables, Language language) => new(
        tables.Set.All.ToDictionary(table => table.Name, table => table.Rows.Count), tables.Warnings,
        [.. tables.Findings.SelectMany(notice => notice.Lines).Select(line => line.In(language))]);

    private static SupplyPool PoolOf(PoolBalance pool) => new(
        pool.Base, pool.Pool, pool.People,
        [.. pool.Days.Select(day => new SupplyDay(Clock.FormatDay(day.Day), day.Needed, day.Available, day.Shortfall))]);

    private static RuleList Rules(PlanTables tables, Language language)
    {
        var rules = Rulebook.For(tables.Scenario);
        return new(rules.InForce, [.. rules.Assumptions.Select(text => text.In(language))], [.. rules.Unjudged.Select(text => text.In(language))]);
    }

    private static TableContent Read(int plan, string name, PlanHistory history, Snapshots snapshots)
    {
        var head = history.Head(plan);
        var table = snapshots.Of(head).Tables.Set[TableNames.Require(name)];
        return new(head.Number, table.Columns, [.. table.Rows.Select(row => row.Cells)]);
    }

    private static Table TableOf(string name, TableContent content) =>
        content.Rows.Prepend(content.Columns).All(cells => cells?.Count == content.Columns.Count && cells.All(cell => cell is not null))
            ? Table.Of(TableNames.Require(name), content.Columns, content.Rows)
            : throw new RefusalException(RefusalKind.BadRequest, new("Every row must have one string for each column.", "每一行的每一列都必须是字符串。"));
}

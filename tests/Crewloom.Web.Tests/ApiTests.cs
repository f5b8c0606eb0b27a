using System.Net;
using System.Net.Http.Headers;
using Crewloom.Web.Services;
using static System.Net.HttpStatusCode;

namespace Crewloom.Web.Tests;

public sealed class ApiTests : ServerTest
{
    [Fact]
    public async Task AnErrorPointsAtItsCellInTheCallersLanguageAndNothingIsStored()
    {
        var files = Tiny.Files().Replacing("23:00,2:00", "23:00,soon");

        var problem = await Api.PostAsync("plans?lang=zh", ApiClient.Form(files), UnprocessableEntity);

        var cell = Assert.Single(problem["problems"]!.AsArray());
        Assert.Equal(("pairings.csv", "3", "block", "soon"), (cell.At("file"), cell.At("row"), cell.At("column"), cell.At("value")));
        Assert.Matches(@"\p{IsCJKUnifiedIdeographs}", cell.At("text"));
        Assert.Empty((await Api.GetAsync("plans")).AsArray());
    }

    [Fact]
    public async Task ALimitThatIsChangedIsInForceAndInTheHistory()
    {
        var plan = await Api.CreateAsync();
        await Api.PutLimitAsync(plan, 1, "min_rest", "a while", status: UnprocessableEntity);

        var revision = await Api.PutLimitAsync(plan, 1, "min_rest", "6:00");

        Assert.Equal("Changed limits: min_rest 12:00 → min_rest 6:00", revision.At("summary"));
        Assert.Contains((await Api.GetAsync($"{plan}/rules"))["rules"].Each("text"), text =>
            text.StartsWith("6:00 of rest", StringComparison.Ordinal));
        await Api.PostAsync($"{plan}/edits", ApiClient.Move(2, "P2", "B", "A"));
    }

    [Fact]
    public async Task ANewPlanStartsWithItsPinnedWorkAndSoIsLegal()
    {
        var files = Tiny.Files();
        files.Remove("roster.csv");
        files["pinned.csv"] = "pairing,crew\nP2,B\n";

        var roster = await Api.GetAsync($"{await Api.CreateAsync(files)}/rosters/current");

        Assert.Equal(["P2"], roster["assignments"].Each("pairing"));
        Assert.Empty(roster["violations"]!.AsArray());
    }

    [Theory]
    [InlineData("排班周期", "period")]
    [InlineData("168小时", "168h")]
    public async Task AWindowMayBeTypedInChinese(string typed, string stored)
    {
        var plan = await Api.CreateAsync();

        await Api.PutLimitAsync(plan, 1, "max_block", "90:00", typed);

        Assert.Equal(stored, (await Api.GetAsync($"{plan}/tables/limits")).At("rows.0.2"));
    }

    [Fact]
    public async Task NewerTablesReplaceOnlyTheirNamesakes()
    {
        var plan = await Api.CreateAsync();

        await Api.PostAsync(
            $"{plan}/tables?revision=1", ApiClient.Form([new("activities.csv", "crew,kind,start,end\nA,leave,2027-03-06 00:00,2027-03-07 00:00\n")]));

        Assert.Equal("P1:A P2:B P3:C", await Api.RosterAsync(plan));
        Assert.Equal(["C"], (await Api.GetAsync($"{plan}/rosters/current/pairings/P4"))["seats"]![0]!["replacements"].Each("crew"));
    }

    [Theory]
    [InlineData("template?lang=zh")]
    [InlineData("plans/1/rosters/current/exports/scenario.xlsx")]
    public async Task AWorkbookThatItHandsOutCanBeDroppedBackIn(string path)
    {
        await Api.CreateAsync();
        using var form = new MultipartFormDataContent { { new ByteArrayContent(await Api.Http.GetByteArrayAsync(path)), "files", "April.xlsx" } };

        Assert.Equal("April", (await Api.PostAsync("plans", form, Created)).At("name"));
    }

    [Fact]
    public async Task SupplyCountsWhoIsNotOnLeave()
    {
        var days = (await Api.GetAsync($"{await Api.CreateAsync()}/supply"))[0]!["days"];

        Assert.Equal(["3", "3", "3", "3", "2", "3", "3"], days.Each("available"));
        Assert.Equal(["1", "0", "1", "0", "1", "0", "0"], days.Each("needed"));
    }

    [Fact]
    public async Task APlanCanBeRenamedAndArchived()
    {
        var plan = await Api.CreateAsync();
        await Api.SendAsync(HttpMethod.Patch, plan, new { name = " " }, BadRequest);

        await Api.SendAsync(HttpMethod.Patch, plan, new { name = "三月'; DROP TABLE Plans; --", is_archived = true });

        var listed = Assert.Single((await Api.GetAsync("plans")).AsArray());
        Assert.Equal(("三月'; DROP TABLE Plans; --", "true"), (listed.At("name"), listed.At("is_archived")));
    }

    [Fact]
    public async Task AnUploadPastTheLimitsIsRefused()
    {
        using var many = ApiClient.Form(Enumerable.Range(0, Limits.UploadFiles + 1).Select(number => KeyValuePair.Create($"{number}.csv", "id")));
        using var large = new MultipartFormDataContent { { new ByteArrayContent(new byte[Limits.UploadBytes + 1]), "files", "crew.csv" } };
        Api.Http.DefaultRequestHeaders.ExpectContinue = true;

        Assert.Equal("too_large", (await Api.PostAsync("plans", many, RequestEntityTooLarge)).At("code"));
        Assert.Equal("too_large", (await Api.PostAsync("plans", large, RequestEntityTooLarge)).At("code"));
    }

    [Fact]
    public async Task EveryMistakeGetsProblemDetails()
    {
        var plan = await Api.CreateAsync();
        (string Path, string? Body, HttpStatusCode Status)[] mistakes =
        [
            ("plans/99", null, NotFound), ("nothing", null, NotFound), ($"{plan}/rosters/version-7", null, NotFound),
            ($"{plan}/rosters/latest", null, NotFound), ($"{plan}/rosters/current/crew/Z", null, NotFound),
            ($"{plan}/rosters/current/exports/roster.pdf", null, NotFound), ($"{plan}/tables/limitz", null, NotFound),
            ($"{plan}/diff", null, BadRequest), ($"{plan}/undo", null, MethodNotAllowed), ("plans", "{}", UnsupportedMediaType),
            ($"{plan}/runs", "{", BadRequest), ($"{plan}/runs", "{}", BadRequest), ($"{plan}/runs", """{"revision":1,"seconds":0}""", BadRequest),
            ($"{plan}/runs", """{"revision":1,"second":5}""", BadRequest), ($"{plan}/edits", """{"revision":1}""", BadRequest),
            ($"{plan}/edits", """{"revision":1,"add":[null]}""", BadRequest),
            ($"{plan}/edits", """{"revision":1,"add":[{"crew":"A"}]}""", BadRequest),
            ($"{plan}/repairs", """{"revision":1,"from":"2030-01-01"}""", BadRequest),
            ($"{plan}/versions", """{"revision":1,"note":null}""", BadRequest),
        ];

        foreach (var (path, body, status) in mistakes)
        {
            using var content = body is null ? null : new StringContent(body, new MediaTypeHeaderValue("application/json"));
            var problem = await Api.SendAsync(body is null ? HttpMethod.Get : HttpMethod.Post, path, content, status);
            Assert.Equal((int)status, problem.Number("status"));
            Assert.NotEmpty(problem.At("detail"));
        }
    }

    [Fact]
    public async Task TheDescriptionNamesEveryOperationAndItsErrors()
    {
        var document = await Api.GetAsync("/openapi/v1.json");

        var operations = document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject()).Select(verb => verb.Value!).ToList();
        Assert.Superset(
            new HashSet<string> { "CreatePlan", "PutTable", "StartRun", "StopRun", "JudgeEdit", "Pin", "Undo", "PreviewRepair", "Publish", "Export" },
            operations.Select(operation => operation.At("operationId")).ToHashSet());
        Assert.All(operations, operation => Assert.NotEmpty(operation.At("summary")));
        Assert.All(operations, operation => Assert.NotNull(operation["responses"]!["401"]!["content"]!["application/problem+json"]));
        Assert.Equal("string", document.At("components.schemas.Revision.properties.summary.type"));
    }
}

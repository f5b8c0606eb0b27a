using System.IO.Compression;
using Crewloom.Formats;
using static System.Net.HttpStatusCode;
using static Crewloom.Web.Tests.Support.ApiClient;

namespace Crewloom.Web.Tests;

public sealed class PublishingTests : ServerTest
{
    [Fact]
    public async Task AVersionKeepsItsRosterAndItsRulesWhateverFollows()
    {
        var plan = await Api.CreateAsync();
        await Api.PostAsync($"{plan}/versions", new { revision = 1, note = "March" }, Created);
        var exported = await Api.Http.GetByteArrayAsync($"{plan}/rosters/version-1/exports/roster.csv");

        await Api.PostAsync($"{plan}/edits", Move(1, "P3", "C", "B"));
        await Api.PutLimitAsync(plan, 2, "max_block", "1:00", "month");
        await RestartAsync();

        Assert.Equal("P1:A P2:B P3:C", await Api.RosterAsync(plan, "version-1"));
        Assert.Equal(0, (await Api.GetAsync($"{plan}/rosters/version-1")).Number("figures.violations"));
        Assert.Equal(exported, await Api.Http.GetByteArrayAsync($"{plan}/rosters/version-1/exports/roster.csv"));
        Assert.Equal(["B", "C"], (await Api.GetAsync($"{plan}/diff?before=version-1&after=current"))["changes"].Each("crew"));
    }

    [Fact]
    public async Task ARosterThatANewRuleHasMadeIllegalIsNeitherPublishedNorSentToCalendars()
    {
        var plan = await Api.CreateAsync();
        await Api.PutLimitAsync(plan, 1, "max_block", "5:00", "month");

        var problem = await Api.PostAsync($"{plan}/versions", new { revision = 2 }, UnprocessableEntity);

        Assert.Equal(["C"], problem["violations"].Each("crew"));
        Assert.Empty((await Api.GetAsync($"{plan}/versions")).AsArray());
        await Api.GetAsync($"{plan}/rosters/current/exports/calendars.zip", UnprocessableEntity);
    }

    [Fact]
    public async Task OnlyTheLatestRevisionIsPublishedAndOnlyOnce()
    {
        var plan = await Api.CreateAsync();
        await Api.PostAsync($"{plan}/edits", Move(1, "P3", "C", "B"));

        Assert.Equal("stale", (await Api.PostAsync($"{plan}/versions", new { revision = 1 }, Conflict)).At("code"));
        await Api.PostAsync($"{plan}/versions", new { revision = 2 }, Created);
        Assert.Equal("conflict", (await Api.PostAsync($"{plan}/versions", new { revision = 2 }, Conflict)).At("code"));
    }

    [Fact]
    public async Task TheExportsHoldTheRoster()
    {
        var exports = $"{await Api.CreateAsync()}/rosters/current/exports";

        var workbook = await Api.Http.GetByteArrayAsync($"{exports}/roster.xlsx?lang=zh");
        using var calendars = new ZipArchive(new MemoryStream(await Api.Http.GetByteArrayAsync($"{exports}/calendars.zip")));
        using var report = await Api.Http.GetAsync($"{exports}/report.html");

        Assert.Equal([new("P1", "A"), new("P2", "B"), new("P3", "C")], RosterReader.Read("roster.xlsx", workbook, null).Assignments);
        Assert.Equal(["A.ics", "B.ics", "C.ics"], calendars.Entries.Select(entry => entry.Name));
        Assert.Equal("attachment", report.Content.Headers.ContentDisposition?.DispositionType);
        Assert.Contains("P4", await report.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }
}

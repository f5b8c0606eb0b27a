using Crewloom.Web.Services;
using static System.Net.HttpStatusCode;

namespace Crewloom.Web.Tests;

public sealed class RunTests : ServerTest
{
    private const int Long = 3600;

    [Fact]
    public async Task AFinishedRunBecomesTheRoster()
    {
        var files = Tiny.Files();
        files.Remove("roster.csv");
        var plan = await Api.CreateAsync(files);

        var run = await Api.EndOfAsync(await Api.StartRunAsync(plan, seconds: 2));

        Assert.Equal(("finished", "2"), (run.At("status"), run.At("applied_as")));
        Assert.Equal(3, run.Number("best.open_hours"));
        Assert.Equal("P4", (await Api.GetAsync($"{plan}/rosters/current")).At("open_pairings.0"));
    }

    [Fact]
    public async Task StoppingKeepsTheBestRosterAndLetsTheNextRunStart()
    {
        var (demo, tiny) = (await Api.CreateDemoAsync(), await Api.CreateAsync());
        var (first, second) = (await Api.StartRunAsync(demo, Long), await Api.StartRunAsync(tiny, seconds: 1));
        await Api.FirstRosterOfAsync(first);
        Assert.Equal("queued", (await Api.GetAsync(second)).At("status"));

        await Api.PostAsync($"{first}/stop");

        Assert.Equal("stopped", (await Api.EndOfAsync(first)).At("status"));
        Assert.Equal(await Api.RosterAsync(demo, "run-1"), await Api.RosterAsync(demo));
        Assert.Equal("finished", (await Api.EndOfAsync(second)).At("status"));
    }

    [Fact]
    public async Task ARunNeverOverwritesAnEditMadeWhileItWasGoing()
    {
        var plan = await Api.CreateDemoAsync();
        var run = await Api.StartRunAsync(plan, Long);
        await Api.FirstRosterOfAsync(run);
        await Api.PutLimitAsync(plan, 1, "min_rest", "9:00");

        await Api.PostAsync($"{run}/stop");
        Assert.Equal("", (await Api.EndOfAsync(run)).At("applied_as"));
        Assert.Equal(await Api.RosterAsync(plan, "revision-1"), await Api.RosterAsync(plan));

        await Api.PostAsync($"{run}/apply", new { revision = 2 });
        Assert.Equal(await Api.RosterAsync(plan, "run-1"), await Api.RosterAsync(plan));
        Assert.Equal("9:00", (await Api.GetAsync($"{plan}/tables/limits")).At("rows.0.1"));
    }

    [Fact]
    public async Task TheQueueHasALimitAndACancelledRunFreesItsPlace()
    {
        var plan = await Api.CreateDemoAsync();
        await Api.WaitForAsync(await Api.StartRunAsync(plan, Long), run => run.At("status") == "running");
        var waiting = "";
        for (var place = 0; place < Limits.WaitingRuns; place++)
        {
            waiting = await Api.StartRunAsync(plan, Long);
        }

        Assert.Equal("busy", (await Api.PostAsync($"{plan}/runs", new { revision = 1 }, TooManyRequests)).At("code"));
        Assert.Equal("stopped", (await Api.PostAsync($"{waiting}/stop")).At("status"));
        await Api.PostAsync($"{plan}/runs", new { revision = 1 }, Accepted);
    }

    [Fact]
    public async Task ARunBuildsPairingsFromAScheduleAndANewScheduleVoidsThem()
    {
        var plan = await Api.CreateAsync(Tiny.Schedule());

        var run = await Api.EndOfAsync(await Api.StartRunAsync(plan, seconds: 10));

        Assert.Equal((1, 0), (run.Number("best.assignments"), run.Number("best.open_seats")));
        Assert.Equal(2, (await Api.GetAsync($"{plan}/tables")).Number("rows.legs"));
        Assert.Contains("XX9", run["notes"]!.ToJsonString(), StringComparison.Ordinal);
        Assert.Equal("XX9 URC–KHG 2027-03-03 11:00 is in no pairing.", (await Api.GetAsync($"{plan}/tables")).At("findings.0"));
        Assert.Contains("XX9", await Api.Http.GetStringAsync($"{plan}/rosters/current/exports/report.html"), StringComparison.Ordinal);

        await Api.PostAsync($"{plan}/tables?revision=2", ApiClient.Form(Tiny.Schedule().Replacing("XX2", "XX3")));
        Assert.Equal(0, (await Api.GetAsync($"{plan}/tables")).Number("rows.pairings"));
        Assert.Empty(await Api.RosterAsync(plan));
    }

    [Fact]
    public async Task AnSsimFileReplacesThePlansFlights()
    {
        var plan = await Api.CreateAsync(Tiny.Schedule());
        string[] records =
        [
            "1AIRLINE STANDARD SCHEDULE DATA SET",
            "2LXX      S27 01MAR2707MAR27",
            "3 XX    70101J01MAR2707MAR271       PEK08000800+0800  SHA10001000+0800  320",
            "3 XX    80101J01MAR2707MAR271       SHA11001100+0800  PEK13001300+0800  320",
        ];
        var ssim = string.Concat(records.Select((record, place) => $"{record,-194}{place + 1:000000}\n"));

        await Api.PostAsync($"{plan}/tables?revision=1", ApiClient.Form([new("summer.ssim", ssim)]));
        await RestartAsync();

        Assert.Equal(2, (await Api.GetAsync($"{plan}/tables")).Number("rows.flights"));
        Assert.Equal(1, (await Api.EndOfAsync(await Api.StartRunAsync(plan, seconds: 10, revision: 2))).Number("best.assignments"));
    }

    [Fact]
    public void TheCurveOfALongRunStaysSmallAndKeepsItsEnds()
    {
        var curve = new RunCurve();

        for (var tenth = 0; tenth <= Long * 10; tenth++)
        {
            curve.Add(TimeSpan.FromSeconds(tenth / 10.0), new(0, -tenth), tenth % 50 == 0 ? new Dictionary<string, double>() : null);
        }

        Assert.InRange(curve.Points.Count, 100, 301);
        Assert.Equal((0, Long), (curve.Points[0].Seconds, curve.Points[^1].Seconds));
    }

    [Fact]
    public async Task PinsThatBreakARuleFailTheRunWithTheReason()
    {
        var plan = await Api.CreateAsync(Tiny.Files().Replacing("P2,B", "P2,A"));
        var assignments = new[] { new { pairing = "P1", crew = "A" }, new { pairing = "P2", crew = "A" } };
        await Api.PostAsync($"{plan}/pins", new { revision = 1, assignments });

        var run = await Api.EndOfAsync(await Api.StartRunAsync(plan, seconds: 1, revision: 2));

        Assert.Equal("failed", run.At("status"));
        Assert.Contains("min_rest", run.At("error"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task AKilledProcessLosesNeitherAConfirmedEditNorTheBestRosterNorTheQueue()
    {
        await StopAsync();
        string demo, tiny, killed, waiting;
        double openHours;
        using (var server = new ServeProcess(Folder, "--urls", AnyPort))
        {
            using var api = await server.ConnectAsync();
            (demo, tiny) = (await api.CreateDemoAsync(), await api.CreateAsync());
            (killed, waiting) = (await api.StartRunAsync(demo, Long), await api.StartRunAsync(tiny, seconds: 1));
            openHours = (await api.FirstRosterOfAsync(killed)).Number("best.open_hours");
            await api.PostAsync($"{tiny}/edits", ApiClient.Move(1, "P3", "C", "B"));
        }

        await RestartAsync();

        var saved = await Api.GetAsync($"{demo}/rosters/run-1");
        Assert.Equal("interrupted", (await Api.GetAsync(killed)).At("status"));
        Assert.Empty(saved["violations"]!.AsArray());
        Assert.InRange(saved.Number("figures.open_hours"), 0, openHours + 1e-6);
        Assert.Equal("finished", (await Api.EndOfAsync(waiting)).At("status"));
        Assert.Equal("P1:A P2:B P3:B", await Api.RosterAsync(tiny));
        await Api.PostAsync($"{killed}/apply", new { revision = 1 });
    }

    [Fact]
    public async Task ShuttingDownInARunMarksItInterruptedAndLeavesThePlanAlone()
    {
        var plan = await Api.CreateDemoAsync();
        var run = await Api.StartRunAsync(plan, Long);
        await Api.FirstRosterOfAsync(run);

        await RestartAsync();

        Assert.Equal("interrupted", (await Api.GetAsync(run)).At("status"));
        Assert.NotEmpty(await Api.RosterAsync(plan, "run-1"));
        Assert.Equal(1, (await Api.GetAsync(plan)).Number("revision.number"));
    }
}

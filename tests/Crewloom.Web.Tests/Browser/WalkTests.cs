using System.IO.Compression;
using System.Text;
using Crewloom.Formats;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Crewloom.Web.Tests.Browser;

/// <summary>The planner's way through the workbench, step by step.</summary>
public sealed class WalkTests(Chromium chromium) : BrowserTest(chromium)
{
    [BrowserFact]
    public async Task Step1FilesAreDroppedInAndErrorsPointAtTheirCells()
    {
        await Page.GotoAsync(Url);
        Assert.Equal("crewloom-template.xlsx", (await DownloadAsync(Link("Template"))).Name);

        await DropAsync(Tiny.Files().Replacing("23:00,2:00", "23:00,soon"));
        await Expect(Page.Locator(".problems tbody td")).ToContainTextAsync(["Error", "pairings.csv", "3", "block", "soon"]);

        await Expect(Page.Locator(".drop .spinner")).ToHaveCountAsync(0);
        await DropAsync(Tiny.Files());
        await Expect(Page.Locator(".heat td")).ToHaveTextAsync(["2", "3", "2", "3", "1", "3", "3"]);
    }

    [BrowserFact]
    public async Task Step2LimitsAndWeightsAreChanged()
    {
        var plan = await Api.CreateAsync();
        await Page.GotoAsync($"{Url}/{plan}/rules");
        await Expect(Page.Locator(".combinations tbody td")).ToContainTextAsync(["solo", "1", "CAP"]);
        var rest = Page.Locator("[data-rule=min_rest] [name=value]");

        await rest.FillAsync("a while");
        await Button("Save").ClickAsync();
        await Expect(rest).ToHaveAttributeAsync("aria-invalid", "true");

        await rest.FillAsync("13:00");
        await Page.Locator("[name='spread:layovers']").FillAsync("2.5");
        await Button("Save").ClickAsync();
        await Expect(Page.Locator(".in-force")).ToContainTextAsync("13:00 of rest");
        Assert.Contains("""["spread:layovers","2.5"]""", (await Api.GetAsync($"{plan}/tables/objectives")).ToJsonString(), StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task Step3TheDemoIsSolvedInChineseAndTheRunOutlivesItsTab()
    {
        Page = await NewWindowAsync("zh-CN");
        await Page.GotoAsync(Url);
        await Button("打开演示").ClickAsync();
        await Link("下一步：规则").ClickAsync();
        await Link("下一步：求解").ClickAsync();
        await Page.Locator("[name=seconds]").FillAsync("3600");
        await Button("开始求解").ClickAsync();
        await Expect(Page.Locator(".run[data-status=running] .chart")).ToHaveCountAsync(3);
        await Button("加入队列").ClickAsync();
        await Page.Locator(".runs .status-queued").WaitForAsync();
        var address = Page.Url;
        await Page.CloseAsync();

        Page = await NewWindowAsync("zh-CN");
        await Page.GotoAsync(address);
        await Button("取消").ClickAsync();
        await Page.Locator(".runs .status-stopped").WaitForAsync();
        await Button("停止并保留最优").ClickAsync();
        await RevisionAsync(2);
        await StepAsync("排班");
        await Expect(Page.Locator(".strip .badge")).ToHaveTextAsync("合规");

        await Link("English").ClickAsync();
        await Expect(Page.Locator("h1")).ToHaveTextAsync("Working roster");
        await Button("Legs").ClickAsync();
        await Page.Locator(".gantt-leg").First.WaitForAsync();
    }

    [BrowserFact]
    public async Task Step4TheChartExplainsTeamsAndOpenSeats()
    {
        await OpenChartAsync(await Api.CreateAsync(Tiny.Files().Replacing("P2,B\n", "")));
        await Expect(Page.Locator(".gantt-row[data-crew=C] .gantt-activity.leave")).ToBeVisibleAsync();

        await Bar("P3", "C").ClickAsync();
        await Expect(Panel.Locator("[data-option]")).ToContainTextAsync("solo · option 1");
        await Expect(Panel.Locator(".team")).ToContainTextAsync("Crew C");

        await Bar("P4", "").ClickAsync();
        await Expect(Panel.Locator("[data-seat-summary]")).ToContainTextAsync("plateau");
        await Expect(Panel.Locator("[data-candidate]")).ToHaveCountAsync(0);

        // A has not rested, and B has fewer hours than C.
        await Bar("P2", "").ClickAsync();
        await Expect(Panel.Locator("[data-candidate]")).ToContainTextAsync(["Crew B", "Crew C"]);
        await Panel.Locator("[data-candidate=B]").ClickAsync();
        await Button("Apply").ClickAsync();
        await Expect(Bar("P2", "B")).ToBeVisibleAsync();

        await Page.Locator(".gantt-tools input").FillAsync("crew b");
        await Expect(Page.Locator(".gantt-rows .gantt-row")).ToHaveCountAsync(1);
    }

    [BrowserFact]
    public async Task Step5ADraggedPairingIsJudgedBeforeItIsApplied()
    {
        var plan = await Api.CreateAsync();
        await OpenChartAsync(plan);

        await CarryAsync("P2", "B", "A");
        await Expect(Page.Locator(".carry-hint")).ToContainTextAsync("12:00");
        await Page.Mouse.UpAsync();
        await Expect(Button("Apply")).ToBeDisabledAsync();
        await Expect(Panel.Locator(".offer")).ToContainTextAsync("A takes P2 from B; B takes P1 from A");
        await Button("Cancel").ClickAsync();

        await CarryAsync("P3", "C", "B");
        await Page.Mouse.UpAsync();
        await Expect(Panel.Locator("tr", new() { HasText = "Spread of block hours" }).Locator(".number")).ToHaveTextAsync(
            ["1.633", "3.266", "+1.63"]);
        Assert.Equal("P1:A P2:B P3:C", await Api.RosterAsync(plan));
        await Button("Apply").ClickAsync();
        await Expect(Bar("P3", "B")).ToBeVisibleAsync();

        await Button("Undo").ClickAsync();
        await Expect(Bar("P3", "C")).ToBeVisibleAsync();
        await Button("Redo").ClickAsync();
        await Expect(Bar("P3", "B")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task Step5TheKeyboardMovesAndPinsAndARunKeepsThePin()
    {
        await OpenChartAsync(await Api.CreateAsync());
        await Page.Locator(".gantt-scroll").FocusAsync();
        await PressAsync("ArrowDown", "ArrowDown", "ArrowDown", "m", "ArrowUp", "ArrowUp", "Enter");
        await Expect(Button("Apply")).ToBeFocusedAsync();
        await PressAsync("Enter");
        await Expect(Bar("P3", "A")).ToBeFocusedAsync();
        await PressAsync("p");
        await Expect(Bar("P3", "A")).ToContainClassAsync("pinned");

        await Link("Solve again").ClickAsync();
        await Page.Locator("[name=seconds]").FillAsync("2");
        await Button("Start solving").ClickAsync();
        await Link("Open the roster").ClickAsync();
        await Expect(Bar("P3", "A")).ToContainClassAsync("pinned");
        await Expect(Bar("P1", "A")).ToHaveCountAsync(0);

        await PressAsync("Control+z");
        await Expect(Bar("P1", "A")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task Step5SomeoneIsReportedSickAndTheRepairAccepted()
    {
        var plan = await Api.CreateAsync();
        await OpenChartAsync(plan);
        await Page.Locator(".gantt-row[data-crew=C] .gantt-label").ClickAsync();
        await Expect(Panel).ToContainTextAsync("Place in the group");

        await Link("Report sick").ClickAsync();
        await Page.Locator("[name=from]").FillAsync("2027-03-03");
        await Button("Preview the repair").ClickAsync();
        await Expect(Page.Locator(".diff .who")).ToHaveTextAsync(["B Crew B", "C Crew C"]);
        Assert.Equal("P1:A P2:B P3:C", await Api.RosterAsync(plan));

        await Button("Accept the repair").ClickAsync();
        await Expect(Bar("P3", "B")).ToBeVisibleAsync();
        await Expect(Page.Locator(".gantt-row[data-crew=C] .gantt-activity.leave")).ToHaveCountAsync(2);
    }

    [BrowserFact]
    public async Task Step6AVersionIsPublishedComparedAndExported()
    {
        var plan = await Api.CreateAsync();
        await Page.GotoAsync($"{Url}/{plan}/publish");
        await Button("Publish version 1").ClickAsync();
        var version = Page.Locator("[data-version='1']");
        await version.WaitForAsync();

        await Api.PostAsync($"{plan}/edits", ApiClient.Move(1, "P3", "C", "B"));
        await Api.PutLimitAsync(plan, 2, "max_block", "7:00", "month");
        await Expect(Button("Publish version 2")).ToBeDisabledAsync();

        var workbook = await DownloadAsync(version.GetByText("Workbook"));
        Assert.Contains(new("P3", "C"), RosterReader.Read(workbook.Name, workbook.Bytes, null).Assignments);
        Assert.Contains("Crew C", Encoding.UTF8.GetString((await DownloadAsync(version.GetByText("Report"))).Bytes), StringComparison.Ordinal);
        using var calendars = new ZipArchive(new MemoryStream((await DownloadAsync(version.GetByText("Calendars"))).Bytes));
        Assert.Equal(3, calendars.Entries.Count);

        await StepAsync("Compare");
        await Expect(Page.Locator(".diff tr:has(.who)").First.Locator("td")).ToHaveTextAsync(["B Crew B", "", "P3", "2:00 → 8:00"]);
        await StepAsync("History");
        await Expect(Page.Locator(".history .what")).ToContainTextAsync(["max_block 7:00", "B takes P3 from C", "Published as version 1"]);
    }

    private async Task PressAsync(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }
}

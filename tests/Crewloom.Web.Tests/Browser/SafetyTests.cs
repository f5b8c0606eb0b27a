using static Microsoft.Playwright.Assertions;

namespace Crewloom.Web.Tests.Browser;

public sealed class SafetyTests(Chromium chromium) : BrowserTest(chromium)
{
    private const string Markup = "<img src=x class=intruder onerror=alert(1)>";

    [BrowserFact]
    public async Task MarkupInNamesStaysTextOnEveryPage()
    {
        var plan = await Api.CreateAsync(Tiny.Files().Replacing("Crew C", Markup).Replacing("solo", Markup).Replacing("P3", Markup));
        await Api.SendAsync(HttpMethod.Patch, plan, new { name = Markup });
        await Api.PostAsync($"{plan}/versions", new { revision = 1, note = Markup });
        await Api.PostAsync($"{plan}/edits", ApiClient.Move(1, Markup, "C", "B"));

        await OpenChartAsync(plan);
        await Bar(Markup, "B").ClickAsync();
        await ShowsAsTextAsync(".gantt-row[data-crew=C]", ".panel h2", "[data-candidate=C]", ".top-plan");
        foreach (var (step, place) in new[] { ("Rules", ".combinations"), ("Compare", ".diff"), ("Publish", ".version"), ("History", ".history") })
        {
            await StepAsync(step);
            await ShowsAsTextAsync(place);
        }

        await Link("All plans").ClickAsync();
        await ShowsAsTextAsync(".plans");
        await DropAsync(Tiny.Files().Replacing("12:00,\n", $"{Markup},\n"));
        await ShowsAsTextAsync(".problems");
    }

    [BrowserFact]
    public async Task APlannerWhoseEditComesSecondIsTold()
    {
        var plan = await Api.CreateAsync();
        await OpenChartAsync(plan);
        await CarryAsync("P3", "C", "B");
        await Page.Mouse.UpAsync();
        await Expect(Button("Apply")).ToBeEnabledAsync();

        await Api.PostAsync($"{plan}/edits", ApiClient.Move(1, "P1", "A", "C"));
        await Expect(Bar("P1", "C")).ToBeVisibleAsync();
        await Button("Apply").ClickAsync();

        await Expect(Page.Locator("main [role=alert]")).ToContainTextAsync("nothing was applied. It is now at revision 2: C takes P1 from A");
        Assert.Equal("P1:C P2:B P3:C", await Api.RosterAsync(plan));
    }

    [BrowserFact]
    public async Task ThePasswordGuardsThePages()
    {
        var plan = await Api.CreateAsync();
        await RestartAsync(Options with { Password = "correct horse" });

        await Page.GotoAsync($"{Url}/{plan}/roster");
        await SignInAsync("wrong");
        await Expect(Page.Locator("[role=alert]")).ToHaveTextAsync("That is not the password.");
        await SignInAsync("correct horse");
        await Expect(Bar("P1", "A")).ToBeVisibleAsync();

        await Button("Sign out").ClickAsync();
        await Button("Sign in").WaitForAsync();
        await Page.GotoAsync($"{Url}/{plan}/roster");
        await Expect(Button("Sign in")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task AWrongAddressIsExplained()
    {
        await Page.GotoAsync($"{Url}/plans/99/roster");
        await Expect(Page.Locator(".empty")).ToContainTextAsync("There is no plan 99.");
        await Page.GotoAsync($"{Url}/nowhere");
        await Expect(Page.Locator(".empty")).ToContainTextAsync("There is no such page");
    }

    private async Task SignInAsync(string password)
    {
        await Page.GetByLabel("Password").FillAsync(password);
        await Button("Sign in").ClickAsync();
    }

    private async Task ShowsAsTextAsync(params string[] places)
    {
        foreach (var place in places)
        {
            await Expect(Page.Locator(place)).ToContainTextAsync(Markup);
        }

        await Expect(Page.Locator(".intruder")).ToHaveCountAsync(0);
    }
}

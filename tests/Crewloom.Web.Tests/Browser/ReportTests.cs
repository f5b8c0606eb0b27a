using System.Collections.Concurrent;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Testing;
using Crewloom.Web.Report;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Crewloom.Web.Tests.Browser;

/// <summary>The report, opened from disk with the network off. A script error or any request fails the test.</summary>
[Trait("Category", "Browser")]
public sealed class ReportTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime
{
    private const int PatienceMilliseconds = 90_000;
    private const string Markup = "</script><b>x</b>";

    private readonly string _path = Path.Combine(Path.GetTempPath(), $"crewloom-{Guid.NewGuid():N}.html");
    private readonly ConcurrentQueue<string> _faults = [];
    private IBrowserContext _window = default!;
    private IPage _page = default!;

    private ILocator People => _page.Locator(".gantt-row:not([data-crew=''])");

    private ILocator Details => _page.Locator(".gantt-details");

    public async Task InitializeAsync()
    {
        SetDefaultExpectTimeout(PatienceMilliseconds);
        _window = await chromium.Browser.NewContextAsync(new() { Offline = true });
        _window.SetDefaultTimeout(PatienceMilliseconds);
        _window.WebError += (_, error) => _faults.Enqueue(error.Error);
        _window.RequestFailed += (_, request) => _faults.Enqueue(request.Url);
        _page = await _window.NewPageAsync();
    }

    public async Task DisposeAsync()
    {
        await _window.CloseAsync();
        File.Delete(_path);
        Assert.Empty(_faults);
    }

    [BrowserFact]
    public async Task SearchAndFiltersNarrowTheChartAndNamesStayText()
    {
        await OpenAsync(Month(), "P1:A/X P2:B", Language.English);
        await Expect(People).ToHaveCountAsync(3);
        await Expect(People.First).ToContainTextAsync(Markup);
        await _page.Locator("select[name=rank]").SelectOptionAsync("CAP");
        await Expect(People).ToHaveCountAsync(2);
        await _page.Locator("select[name=base]").SelectOptionAsync("SHA");
        await Expect(People).ToHaveAttributeAsync("data-crew", "B");
        await _page.Locator("select[name=base]").SelectOptionAsync("");
        await _page.Locator("input[name=query]").FillAsync("jfk");
        await Expect(People).ToHaveAttributeAsync("data-crew", "A");
    }

    [BrowserFact]
    public async Task APairingOpensByKeyboardWithLocalTimesAcrossAClockChange()
    {
        await OpenAsync(Month(), "P1:A/X P2:B", Language.Chinese);
        await _page.GetByRole(AriaRole.Button, new() { Name = "航段" }).ClickAsync();
        await _page.Locator(".gantt-scroll").PressAsync("ArrowDown");
        await _page.Keyboard.PressAsync("Enter");
        await Expect(Details).ToContainTextAsync("03-27 09:00 – 03-29 18:00");
        await Expect(Details).ToContainTextAsync(Markup);
        await Expect(_page.Locator(".gantt-bar.selected .gantt-leg")).ToHaveCountAsync(4);
    }

    [BrowserFact]
    public async Task ALargeMonthDrawsOnlyTheRowsInViewAndRevealsAFoldedOpenPairing()
    {
        var builder = new ScenarioBuilder().Crew(string.Join('/', Enumerable.Range(1, 1000).Select(number => $"E{number}")));
        Enumerable.Range(1, 20).ToList().ForEach(number => builder.Pairing($"P{number}", "5 08:00", "5 20:00", "5:00"));
        await OpenAsync(builder, "", Language.English);
        await Expect(_page.Locator(".gantt-more")).ToHaveTextAsync("Show 12 more");
        Assert.InRange(await People.CountAsync(), 1, 60);
        await _page.Locator(".gantt-scroll").EvaluateAsync("chart => chart.scrollTop = chart.scrollHeight");
        await Expect(_page.Locator("[data-crew='E1000']")).ToBeAttachedAsync();
        await _page.Locator("#open").GetByRole(AriaRole.Link, new() { Name = "P20", Exact = true }).ClickAsync();
        await Expect(_page.Locator(".gantt-bar.open[data-pairing='P20']")).ToBeFocusedAsync();
    }

    // London's clocks go forward on 28 March, in the middle of P1.
    private static ScenarioBuilder Month() => new ScenarioBuilder(zone: "Europe/London")
        .Complement("two", "CAP,FO").Crew("A", "CAP", $"name={Markup}").Crew("B", "CAP", "base=SHA").Crew("X", "FO")
        .Trip("P1", "PEK-JFK 27 10:00 8:00, JFK-PEK 29 10:00 8:00", "complement=two")
        .Pairing("P2", "4 15:00", "4 20:00", "3:00", "complement=two; base=SHA");

    private async Task OpenAsync(ScenarioBuilder builder, string teams, Language language)
    {
        await using (var file = File.Create(_path))
        {
            ReportWriter.Write(new RosterResult(Evaluation.Of(builder.Build(), Notation.RosterOf(teams)), language), file);
        }

        await _page.GotoAsync(new Uri(_path).AbsoluteUri);
    }
}

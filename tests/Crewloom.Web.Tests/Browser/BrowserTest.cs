using System.Collections.Concurrent;
using System.Text;
using Microsoft.Playwright;

namespace Crewloom.Web.Tests.Browser;

/// <summary>A workbench and a browser window on it. A script error, or a request to any other host, fails the test.</summary>
[Trait("Category", "Browser")]
public abstract class BrowserTest(Chromium chromium) : ServerTest, IClassFixture<Chromium>
{
    private const float PatienceMilliseconds = 90_000;

    private readonly ConcurrentQueue<string> _faults = [];
    private readonly List<IBrowserContext> _windows = [];

    private protected IPage Page { get; set; } = default!;

    private protected ILocator Panel => Page.Locator(".panel");

    public override async Task InitializeAsync()
    {
        Assertions.SetDefaultExpectTimeout(PatienceMilliseconds);
        Page = await NewWindowAsync();
        await base.InitializeAsync();
    }

    public override async Task DisposeAsync()
    {
        var faults = _faults.ToList();
        await Task.WhenAll(_windows.Select(window => window.CloseAsync()));
        await base.DisposeAsync();
        Assert.Empty(faults);
    }

    private protected async Task<IPage> NewWindowAsync(string locale = "en-GB")
    {
        var window = await chromium.Browser.NewContextAsync(new() { Locale = locale, ViewportSize = new() { Width = 1440, Height = 900 } });
        _windows.Add(window);
        window.SetDefaultTimeout(PatienceMilliseconds);
        window.WebError += (_, error) => _faults.Enqueue(error.Error);
        window.Console += (_, line) => Note(line.Text.Contains("Content Security Policy", StringComparison.Ordinal), line.Text);
        window.Request += (_, request) => Note(!request.Url.StartsWith(Url, StringComparison.Ordinal), $"A request went to {request.Url}");
        return await window.NewPageAsync();
    }

    /// <summary>Returns once the chart is drawn.</summary>
    private protected async Task OpenChartAsync(string plan)
    {
        await Page.GotoAsync($"{Url}/{plan}/roster");
        await Page.Locator(".gantt-bar").First.WaitForAsync();
    }

    private protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private protected ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    private protected ILocator Bar(string pairing, string crew) => Page.Locator($".gantt-bar[data-pairing='{pairing}'][data-crew='{crew}']");

    private protected Task StepAsync(string name) => Page.Locator(".steps").GetByText(name, new() { Exact = true }).ClickAsync();

    private protected Task RevisionAsync(int number) => Page.Locator($"[data-revision='{number}']").WaitForAsync();

    private protected Task DropAsync(Dictionary<string, string> files) => Page.Locator(".drop input").SetInputFilesAsync(
        files.Select(file => new FilePayload { Name = file.Key, MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(file.Value) }));

    /// <summary>Leaves the mouse button down over the other person's row.</summary>
    private protected async Task CarryAsync(string pairing, string from, string to)
    {
        await Bar(pairing, from).HoverAsync();
        var (bar, row) = (await Bar(pairing, from).BoundingBoxAsync(), await Page.Locator($".gantt-row[data-crew='{to}']").BoundingBoxAsync());
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(bar!.X + (bar.Width / 2), row!.Y + (row.Height / 2), new() { Steps = 4 });
    }

    private protected async Task<(string Name, byte[] Bytes)> DownloadAsync(ILocator link)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => link.ClickAsync());
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    private void Note(bool isFault, string text)
    {
        if (isFault)
        {
            _faults.Enqueue(text);
        }
    }
}

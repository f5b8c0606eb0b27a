using System.Runtime.CompilerServices;
using Microsoft.Playwright;

namespace Crewloom.Web.Tests.Browser;

/// <summary>One browser, shared by a class's tests.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public IBrowser Browser => _browser ?? throw new InvalidOperationException($"CI must run the browser tests, but {InstalledBrowser.Missing}.");

    public async Task InitializeAsync()
    {
        if (InstalledBrowser.Program is not null)
        {
            _playwright = await Playwright.CreateAsync();
            _browser = await InstalledBrowser.LaunchAsync(_playwright);
        }
    }

    public async Task DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        _playwright?.Dispose();
    }
}

/// <summary>Skipped without a browser, with the reason in its name so that the shortest log shows it. In CI it fails instead.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute([CallerMemberName] string test = "")
    {
        if (InstalledBrowser.Program is null && !string.Equals(Environment.GetEnvironmentVariable("CI"), "true", StringComparison.OrdinalIgnoreCase))
        {
            (Skip, DisplayName) = (InstalledBrowser.Missing, $"{test} ({InstalledBrowser.Missing})");
        }
    }
}

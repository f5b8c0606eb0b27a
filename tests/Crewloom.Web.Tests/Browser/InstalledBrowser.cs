using Microsoft.Playwright;

namespace Crewloom.Web.Tests.Browser;

/// <summary>The Chromium that is installed here: nothing is downloaded. The workbench's benchmark compiles this file too.</summary>
internal static class InstalledBrowser
{
    public const string Missing = "no browser was found: install Chromium or Chrome on PATH, or set CREWLOOM_BROWSER to its program";

    private static readonly string[] Programs = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

    public static string? Program { get; } = Environment.GetEnvironmentVariable("CREWLOOM_BROWSER") ?? (
        from name in Programs
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public static Task<IBrowser> LaunchAsync(IPlaywright playwright) => playwright.Chromium.LaunchAsync(new()
    {
        ExecutablePath = Program ?? throw new InvalidOperationException(Missing),
        Args = ["--disable-quic", "--disable-gpu"],
    });
}

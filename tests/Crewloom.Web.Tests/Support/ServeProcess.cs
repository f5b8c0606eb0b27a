using System.Diagnostics;
using Crewloom.Web.Hosting;

namespace Crewloom.Web.Tests.Support;

/// <summary><c>crewloom serve</c> in a process of its own, started away from the checkout.</summary>
internal sealed class ServeProcess : IDisposable
{
    private readonly Process _process;
    private readonly Task<string> _errors;

    public ServeProcess(string folder, params string[] options)
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "Crewloom.Cli.dll"), "serve", "--lang", "en", "--data", folder, .. options];
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder };
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.Environment.Remove(WorkbenchOptions.PasswordVariable);
        _process = Process.Start(start)!;
        _errors = _process.StandardError.ReadToEndAsync();
    }

    public async Task<ApiClient> ConnectAsync()
    {
        var greeting = await _process.StandardOutput.ReadLineAsync().WaitAsync(ApiClient.Patience) ?? await _errors;
        Assert.StartsWith("The workbench is at http://127.0.0.1:", greeting, StringComparison.Ordinal);
        return new ApiClient(greeting.Split(' ')[^1]);
    }

    public async Task<(int ExitCode, string Errors)> EndAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(ApiClient.Patience);
        return (_process.ExitCode, await _errors);
    }

    /// <summary>Kills it outright, with no chance to tidy up.</summary>
    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}

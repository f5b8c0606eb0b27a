using Crewloom.Web.Hosting;

namespace Crewloom.Web.Tests.Support;

/// <summary>Gives each test a workbench of its own, on a free loopback port and an empty data folder.</summary>
public abstract class ServerTest : IAsyncLifetime
{
    private protected const string AnyPort = "http://127.0.0.1:0";

    private Workbench? _workbench;

    private protected string Folder { get; } = Directory.CreateTempSubdirectory("crewloom-web-").FullName;

    private protected string Url { get; private set; } = "";

    private protected ApiClient Api { get; private set; } = default!;

    private protected WorkbenchOptions Options => new(Folder) { Urls = [AnyPort] };

    public virtual Task InitializeAsync() => RestartAsync();

    public virtual async Task DisposeAsync()
    {
        await StopAsync();
        Directory.Delete(Folder, recursive: true);
    }

    private protected async Task RestartAsync(WorkbenchOptions? options = null)
    {
        await StopAsync();
        _workbench = await Workbench.StartAsync(options ?? Options);
        (Url, Api) = (_workbench.Urls[0], new ApiClient(_workbench.Urls[0]));
    }

    private protected async Task StopAsync()
    {
        if (_workbench is not null)
        {
            Api.Dispose();
            await _workbench.DisposeAsync();
            _workbench = null;
        }
    }
}

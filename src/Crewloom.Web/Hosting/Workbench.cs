using Crewloom.Web.Api;
using Crewloom.Web.Security;
using Crewloom.Web.Services;
using Crewloom.Web.Store;
using Crewloom.Web.Ui;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.HttpOverrides;

namespace Crewloom.Web.Hosting;

/// <summary>The running server. Disposing of it ends the current run, which keeps its best roster.</summary>
internal sealed class Workbench(WebApplication app) : IAsyncDisposable
{
    /// <summary>Where it listens, with the ports that were chosen for port 0.</summary>
    public IReadOnlyList<string> Urls => [.. app.Urls];

    public IServiceProvider Services => app.Services;

    public static async Task<Workbench> StartAsync(WorkbenchOptions options)
    {
        options.Validate();
        var app = Build(options);
        try
        {
            app.Services.GetRequiredService<Database>();
            Route(app, options);
            await app.StartAsync();
            return new Workbench(app);
        }
        catch (Exception error)
        {
            await app.DisposeAsync();
            if (error is IOException { InnerException: AddressInUseException } or System.Net.Sockets.SocketException)
            {
                throw new StartupException(new(
                    $"Cannot listen on {string.Join(", ", options.Urls)}; choose another address with --urls. {error.Message}",
                    $"无法监听 {string.Join("、", options.Urls)}，请通过 --urls 指定其他地址。{error.Message}"));
            }

            throw;
        }
    }

    /// <summary>Returns on Ctrl-C, SIGTERM or cancellation.</summary>
    public Task WaitAsync(CancellationToken stop) => app.WaitForShutdownAsync(stop);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    // The empty builder reads no settings file or environment variable, so nothing can open an address that was not checked.
    private static WebApplication Build(WorkbenchOptions options)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(Workbench).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        builder.WebHost.UseKestrelCore().UseUrls([.. options.Urls]).ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Limits.UploadBytes;
        });
        builder.Logging.AddSimpleConsole().SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error).AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);

        var services = builder.Services;
        services.AddSingleton(options).AddSingleton(_ => new Database(options.DataFolder));
        services.AddSingleton<PlanEvents>().AddSingleton<Snapshots>().AddSingleton<PlanHistory>().AddSingleton<RosterSources>();
        services.AddSingleton<PlanService>().AddSingleton<EditService>().AddSingleton<RepairService>();
        services.AddSingleton<VersionService>().AddSingleton<ExportService>();
        services.AddSingleton<RunService>().AddSingleton<RunResults>().AddSingleton<Runner>().AddSingleton<RunQueue>();
        services.AddHostedService(provider => provider.GetRequiredService<RunQueue>()).AddHostedService<WarmUp>();
        services.AddRouting().AddResponseCompression();
        services.AddRazorComponents().AddInteractiveServerComponents();
        services.AddSignIn(options);
        services.AddApi();
        return builder.Build();
    }

    private static void Route(WebApplication app, WorkbenchOptions options)
    {
        // By default these headers are believed only from a proxy on this computer.
        app.UseForwardedHeaders(new() { ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto });
        app.UseResponseCompression();
        app.UseMiddleware<Problems>();
        app.UseMiddleware<RequestGuard>();
        app.UseRouting();
        app.UseAuthentication();
        if (options.Password is not null)
        {
            app.UseSignIn();
        }

        app.UseAntiforgery();
        app.MapAssets();
        app.MapLanguageSwitch();
        app.MapChartData();
        app.MapApi();
        app.MapRazorComponents<App>().AddInteractiveServerRenderMode(server => server.ContentSecurityFrameAncestorsPolicy = null);
    }
}

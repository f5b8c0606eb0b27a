using System.Net;
using Crewloom.Web.Hosting;
using Crewloom.Web.Services;

namespace Crewloom.Web.Security;

/// <summary>Keeps other sites, open in the planner's browser, from reading or changing anything.</summary>
internal sealed class RequestGuard(RequestDelegate next, WorkbenchOptions options)
{
    // Styles may be inline, since charts place their marks that way. Scripts may not.
    private const string ContentPolicy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'self'; "
        + "form-action 'self'; frame-ancestors 'none'";

    private readonly bool _isOnNetwork = options.ListensBeyondLoopback;
    private readonly HashSet<string> _names = new(options.HostNames, StringComparer.OrdinalIgnoreCase);

    public Task InvokeAsync(HttpContext context)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy = ContentPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        if (!IsOwnHost(request.Host.Host))
        {
            throw new RefusalException(RefusalKind.ForeignHost, new(
                "The workbench does not answer to this host name. To add it, start with --host.", "工作台不响应此主机名。如需使用，请在启动时通过 --host 添加。"));
        }

        if (CanWrite(request) && IsCrossSite(request))
        {
            throw new RefusalException(RefusalKind.CrossSite, new("Another site may not write to the workbench.", "不允许其他网站向工作台写入数据。"));
        }

        return next(context);
    }

    // Pages talk to the server over a WebSocket, which opens with a GET.
    private static bool CanWrite(HttpRequest request) =>
        !(HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method)) || request.Path.StartsWithSegments("/_blazor");

    // Browsers send at least one of these headers with every write; other clients send neither.
    private static bool IsCrossSite(HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "same-origin" or "none")
        || (request.Headers.Origin.ToString() is { Length: > 0 } origin
            && !origin.Split("://")[^1].Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase));

    // DNS rebinding needs a name of the other site's choosing, so a bare address is safe.
    private bool IsOwnHost(string host) =>
        WorkbenchOptions.IsLoopback(host)
        || _names.Contains(host)
        || (_isOnNetwork && IPAddress.TryParse(host, out _));
}

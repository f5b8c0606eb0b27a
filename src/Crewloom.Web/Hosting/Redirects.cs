using Microsoft.AspNetCore.Http.HttpResults;

namespace Crewloom.Web.Hosting;

internal static class Redirects
{
    /// <summary>Whether a person is opening a page, and so should be led to another rather than given a problem as JSON.</summary>
    public static bool WantsPage(this HttpRequest request) =>
        HttpMethods.IsGet(request.Method) && request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);

    /// <summary>To a page of the workbench that the request named, and never to another site.</summary>
    public static IResult Back(string? path) =>
        Results.LocalRedirect(path is ['/', ..] && RedirectHttpResult.IsLocalUrl(path) && path.All(each => each is > ' ' and <= '~') ? path : "/");
}

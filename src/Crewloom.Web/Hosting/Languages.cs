using Crewloom.Model;

namespace Crewloom.Web.Hosting;

/// <summary>A request's language: its <c>lang</c> parameter, the planner's last choice, the browser's, or the server's.</summary>
internal static class Languages
{
    private const string Cookie = "crewloom-language";

    public static Language Language(this HttpContext context)
    {
        var request = context.Request;
        var accepted = request.GetTypedHeaders().AcceptLanguage.OrderByDescending(each => each.Quality ?? 1).Select(each => each.Value.Value);
        string?[] wishes = [request.Query["lang"], request.Cookies[Cookie], .. accepted];
        return wishes.Select(Parse).FirstOrDefault(language => language is not null)
            ?? context.RequestServices.GetRequiredService<WorkbenchOptions>().Language;
    }

    public static string Tag(this Language language) => language == Model.Language.Chinese ? "zh-CN" : "en";

    /// <summary>The address that switches to the other language and comes back.</summary>
    public static string SwitchLink(Language current, string back) =>
        $"/language?lang={(current == Model.Language.Chinese ? "en" : "zh")}&back={Uri.EscapeDataString(back)}";

    public static void MapLanguageSwitch(this IEndpointRouteBuilder routes) => routes.MapGet("/language", (HttpContext context, string? back) =>
    {
        context.Response.Cookies.Append(Cookie, context.Language().Tag(), new() { MaxAge = TimeSpan.FromDays(365), SameSite = SameSiteMode.Lax });
        return Redirects.Back(back);
    }).AllowAnonymous().ExcludeFromDescription();

    private static Language? Parse(string? tag) => tag?.Split('-')[0].ToUpperInvariant() switch
    {
        "ZH" => Model.Language.Chinese,
        "EN" => Model.Language.English,
        _ => null,
    };
}

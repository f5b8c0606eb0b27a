using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using Crewloom.Model;
using Crewloom.Web.Hosting;
using Crewloom.Web.Services;
using Crewloom.Web.Ui;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace Crewloom.Web.Security;

/// <summary>With a password set, every route needs it unless it says otherwise: as a cookie from the form, or as a bearer token.</summary>
internal static class SignIn
{
    private const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;
    private const string Bearer = "Bearer ";
    private const int MaxFormBytes = 16 * 1024;

    public static void AddSignIn(this IServiceCollection services, WorkbenchOptions options)
    {
        // Cookies are sealed under a name that depends on the password, so changing it signs everyone out.
        services.AddDataProtection()
            .PersistKeysToFileSystem(new DirectoryInfo(Path.Combine(options.DataFolder, "keys")))
            .SetApplicationName(Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"crewloom:{options.Password}"))));
        services.AddSingleton<PasswordGate>();
        services.AddAuthentication(Scheme).AddCookie(cookie =>
        {
            cookie.Cookie.Name = "crewloom-session";
            cookie.ExpireTimeSpan = TimeSpan.FromHours(12);
        });
    }

    public static void UseSignIn(this WebApplication app)
    {
        app.Use(Guard);
        var routes = app.MapGroup("").AllowAnonymous().DisableAntiforgery().ExcludeFromDescription();
        routes.MapGet("/login", (HttpContext context, string? back) => Form(context, back));
        routes.MapPost("/login", SubmitAsync).WithMetadata(new RequestSizeLimitAttribute(MaxFormBytes));
        routes.MapPost("/logout", () => Results.SignOut(new AuthenticationProperties { RedirectUri = "/login" }));
    }

    private static Task Guard(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        if (context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null
            || context.User.Identity?.IsAuthenticated == true
            || (request.Headers.Authorization.ToString() is var header && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
                && Admits(context, header[Bearer.Length..])))
        {
            return next(context);
        }

        if (request.WantsPage())
        {
            context.Response.Redirect($"/login?back={Uri.EscapeDataString(request.Path + request.QueryString)}");
            return Task.CompletedTask;
        }

        context.Response.Headers.WWWAuthenticate = "Bearer";
        throw new RefusalException(RefusalKind.Unauthorized, new(
            "Sign in, or send the password as \"Authorization: Bearer PASSWORD\".", "请先登录，或通过“Authorization: Bearer 密码”发送密码。"));
    }

    private static async Task<IResult> SubmitAsync(HttpContext context, [FromForm] string? password, [FromForm] string? back)
    {
        try
        {
            if (!Admits(context, password ?? ""))
            {
                return Form(context, back, new("That is not the password.", "密码不正确。"), StatusCodes.Status401Unauthorized);
            }
        }
        catch (RefusalException refusal)
        {
            return Form(context, back, refusal.Text, StatusCodes.Status429TooManyRequests);
        }

        await context.SignInAsync(new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, "planner")], Scheme)));
        return Redirects.Back(back);
    }

    private static bool Admits(HttpContext context, string guess) =>
        context.RequestServices.GetRequiredService<PasswordGate>().Admits(guess, context.Connection.RemoteIpAddress);

    private static RazorComponentResult<LoginPage> Form(HttpContext context, string? back, Message? error = null, int? status = null) =>
        new(new { Language = context.Language(), Back = back ?? "/", Error = error }) { StatusCode = status };
}

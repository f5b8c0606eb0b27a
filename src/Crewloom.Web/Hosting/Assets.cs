using System.Collections.Frozen;
using System.Security.Cryptography;
using System.Text;
using Crewloom.Web.Report;
using Microsoft.AspNetCore.StaticFiles;

namespace Crewloom.Web.Hosting;

/// <summary>The styles and scripts inside this assembly. They hold no data, so the sign-in page may use them.</summary>
internal static class Assets
{
    private static readonly FileExtensionContentTypeProvider Types = new();

    private static readonly FrozenDictionary<string, (byte[] Content, string Stamp)> Files = typeof(Assets).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith("Ui/", StringComparison.Ordinal))
        .Select(resource => (Name: Path.GetFileName(resource), Content: Load(resource)))
        .Append((Name: "shared.css", Content: Encoding.UTF8.GetBytes(ReportAssets.SharedCss)))
        .Append((Name: "gantt.js", Content: Encoding.UTF8.GetBytes(ReportAssets.GanttScript)))
        .ToFrozenDictionary(file => file.Name, file => (file.Content, Convert.ToHexStringLower(SHA256.HashData(file.Content))[..12]));

    /// <summary>An address that changes with the content, so browsers may keep it for good.</summary>
    public static string Url(string name) => $"/assets/{name}?v={Files[name].Stamp}";

    public static void MapAssets(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/assets/{name}", Serve).AllowAnonymous().ExcludeFromDescription();

    private static IResult Serve(string name, string? v, HttpResponse response)
    {
        if (!Files.TryGetValue(name, out var file) || !Types.TryGetContentType(name, out var type))
        {
            return Results.NotFound();
        }

        response.Headers.CacheControl = v == file.Stamp ? "max-age=31536000, immutable" : "no-cache";
        return Results.Bytes(file.Content, $"{type}; charset=utf-8");
    }

    private static byte[] Load(string resource)
    {
        using var stream = typeof(Assets).Assembly.GetManifestResourceStream(resource)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }
}

using Crewloom.Web.Services;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.StaticFiles;

namespace Crewloom.Web.Api;

/// <summary>Files into and out of the API.</summary>
internal static class Transfers
{
    public const string AnyFile = "application/octet-stream";

    private static readonly FileExtensionContentTypeProvider Types = new();

    public static Task<Upload> ReadAsync(this IFormFileCollection files) =>
        Upload.ReadAsync([.. files.Select(file => (file.FileName, file.Length, (Func<Stream>)file.OpenReadStream))]);

    /// <summary>Always an attachment, so that a report is never run as a page of the workbench.</summary>
    public static FileContentHttpResult Download(byte[] bytes, string name) =>
        TypedResults.Bytes(bytes, Types.TryGetContentType(name, out var type) ? type : AnyFile, name);

    public static RouteHandlerBuilder ProducesFile(this RouteHandlerBuilder route) => route.Produces<Stream>(contentType: AnyFile);
}

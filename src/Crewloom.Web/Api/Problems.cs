using System.ComponentModel;
using System.Text.Json;
using Crewloom.Formats;
using Crewloom.Formats.Advice;
using Crewloom.Model;
using Crewloom.Web.Hosting;
using Crewloom.Web.Services;
using Microsoft.AspNetCore.WebUtilities;

namespace Crewloom.Web.Api;

/// <summary>Problem details, as RFC 9457 lays them out.</summary>
internal sealed record Problem(
    string Type,
    string Title,
    int Status,
    Message Detail,
    RefusalKind Code,
    [property: Description("With the code stale: the plan's latest revision.")] int? CurrentRevision,
    [property: Description("With the code bad_input: each cell at fault.")] IReadOnlyList<InputProblem> Problems,
    [property: Description("With the code illegal: each rule broken.")] IReadOnlyList<ViolationDocument> Violations);

/// <summary>Answers every failure with a <see cref="Problem"/>.</summary>
internal sealed partial class Problems(RequestDelegate next, ILogger<Problems> log)
{
    public const string ContentType = "application/problem+json";

    public static IReadOnlyList<int> Statuses { get; } = [400, 401, 404, 409, 422];

    public async Task InvokeAsync(HttpContext context)
    {
        var response = context.Response;
        try
        {
            await next(context);
            if (response is { StatusCode: StatusCodes.Status404NotFound, HasStarted: false } && context.Request.WantsPage())
            {
                response.Redirect("/not-found");
            }
            else if (response is { StatusCode: >= 400, HasStarted: false, ContentType: null, ContentLength: null })
            {
                await WriteAsync(context, Bare(response.StatusCode), response.StatusCode);
            }
        }
        catch (Exception error) when (!response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var refusal = Explain(error);
            await WriteAsync(context, refusal, StatusOf(refusal.Kind));
        }
    }

    private static Task WriteAsync(HttpContext context, RefusalException refusal, int status)
    {
        context.Response.StatusCode = status;
        var problem = new Problem(
            "about:blank", ReasonPhrases.GetReasonPhrase(status), status, refusal.Text, refusal.Kind, refusal.CurrentRevision,
            refusal.Problems, ViolationDocument.Of(refusal.Violations, context.Language()));
        return context.Response.WriteAsJsonAsync(problem, (JsonSerializerOptions?)null, ContentType);
    }

    private static RefusalException Bare(int status) => status switch
    {
        StatusCodes.Status404NotFound => RefusalException.NotFound(new("such route: see /openapi/v1.json", "此路径，请参见 /openapi/v1.json")),
        StatusCodes.Status413PayloadTooLarge => RefusalException.TooLarge(),
        _ => new(RefusalKind.BadRequest, new(
            "The route does not take this method or content type: see /openapi/v1.json.", "此路径不支持该方法或内容类型，请参见 /openapi/v1.json。")),
    };

    private static int StatusOf(RefusalKind kind) => kind switch
    {
        RefusalKind.BadRequest or RefusalKind.ForeignHost => StatusCodes.Status400BadRequest,
        RefusalKind.Unauthorized => StatusCodes.Status401Unauthorized,
        RefusalKind.CrossSite => StatusCodes.Status403Forbidden,
        RefusalKind.NotFound => StatusCodes.Status404NotFound,
        RefusalKind.Conflict or RefusalKind.Stale => StatusCodes.Status409Conflict,
        RefusalKind.TooLarge => StatusCodes.Status413PayloadTooLarge,
        RefusalKind.BadInput or RefusalKind.Illegal => StatusCodes.Status422UnprocessableEntity,
        RefusalKind.Busy => StatusCodes.Status429TooManyRequests,
        _ => StatusCodes.Status500InternalServerError,
    };

    private RefusalException Explain(Exception error)
    {
        switch (error)
        {
            case RefusalException refusal:
                return refusal;
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return RefusalException.TooLarge();
            case BadHttpRequestException:
                var reason = error.GetBaseException().Message;
                return new(RefusalKind.BadRequest, new($"The request cannot be read. {reason}", $"无法解析请求。{reason}"));
            default:
                LogFault(error);
                return new(RefusalKind.Fault, RefusalException.Fault);
        }
    }

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private partial void LogFault(Exception fault);
}

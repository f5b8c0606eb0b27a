using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Web.Hosting;
using Crewloom.Web.Services;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Crewloom.Web.Api;

/// <summary>The HTTP API's conventions: snake case, strict bodies, text in the caller's language, and a description of itself.</summary>
internal static class ApiSetup
{
    public const string Root = "/api/v1";

    private const string PasswordScheme = "password";

    public static void AddApi(this IServiceCollection services)
    {
        services.AddHttpContextAccessor();
        services.AddOptions<JsonOptions>().Configure<IHttpContextAccessor>((options, requests) =>
        {
            var json = options.SerializerOptions;
            json.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
            json.NumberHandling = JsonNumberHandling.Strict;
            json.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
            json.RespectNullableAnnotations = json.RespectRequiredConstructorParameters = true;
            json.Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
            json.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower));
            json.Converters.Add(new MessageConverter(requests));
        });
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        services.Configure<FormOptions>(forms => forms.MultipartBodyLengthLimit = Limits.UploadBytes);
        services.AddOpenApi(Describe);
    }

    public static void MapApi(this IEndpointRouteBuilder routes)
    {
        routes.MapOpenApi();

        // RequestGuard refuses cross-site writes, so clients need no antiforgery token.
        var api = routes.MapGroup(Root).DisableAntiforgery();
        foreach (var status in Problems.Statuses)
        {
            api.WithMetadata(new ProducesResponseTypeMetadata(status, typeof(Problem), [Problems.ContentType]));
        }

        var plan = api.MapGroup("/plans/{plan:int}");
        PlanRoutes.Map(api.MapGroup("").WithTags("Plans"));
        TableRoutes.Map(plan.MapGroup("").WithTags("Tables"));
        RunRoutes.Map(plan.MapGroup("/runs").WithTags("Runs"));
        EditRoutes.Map(plan.MapGroup("").WithTags("Edits"));
        RosterRoutes.Map(plan.MapGroup("").WithTags("Rosters"));
    }

    public static RouteHandlerBuilder Named(this RouteHandlerBuilder route, string name, string summary) => route.WithName(name).WithSummary(summary);

    private static void Describe(OpenApiOptions options)
    {
        options.CreateSchemaReferenceId = type => IsMessage(type.Type) ? null : OpenApiOptions.CreateDefaultSchemaReferenceId(type);
        options.AddSchemaTransformer((schema, context, _) =>
        {
            if (IsMessage(context.JsonTypeInfo.Type))
            {
                schema.Type = context.JsonTypeInfo.Type == typeof(Message) ? JsonSchemaType.String : JsonSchemaType.String | JsonSchemaType.Null;
            }

            return Task.CompletedTask;
        });
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new OpenApiInfo
            {
                Title = "Crewloom",
                Version = RosterResult.Version,
                Description = "Every edit names the revision that it was made on, and gets 409 if the plan has moved on. "
                    + "Text comes in the language of the lang parameter (en or zh) or of Accept-Language.",
            };
            document.AddComponent(PasswordScheme, new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "The workbench's password, where it has one.",
            });
            document.Security = [new() { [new OpenApiSecuritySchemeReference(PasswordScheme, document)] = [] }];
            return Task.CompletedTask;
        });
    }

    private static bool IsMessage(Type type) => (Nullable.GetUnderlyingType(type) ?? type) == typeof(Message);

    private sealed class MessageConverter(IHttpContextAccessor requests) : JsonConverter<Message>
    {
        public override Message Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("Messages are only sent.");

        public override void Write(Utf8JsonWriter writer, Message value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.In(requests.HttpContext!.Language()));
    }
}

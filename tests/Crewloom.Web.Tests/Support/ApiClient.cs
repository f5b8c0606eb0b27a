using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Crewloom.Web.Tests.Support;

/// <summary>The API as an airline's own system sees it: paths and JSON, and none of the server's types.</summary>
internal sealed class ApiClient(string url) : IDisposable
{
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(2);

    public HttpClient Http { get; } =
        new(new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false }) { BaseAddress = new Uri($"{url}/api/v1/"), Timeout = Patience };

    public static MultipartFormDataContent Form(IEnumerable<KeyValuePair<string, string>> files)
    {
        var form = new MultipartFormDataContent();
        foreach (var (name, text) in files)
        {
            form.Add(new StringContent(text), "files", name);
        }

        return form;
    }

    public static object Move(int revision, string pairing, string from, string to) =>
        new { revision, remove = new[] { new { pairing, crew = from } }, add = new[] { new { pairing, crew = to } } };

    public Task<JsonNode> GetAsync(string path, HttpStatusCode? status = null) => SendAsync(HttpMethod.Get, path, null, status);

    public Task<JsonNode> PostAsync(string path, object? body = null, HttpStatusCode? status = null) =>
        SendAsync(HttpMethod.Post, path, body, status);

    /// <summary>Fails the test unless the answer has this status or, with none given, is a success.</summary>
    public async Task<JsonNode> SendAsync(HttpMethod method, string path, object? body, HttpStatusCode? status = null)
    {
        using var request = new HttpRequestMessage(method, path);
        request.Content = body as HttpContent ?? (body is null ? null : JsonContent.Create(body));
        using var response = await Http.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        var isExpected = status is null ? response.IsSuccessStatusCode : response.StatusCode == status;
        Assert.True(isExpected, $"{method} {path} gave {response.StatusCode}: {text}");
        Assert.Equal(response.IsSuccessStatusCode ? "application/json" : "application/problem+json", response.Content.Headers.ContentType?.MediaType);
        return JsonNode.Parse(text)!;
    }

    /// <summary>The new plan's path.</summary>
    public async Task<string> CreateAsync(Dictionary<string, string>? files = null) =>
        $"plans/{(await PostAsync("plans", Form(files ?? Tiny.Files())))["id"]}";

    public async Task<string> CreateDemoAsync() => $"plans/{(await PostAsync("plans/demo"))["id"]}";

    /// <summary>The new run's path.</summary>
    public async Task<string> StartRunAsync(string plan, int seconds, int revision = 1) =>
        $"{plan}/runs/{(await PostAsync($"{plan}/runs", new { revision, seconds }))["id"]}";

    public Task<JsonNode> PutLimitAsync(string plan, int revision, string rule, string value, string window = "", HttpStatusCode? status = null)
    {
        string[] columns = ["rule", "value", "window"];
        return SendAsync(HttpMethod.Put, $"{plan}/tables/limits", new { revision, columns, rows = new[] { new[] { rule, value, window } } }, status);
    }

    /// <summary>Such as "P1:A P2:B".</summary>
    public async Task<string> RosterAsync(string plan, string source = "current") => string.Join(' ',
        (await GetAsync($"{plan}/rosters/{source}"))["assignments"]!.AsArray()
            .Select(each => $"{each!["pairing"]}:{each["crew"]}").Order(StringComparer.Ordinal));

    public async Task<JsonNode> WaitForAsync(string path, Func<JsonNode, bool> isReady)
    {
        for (var clock = Stopwatch.StartNew(); ; await Task.Delay(100))
        {
            var answer = await GetAsync(path);
            if (isReady(answer))
            {
                return answer;
            }

            Assert.True(clock.Elapsed < Patience, $"{path} stayed at {answer}");
        }
    }

    public Task<JsonNode> EndOfAsync(string run) => WaitForAsync(run, answer => !(bool)answer["is_active"]!);

    public Task<JsonNode> FirstRosterOfAsync(string run) => WaitForAsync(run, answer => answer["best"] is not null || !(bool)answer["is_active"]!);

    public void Dispose() => Http.Dispose();
}

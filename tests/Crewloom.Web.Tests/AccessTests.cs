using System.Net;
using System.Text.RegularExpressions;
using Crewloom.Web.Hosting;
using Crewloom.Web.Security;
using static System.Net.HttpStatusCode;

namespace Crewloom.Web.Tests;

/// <summary>Every request here goes to the test's own server on loopback; other hosts appear only as text in headers.</summary>
public sealed partial class AccessTests : ServerTest
{
    private const string Password = "correct horse 电池";
    private const string Token = "correct-horse-battery";

    [Theory]
    [InlineData("http://0.0.0.0:5170")]
    [InlineData("http://*:5170")]
    [InlineData("http://[::]:5170")]
    [InlineData("http://192.0.2.1:5170")]
    [InlineData("http://localhost.example:5170")]
    public void AnAddressBeyondLoopbackNeedsAPassword(string url)
    {
        var options = Options with { Urls = [AnyPort, url] };

        Assert.Contains("needs a password", Assert.Throws<StartupException>(options.Validate).Message, StringComparison.Ordinal);
        Assert.Contains("at least 8", Assert.Throws<StartupException>((options with { Password = "" }).Validate).Message, StringComparison.Ordinal);
        (options with { Password = Token }).Validate();
    }

    [Theory]
    [InlineData("https://127.0.0.1:5170")]
    [InlineData("127.0.0.1")]
    [InlineData("http://localhost:0")]
    [InlineData("http://127.0.0.1:port")]
    [InlineData("http://127.0.0.1:5170/crew")]
    public void AnAddressThatCannotBeUsedIsNamed(string url) =>
        Assert.Contains(url, Assert.Throws<StartupException>((Options with { Urls = [url] }).Validate).Message, StringComparison.Ordinal);

    [Fact]
    public async Task TheCommandWillNotStandBehindAProxyWithoutAPassword()
    {
        await StopAsync();
        using var server = new ServeProcess(Folder, "--urls", AnyPort, "--host", "crew.example");

        var (exitCode, errors) = await server.EndAsync();

        Assert.Equal(2, exitCode);
        Assert.Contains(WorkbenchOptions.PasswordVariable, errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rebound.example", BadRequest)]
    [InlineData("localhost.example", BadRequest)]
    [InlineData("192.0.2.1", BadRequest)]
    [InlineData("localhost:8080", OK)]
    [InlineData("[::1]:5170", OK)]
    public async Task OnlyItsOwnHostNamesAreAnswered(string host, HttpStatusCode status)
    {
        Assert.Equal(status, await StatusAsync(HttpMethod.Get, "plans", ("Host", host)));
        Assert.Equal(status, await StatusAsync(HttpMethod.Get, "/", ("Host", host)));
    }

    [Theory]
    [InlineData("Origin", "http://other.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task AnotherSiteCanNeitherWriteNorOpenAPagesConnection(string header, string value)
    {
        Assert.Equal(Forbidden, await StatusAsync(HttpMethod.Post, "plans/demo", (header, value)));
        Assert.Equal(Forbidden, await StatusAsync(HttpMethod.Get, "/_blazor", (header, value)));
        Assert.Empty((await Api.GetAsync("plans")).AsArray());
        Assert.Equal(Created, await StatusAsync(HttpMethod.Post, "plans/demo", ("Origin", Url)));
    }

    [Fact]
    public async Task WithoutThePasswordEveryRouteIsClosed()
    {
        var plan = await Api.CreateAsync();
        var described = (await Api.GetAsync("/openapi/v1.json"))["paths"]!.AsObject()
            .SelectMany(path => path.Value!.AsObject().Select(verb => (HttpMethod.Parse(verb.Key), Parameter().Replace(path.Key, "1"))));
        string[] others = ["/", $"/{plan}/roster", "/chart/1/current", "/openapi/v1.json", "/_blazor", "/_blazor/negotiate"];
        await RestartAsync(Options with { Password = Token });

        foreach (var (method, path) in described.Concat(others.Select(path => (HttpMethod.Get, path))))
        {
            Assert.Equal("unauthorized", (await Api.SendAsync(method, path, null, Unauthorized)).At("code"));
        }

        Assert.Equal(Unauthorized, await StatusAsync(HttpMethod.Get, plan, ("Authorization", "Bearer wrong")));
        Assert.Equal(OK, await StatusAsync(HttpMethod.Get, plan, ("Authorization", $"Bearer {Token}")));
    }

    [Fact]
    public async Task ANamedHostIsAnsweredWithThePassword()
    {
        await RestartAsync(Options with { Password = Token, Hosts = ["crew.example"] });
        var token = ("Authorization", $"Bearer {Token}");

        Assert.Equal(Created, await StatusAsync(HttpMethod.Post, "plans/demo", token, ("Host", "crew.example"), ("Origin", "https://crew.example")));
        Assert.Equal(BadRequest, await StatusAsync(HttpMethod.Get, "plans", token, ("Host", "other.example")));
    }

    [Fact]
    public async Task ASessionOutlivesARestartButNotAChangeOfPassword()
    {
        await RestartAsync(Options with { Password = Password });
        using var form = new FormUrlEncodedContent([new("password", Password), new("back", "//other.example/")]);
        using var signedIn = await Api.Http.PostAsync("/login", form);
        var cookie = ("Cookie", signedIn.Headers.GetValues("Set-Cookie").Single().Split(';')[0]);
        Assert.Equal("/", signedIn.Headers.Location?.OriginalString);

        await RestartAsync(Options with { Password = Password });
        Assert.Equal(OK, await StatusAsync(HttpMethod.Get, "plans", cookie));

        await RestartAsync(Options with { Password = Token });
        Assert.Equal(Unauthorized, await StatusAsync(HttpMethod.Get, "plans", cookie));
    }

    [Fact]
    public async Task AfterTooManyWrongPasswordsEvenTheRightOneMustWait()
    {
        await RestartAsync(Options with { Password = Token });
        for (var guess = 0; guess < PasswordGate.GuessesPerMinute; guess++)
        {
            Assert.Equal(Unauthorized, await StatusAsync(HttpMethod.Get, "plans", ("Authorization", "Bearer wrong")));
        }

        Assert.Equal(TooManyRequests, await StatusAsync(HttpMethod.Get, "plans", ("Authorization", $"Bearer {Token}")));
    }

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Parameter();

    private async Task<HttpStatusCode> StatusAsync(HttpMethod method, string path, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, path);
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        using var response = await Api.Http.SendAsync(request);
        return response.StatusCode;
    }
}

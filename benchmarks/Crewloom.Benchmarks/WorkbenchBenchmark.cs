using System.CommandLine;
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Crewloom.Web.Hosting;
using Crewloom.Web.Tests.Browser;
using Microsoft.Playwright;
using static System.FormattableString;

namespace Crewloom.Benchmarks;

/// <summary>How the workbench feels on a real month: a server on loopback and headless Chromium, idle and during a run.</summary>
internal sealed class WorkbenchBenchmark : IBenchmark
{
    private const int Openings = 5;
    private const int Edits = 200;
    private const int StoredEdits = 10;

    // Resolves in the frame after the first bar is in the page, with the time since navigation began.
    private const string ChartAppears = """
        () => new Promise(done => {
          const look = () => requestAnimationFrame(document.querySelector(".gantt-rows .gantt-bar") ? () => done(performance.now()) : look);
          look();
        })
        """;

    // Two rows a frame, about as fast as a wheel goes.
    private const string FrameTimes = """
        async () => {
          const [chart, times, frame] = [document.querySelector(".gantt-scroll"), [], () => new Promise(requestAnimationFrame)];
          for (let before = await frame(), now; times.length < 300; before = now) {
            chart.scrollTop += 56;
            now = await frame();
            times.push(now - before);
          }
          return times;
        }
        """;

    // From dropping a bar on the next row to the frame that shows the verdict, or the refusal.
    private const string VerdictTimes = """
        async () => {
          const [times, frame] = [[], () => new Promise(requestAnimationFrame)];
          const shown = () => document.querySelector("[data-verdict]");
          const press = (target, key) => target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
          const next = bar => document.querySelector(`.gantt-row[data-index="${Number(bar.parentNode.dataset.index) + 1}"]`);
          const movable = bar => next(bar) && ![...next(bar).children].some(other => other.dataset.pairing === bar.dataset.pairing);
          for (const bar of [...document.querySelectorAll(".gantt-rows .gantt-bar")].filter(movable).slice(0, 30)) {
            ["m", "ArrowDown"].forEach(key => press(bar, key));
            const began = performance.now();
            press(bar, "Enter");
            do await frame(); while (!shown());
            times.push(performance.now() - began);
            press(document.body, "Escape");
            while (shown() || document.querySelector(".panel .spinner")) await frame();
          }
          return times;
        }
        """;

    public Command Build()
    {
        var scenario = new Argument<DirectoryInfo>("SCENARIO") { Description = "A folder of CSV tables" }.AcceptExistingOnly();
        var seconds = new Option<int>("--seconds") { Description = "The time limit of the run that makes the roster", DefaultValueFactory = _ => 20 };
        var command = new Command("workbench", "Time the Gantt chart and the judging of edits, idle and during a run") { scenario, seconds };
        command.SetAction((parsed, _) => RunAsync(parsed.GetRequiredValue(scenario), parsed.GetValue(seconds)));
        return command;
    }

    private static async Task RunAsync(DirectoryInfo scenario, int seconds)
    {
        var data = Directory.CreateTempSubdirectory("crewloom-workbench-");
        try
        {
            await using var workbench = await Workbench.StartAsync(new(data.FullName) { Urls = ["http://127.0.0.1:0"] });
            using var api = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new Uri($"{workbench.Urls[0]}/api/v1/") };
            using var playwright = await Playwright.CreateAsync();
            await using var browser = await InstalledBrowser.LaunchAsync(playwright);
            await LoadAsync(api, scenario);

            await RunUntilAsync(api, seconds, run => !(bool)run["is_active"]!);
            var idle = await MeasureAsync(api, browser, "idle");
            await RunUntilAsync(api, 3600, run => run["best"] is not null || !(bool)run["is_active"]!);
            var busy = await MeasureAsync(api, browser, "during a run");

            Console.Write(Markdown.Table(["Measure", "Server", "Samples", "Median, ms", "95th percentile, ms", "Worst, ms"], [.. idle, .. busy]));
            if (!(bool)(await GetAsync(api, "plans/1/runs/2"))["is_active"]!)
            {
                Console.WriteLine("The second run ended early, so its rows were not all measured during a run.");
            }
        }
        finally
        {
            data.Delete(recursive: true);
        }
    }

    private static async Task LoadAsync(HttpClient api, DirectoryInfo scenario)
    {
        using var form = new MultipartFormDataContent();
        foreach (var file in scenario.GetFiles("*.csv").Where(file => !file.Name.Contains("roster", StringComparison.Ordinal)))
        {
            form.Add(new StreamContent(file.OpenRead()), "files", file.Name);
        }

        using var answer = await api.PostAsync("plans", form);
        answer.EnsureSuccessStatusCode();
    }

    private static async Task RunUntilAsync(HttpClient api, int seconds, Func<JsonNode, bool> isReady)
    {
        var run = await PostAsync(api, "runs", new { revision = await RevisionAsync(api), seconds });
        while (!isReady(await GetAsync(api, $"plans/1/runs/{run["id"]}")))
        {
            await Task.Delay(250);
        }
    }

    private static async Task<string[][]> MeasureAsync(HttpClient api, IBrowser browser, string server)
    {
        List<double> openings = [], frames = [], verdicts = [];
        for (var opening = 0; opening < Openings; opening++)
        {
            // A new context has an empty cache.
            await using var window = await browser.NewContextAsync(new() { ViewportSize = new() { Width = 1440, Height = 900 } });
            var page = await window.NewPageAsync();
            await page.GotoAsync(new Uri(api.BaseAddress!, "/plans/1/roster").ToString(), new() { WaitUntil = WaitUntilState.Commit });
            openings.Add(await page.EvaluateAsync<double>(ChartAppears));
            if (opening == Openings - 1)
            {
                verdicts.AddRange(await page.EvaluateAsync<double[]>(VerdictTimes));
                frames.AddRange(await page.EvaluateAsync<double[]>(FrameTimes));
            }
        }

        var (judged, stored) = await TimeEditsAsync(api);
        (string Name, List<double> Times)[] measures =
        [
            ("Chart appears", openings), ("Frame while scrolling", frames), ("Drop to verdict on the page", verdicts),
            ("Edit judged by the API", judged), ("Edit stored by the API", stored),
        ];
        return [.. measures.Select(measure => Row(measure.Name, server, measure.Times))];
    }

    private static async Task<(List<double> Judged, List<double> Stored)> TimeEditsAsync(HttpClient api)
    {
        var seats = (await GetAsync(api, "plans/1/rosters/current"))["assignments"]!.AsArray()
            .Select(seat => new { pairing = (string)seat!["pairing"]!, crew = (string)seat["crew"]! }).ToList();
        var (held, random, revision) = (seats.ToHashSet(), new Random(1), await RevisionAsync(api));
        List<double> judged = [], stored = [];
        while (judged.Count < Edits)
        {
            var given = seats[random.Next(seats.Count)];
            var taken = given with { crew = seats[random.Next(seats.Count)].crew };
            if (!held.Contains(taken))
            {
                await TimeAsync(judged, "edits/judge", new { revision, remove = new[] { given }, add = new[] { taken } });
            }
        }

        // Few random moves are legal, whereas taking somebody off nearly always is.
        foreach (var seat in seats.TakeWhile(_ => stored.Count < StoredEdits))
        {
            var edit = new { revision, remove = new[] { seat } };
            if ((bool)(await PostAsync(api, "edits/judge", edit))["legal"]!)
            {
                await TimeAsync(stored, "edits", edit);
                revision = (int)(await PostAsync(api, "undo", new { revision = revision + 1 }))["number"]!;
            }
        }

        return (judged, stored);

        async Task<JsonNode> TimeAsync(List<double> times, string path, object body)
        {
            var began = Stopwatch.GetTimestamp();
            var answer = await PostAsync(api, path, body);
            times.Add(Stopwatch.GetElapsedTime(began).TotalMilliseconds);
            return answer;
        }
    }

    private static string[] Row(string measure, string server, List<double> times) => times.Count == 0
        ? [measure, server, "0", "", "", ""]
        : [measure, server, Invariant($"{times.Count}"), Invariant($"{times.Median():0.0}"),
            Invariant($"{times.Order().ElementAt((int)Math.Ceiling(times.Count * 0.95) - 1):0.0}"), Invariant($"{times.Max():0.0}")];

    private static async Task<int> RevisionAsync(HttpClient api) => (int)(await GetAsync(api, "plans/1"))["revision"]!["number"]!;

    private static async Task<JsonNode> GetAsync(HttpClient api, string path) => (await api.GetFromJsonAsync<JsonNode>(path))!;

    private static async Task<JsonNode> PostAsync(HttpClient api, string path, object body)
    {
        using var answer = await api.PostAsJsonAsync($"plans/1/{path}", body);
        return (await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!;
    }
}

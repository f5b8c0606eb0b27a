using System.ComponentModel.Design;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Web.Report.Sections;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Logging.Abstractions;

namespace Crewloom.Web.Report;

/// <summary>Writes <c>report.html</c>: the page from its components, with the chart's data streamed in after it.</summary>
internal static class ReportWriter
{
    public static void Write(RosterResult result, Stream stream)
    {
        using var html = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), bufferSize: 1 << 15, leaveOpen: true);
        html.Write($"""
            <!DOCTYPE html>
            <html lang="{(result.Language == Language.Chinese ? "zh-CN" : "en")}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>{result.Text(Labels.Title)} {Clock.FormatDays(result.Scenario.Period)}</title>
            <style>{ReportAssets.SharedCss}{ReportAssets.Read("report.css")}</style>
            </head>
            <body>
            """);
        RenderPage(result, html);
        html.Write("\n<script type=\"application/json\" id=\"gantt-data\">");
        html.Flush();
        GanttData.Write(result.Evaluation, result.Seats, result.Language, stream);
        html.Write($"</script>\n<script>\n{ReportAssets.GanttScript}{ReportAssets.Read("report.js")}</script>\n</body>\n</html>\n");
    }

    // No component waits for anything, so the renderer finishes on this thread.
    private static void RenderPage(RosterResult result, TextWriter html)
    {
        using var services = new ServiceContainer();
        services.AddService(typeof(HtmlEncoder), HtmlEncoder.Create(UnicodeRanges.All));
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        RenderFragment page = builder =>
        {
            builder.OpenComponent<ReportPage>(0);
            builder.CloseComponent();
        };
        var parameters = ParameterView.FromDictionary(
            new Dictionary<string, object?> { ["Value"] = result, ["IsFixed"] = true, ["ChildContent"] = page });
        renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<CascadingValue<RosterResult>>(parameters)).WriteHtmlTo(html))
            .GetAwaiter().GetResult();
    }
}

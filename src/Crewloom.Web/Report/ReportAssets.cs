namespace Crewloom.Web.Report;

/// <summary>The styles and scripts under <c>Assets</c>, which the report holds inline and the workbench serves.</summary>
internal static class ReportAssets
{
    /// <summary>Design tokens, cards, tables, charts and the Gantt chart.</summary>
    public static string SharedCss => field ??= Read("tokens.css", "gantt.css");

    /// <summary>Defines <c>CrewloomGantt.mount(element, data, { details })</c> and nothing else.</summary>
    public static string GanttScript => field ??=
        $"(() => {{\n\"use strict\";\n{Read("gantt-model.js", "gantt-drawing.js", "gantt-panels.js", "gantt-chart.js")}}})();\n";

    public static string Read(params string[] names) => string.Concat(names.Select(name =>
    {
        using var reader = new StreamReader(typeof(ReportAssets).Assembly.GetManifestResourceStream($"Report/{name}")!);
        return reader.ReadToEnd();
    }));
}

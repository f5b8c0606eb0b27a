using Crewloom.Formats.Output;
using Crewloom.Model;
using Microsoft.AspNetCore.Components;

namespace Crewloom.Web.Report.Sections;

/// <summary>A part of the report. The roster reaches it as a cascading value.</summary>
public abstract class ReportSection : ComponentBase
{
    [CascadingParameter]
    private protected RosterResult Result { get; set; } = null!;

    private protected string T(Message text) => Result.Text(text);

    private protected string T(string english, string chinese) => T(new Message(english, chinese));
}

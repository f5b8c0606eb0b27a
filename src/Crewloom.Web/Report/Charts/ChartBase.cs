using Microsoft.AspNetCore.Components;

namespace Crewloom.Web.Report.Charts;

/// <summary>What every chart has. A chart fills its container; the width and height set its shape and the size of its text.</summary>
public abstract class ChartBase : ComponentBase
{
    /// <summary>The caption.</summary>
    [Parameter]
    public string Title { get; set; } = "";

    /// <summary>A remark beside the caption.</summary>
    [Parameter]
    public string Note { get; set; } = "";

    /// <summary>The width in pixels at which the text has its natural size.</summary>
    [Parameter]
    public int Width { get; set; } = 420;

    /// <summary>The height at that width.</summary>
    [Parameter]
    public int Height { get; set; } = 170;
}

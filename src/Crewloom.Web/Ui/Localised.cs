using Crewloom.Model;
using Microsoft.AspNetCore.Components;

namespace Crewloom.Web.Ui;

/// <summary>A component that speaks the planner's language.</summary>
public abstract class Localised : ComponentBase
{
    [CascadingParameter]
    private protected Language Language { get; set; }

    private protected string T(Message text) => text.In(Language);

    private protected string T(string english, string chinese) => T(new Message(english, chinese));
}

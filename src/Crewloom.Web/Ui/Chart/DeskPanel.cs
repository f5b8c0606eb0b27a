using Crewloom.Model;
using Crewloom.Web.Services;
using Crewloom.Web.Ui.Pages;
using Microsoft.AspNetCore.Components;

namespace Crewloom.Web.Ui.Chart;

/// <summary>Something shown beside the Gantt chart.</summary>
public abstract class DeskPanel : Localised
{
    private object? _asked;

    [CascadingParameter]
    private protected RosterPage Desk { get; set; } = default!;

    private protected Snapshot State => Desk.State;

    private protected Scenario Scenario => State.Scenario;

    /// <summary>Works out an answer away from the page's thread, once for each question, and drops it if the question has changed since.</summary>
    private protected async Task AskAsync<TAnswer>(object question, Func<TAnswer?> work, Action<TAnswer?> show)
        where TAnswer : class
    {
        if (!question.Equals(_asked))
        {
            _asked = question;
            show(null);
            var answer = await Task.Run(work);
            if (question.Equals(_asked))
            {
                show(answer);
            }
        }
    }
}

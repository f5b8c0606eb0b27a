using Crewloom.Model;

namespace Crewloom.Web.Hosting;

/// <summary>Why the workbench will not start, and what to do.</summary>
internal sealed class StartupException(Message text) : Exception(text.English)
{
    public Message Text { get; } = text;
}

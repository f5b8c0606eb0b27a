using Crewloom.Model;

namespace Crewloom.Cli;

/// <summary>A user's mistake: it is printed as it stands, and the run ends with <see cref="ExitCode.BadInput"/>.</summary>
internal sealed class UsageException(Message text) : Exception(text.English)
{
    public Message Text { get; } = text;
}

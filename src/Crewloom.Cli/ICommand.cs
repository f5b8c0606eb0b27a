using System.CommandLine;

namespace Crewloom.Cli;

/// <summary>One command of <c>crewloom</c>. <see cref="App.Root"/> lists them.</summary>
internal interface ICommand
{
    /// <summary>Declares the command. It runs on every start, so real work belongs in the action.</summary>
    Command Build(Terminal terminal);
}

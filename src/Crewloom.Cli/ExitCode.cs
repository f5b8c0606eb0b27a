namespace Crewloom.Cli;

internal enum ExitCode
{
    /// <summary>Open seats are a result, not a failure.</summary>
    Done = 0,

    Illegal = 1,

    BadInput = 2,

    /// <summary>A fault in Crewloom itself.</summary>
    Fault = 3,
}

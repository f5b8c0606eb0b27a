using System.CommandLine;

namespace Crewloom.Benchmarks;

/// <summary>A sub-command. Every class that implements this is found and offered.</summary>
internal interface IBenchmark
{
    Command Build();
}

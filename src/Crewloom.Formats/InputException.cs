using Crewloom.Model;

namespace Crewloom.Formats;

/// <summary>Input that cannot be used. It carries every problem found, not only the first.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<InputProblem> problems)
        : base(string.Join(Environment.NewLine, problems.Where(problem => problem.Severity == Severity.Error))) => Problems = problems;

    internal InputException(Message text, string? file = null)
        : this([new InputProblem(Severity.Error, text) { File = file }])
    {
    }

    /// <summary>The errors, and any warnings found with them.</summary>
    public IReadOnlyList<InputProblem> Problems { get; }
}

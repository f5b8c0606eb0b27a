using Crewloom.Formats.Tables;
using Crewloom.Model;

namespace Crewloom.Formats;

/// <summary>What reading a scenario gave: the scenario if it can be used, and every problem found.</summary>
public sealed class ScenarioInput
{
    internal ScenarioInput(Scenario? scenario, TableSet tables, IReadOnlyList<InputProblem> problems) =>
        (Scenario, Tables, Problems) = (scenario, tables, problems);

    /// <summary>Null where there are errors.</summary>
    public Scenario? Scenario { get; }

    /// <summary>Errors first, each kind in the order of the tables and their rows.</summary>
    public IReadOnlyList<InputProblem> Problems { get; }

    /// <summary>The problems that stop the scenario from being used.</summary>
    public IReadOnlyList<InputProblem> Errors => [.. Problems.Where(problem => problem.Severity == Severity.Error)];

    /// <summary>The problems that do not.</summary>
    public IReadOnlyList<InputProblem> Warnings => [.. Problems.Where(problem => problem.Severity == Severity.Warning)];

    /// <summary>The full paths of the files that hold the scenario's tables, which no output should replace.</summary>
    public IReadOnlyList<string> Files => Tables.Files;

    /// <summary>The tables in the clean form. A cell that could not be read is as it was given.</summary>
    internal TableSet Tables { get; }

    /// <summary>The scenario.</summary>
    /// <exception cref="InputException">There are errors.</exception>
    public Scenario Require() => Scenario ?? throw new InputException(Problems);
}

using Crewloom.Formats.Demo;
using Crewloom.Formats.Tables;
using NodaTime;

namespace Crewloom.Formats.Tests.Demo;

public sealed class DemoAirlineTests
{
    [Theory]
    [InlineData(2027, 3, 124, 1)]
    [InlineData(2027, 1, 101, 2)]
    [InlineData(2028, 2, 200, 3)]
    [InlineData(2027, 12, 150, 4)]
    public void ReadsWithoutAWarning(int year, int month, int crew, int seed)
    {
        var input = ScenarioReader.Load(new DemoAirline { Month = new(year, month), Crew = crew, Seed = seed }.Tables());

        Assert.Empty(input.Problems.Select(problem => problem.Describe(Model.Language.English)));
        Assert.Equal((new LocalDate(year, month, 1), crew), (input.Scenario!.Start, input.Scenario.Crew.Count));
    }

    [Fact]
    public void IsCoveredInFullWithEveryRuleJudged()
    {
        var result = Solver.Solve(new DemoAirline().Scenario(), new SolveOptions { Iterations = 2000, Threads = 1 });

        Assert.Equal(0, result.Evaluation.OpenSeats);
        Assert.Empty(result.Evaluation.Unjudged);
    }

    [Fact]
    public void TheSeedDecidesEveryByte()
    {
        static IEnumerable<byte> Bytes(int seed) => TableWriter.CsvFiles(new DemoAirline { Seed = seed }.Tables()).SelectMany(file => file.Bytes);

        Assert.Equal(Bytes(1), Bytes(1));
        Assert.NotEqual(Bytes(1), Bytes(2));
    }
}

using Crewloom.Model;

namespace Crewloom.Scoring;

/// <summary>One fairness group's mean and population standard deviation in one measure.</summary>
internal sealed record GroupSpread(string Group, int People, double Mean, double Deviation, double AbsoluteDeviation);

/// <summary>How unevenly one measure is shared.</summary>
public sealed class Spread
{
    private Spread(Measure measure, IReadOnlyList<GroupSpread> groups) => (Measure, Groups) = (measure, groups);

    /// <summary>The root mean square of each person's distance from their group's mean: the figure for reports.</summary>
    public double Pooled =>
        Math.Sqrt(Groups.Sum(group => group.People * group.Deviation * group.Deviation) / Math.Max(1, Groups.Sum(group => group.People)));

    /// <summary>The groups' standard deviations added up: the figure in the cost.</summary>
    public double Summed => Groups.Sum(group => group.Deviation);

    /// <summary>Each person's distance from their group's mean, added up.</summary>
    public double Absolute => Groups.Sum(group => group.AbsoluteDeviation);

    internal Measure Measure { get; }

    internal IReadOnlyList<GroupSpread> Groups { get; }

    internal static Spread Of(Measure measure, IEnumerable<IGrouping<string, Line>> groups) => new(measure,
    [
        .. from lines in groups
           let values = lines.Select(line => Measures.ValueOf(measure, line)).OfType<double>().ToList()
           where values.Count > 0
           let mean = values.Average()
           select new GroupSpread(lines.Key, values.Count, mean,
               Math.Sqrt(values.Average(value => (value - mean) * (value - mean))), values.Sum(value => Math.Abs(value - mean))),
    ]);
}

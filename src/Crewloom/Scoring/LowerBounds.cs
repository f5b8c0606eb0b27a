using Crewloom.Model;
using Crewloom.Scoring.Bounds;

namespace Crewloom.Scoring;

/// <summary>Figures that no legal roster of a scenario can beat.</summary>
public sealed class LowerBounds
{
    private LowerBounds(Scenario scenario)
    {
        var stations = Station.AllOf(scenario);
        var pools = CrewPool.AllOf(scenario, stations);
        var covers = stations.ConvertAll(station => new CoverBound(station, pools));
        OpenHoursByBase = covers.Where(cover => cover.Station.Jobs.Length > 0).ToDictionary(cover => cover.Station.Base, cover => cover.OpenHours);
        var cost = new CostBound(scenario, covers);
        Cost = cost.Cost;
        Spreads = Measures.Reported(scenario.Parts.Objectives).ToDictionary(measure => measure.ToString(), cost.PooledSpread);
    }

    /// <summary>No legal roster has fewer open hours.</summary>
    public double OpenHours => OpenHoursByBase.Values.Sum();

    /// <summary>No legal roster with only <see cref="OpenHours"/> open has a lower cost.</summary>
    public double Cost { get; }

    /// <summary>By measure, the least <see cref="Spread.Pooled"/> of a legal roster with only <see cref="OpenHours"/> open.</summary>
    public IReadOnlyDictionary<string, double> Spreads { get; }

    internal IReadOnlyDictionary<string, double> OpenHoursByBase { get; }

    /// <summary>Works out the bounds, without searching.</summary>
    public static LowerBounds Of(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return new LowerBounds(scenario);
    }

    /// <summary>Whether a legal roster with this score is thereby proved the best.</summary>
    public bool AreMetBy(Score score) => !new Score(OpenHours, Cost).IsBetterThan(score);
}

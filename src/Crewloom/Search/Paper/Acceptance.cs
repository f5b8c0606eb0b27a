using Crewloom.Scoring;

namespace Crewloom.Search.Paper;

/// <summary>Step 3: a better roster is accepted, and a worse one with the annealing's probability.</summary>
internal sealed class Acceptance(PaperParameters parameters, Rng random)
{
    /// <summary>The paper gives temperatures but not its weights. The cost is scaled so that a typical move is worth this many degrees.</summary>
    private const double DegreesPerTypicalMove = 10_000;

    private double _costPerDegree;

    public double Temperature { get; private set; } = parameters.InitialTemperature;

    public void Calibrate(IEnumerable<double> costChanges) => _costPerDegree = costChanges.Select(Math.Abs)
        .Where(change => change is > Score.Tolerance and < double.PositiveInfinity).DefaultIfEmpty().Average() / DegreesPerTypicalMove;

    public void Cool() => Temperature = Math.Max(parameters.FinalTemperature, Temperature * parameters.CoolingRate);

    /// <summary>Open hours outweigh any cost.</summary>
    public bool Accepts(Score change) => Math.Abs(change.OpenHours) > Score.Tolerance
        ? change.OpenHours < 0
        : change.Cost <= 0 || change.Cost < Temperature * _costPerDegree * random.Exponential();
}

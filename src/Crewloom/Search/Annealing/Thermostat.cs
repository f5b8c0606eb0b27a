namespace Crewloom.Search.Annealing;

/// <summary>
/// Sets one fairness group's temperature from the sizes of its own moves: it warms a little on each worsening move refused and
/// cools on each accepted, and so settles where the share accepted is the one that the schedule asks for.
/// </summary>
internal sealed class Thermostat
{
    private const double Step = 0.03;

    private double _warming = 1;
    private double _cooling = 1;
    private bool _isQuenched;

    public double Temperature { get; private set; }

    /// <summary>A share of zero accepts no worsening at all.</summary>
    public void Aim(double shareAccepted) =>
        (_warming, _cooling, _isQuenched) = (Math.Exp(Step * shareAccepted), Math.Exp(-Step * (1 - shareAccepted)), shareAccepted == 0);

    /// <summary>How much the cost may rise on this try.</summary>
    public double Allowance(Rng random) => _isQuenched ? 0 : Temperature * random.Exponential();

    public void Observe(double worsening, double allowance) =>
        Temperature = Temperature == 0 ? worsening : Temperature * (worsening <= allowance ? _cooling : _warming);
}

using Crewloom.Search.Compiled;

namespace Crewloom.Search.Annealing;

/// <summary>
/// What an open seat weighs while the goal is cover. A seat that stays open grows heavier, until it is worth opening others for,
/// and all weights sink back toward their hours. So a few stubborn seats get great weight, and many open ones hardly any.
/// </summary>
internal sealed class Urgency(CostTable costs)
{
    private const double Rise = 0.6;
    private const double PassesRemembered = 30;

    /// <summary>By trip.</summary>
    public double[] Weights { get; } = [.. costs.OpenSeatHours];

    /// <summary>From 1 down to 0 as the time for cover runs out, so that it ends as a descent on true hours.</summary>
    public double Eagerness { get; set; } = 1;

    public void Raise(int trip) => Weights[trip] += Rise * Eagerness * costs.OpenSeatHours[trip];

    public void Fade(double passes)
    {
        var kept = Math.Exp(-passes / PassesRemembered);
        for (var trip = 0; trip < Weights.Length; trip++)
        {
            Weights[trip] = double.Lerp(costs.OpenSeatHours[trip], Weights[trip], kept);
        }
    }
}

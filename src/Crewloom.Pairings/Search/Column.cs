using Crewloom.Pairings.Network;

namespace Crewloom.Pairings.Search;

/// <summary>A route in the master problem, and how much of it the relaxation uses.</summary>
internal sealed class Column(Route route, int[] rows, float[] weights)
{
    public Route Route { get; } = route;

    public int[] Rows { get; } = rows;

    public float[] Weights { get; } = weights;

    public float Value { get; set; }

    public float ReducedCost { get; set; }

    public float Curvature { get; set; }

    /// <summary>Whether the checker has found that the crew can fly it.</summary>
    public bool IsApproved { get; set; }
}

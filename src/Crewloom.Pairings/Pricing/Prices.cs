namespace Crewloom.Pairings.Pricing;

/// <summary>The master's dual values, in paid minutes.</summary>
/// <param name="Flights">What operating each flight of the timetable is worth; <see cref="Closed"/> where it may only carry deadheads.</param>
/// <param name="Allowances">What a unit of each allowance costs.</param>
internal sealed record Prices(float[] Flights, float[] Allowances)
{
    public const float Closed = -1;

    public Prices Copy() => new([.. Flights], [.. Allowances]);
}

/// <summary>The flights that a window's pairings may use: <see cref="First"/> up to, but not including, <see cref="End"/>.</summary>
internal readonly record struct Horizon(int First, int End)
{
    public int Count => End - First;
}

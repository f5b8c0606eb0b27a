namespace Crewloom.Scoring.Bounds;

/// <summary>Seats of one pairing that a pool must fill.</summary>
internal sealed class Need(Job job, int seats)
{
    public Job Job { get; } = job;

    public int Seats { get; } = seats;

    /// <summary>The open hours of one seat that no overload has counted yet.</summary>
    public double Uncounted { get; set; } = job.Pairing.OpenSeatHours;
}

/// <summary>Demand above supply: seats whose sizes add up to the excess must stay open.</summary>
/// <param name="Needs">The seats that draw on the supply.</param>
/// <param name="SizeOf">How much of it one seat takes; above zero.</param>
/// <param name="Excess">Demand less supply.</param>
internal sealed record Overload(Need[] Needs, Func<Need, double> SizeOf, double Excess)
{
    private const int KnapsackSteps = 512;

    /// <summary>
    /// The cheapest relief if parts of seats may stay open. What it counts is taken off each seat's price,
    /// so that overloads which share seats can be added up (dual ascent).
    /// </summary>
    public double CountCheapestRelief()
    {
        var (hours, left, rate) = (0.0, Excess, 0.0);
        foreach (var need in Needs.OrderBy(need => need.Uncounted / SizeOf(need)).TakeWhile(_ => left > 0))
        {
            var relief = Math.Min(left, need.Seats * SizeOf(need));
            rate = need.Uncounted / SizeOf(need);
            (hours, left) = (hours + (rate * relief), left - relief);
        }

        foreach (var need in Needs)
        {
            need.Uncounted = Math.Max(0, need.Uncounted - (rate * SizeOf(need)));
        }

        return hours;
    }

    /// <summary>The cheapest relief by whole seats, as a knapsack. Sizes are rounded up to its steps, which can only lower the result.</summary>
    public double CheapestWholeRelief()
    {
        var step = Math.Ceiling(Excess / KnapsackSteps);
        var hours = new double[(int)Math.Ceiling((Excess / step) - Score.Tolerance) + 1];
        Array.Fill(hours, double.PositiveInfinity, 1, hours.Length - 1);
        foreach (var need in Needs)
        {
            var (size, price) = ((int)Math.Ceiling(SizeOf(need) / step), need.Job.Pairing.OpenSeatHours);
            for (var seat = 0; seat < need.Seats; seat++)
            {
                for (var relief = hours.Length - 1; relief > 0; relief--)
                {
                    hours[relief] = Math.Min(hours[relief], price + hours[Math.Max(0, relief - size)]);
                }
            }
        }

        return hours[^1];
    }
}

using System.Runtime.CompilerServices;

namespace Crewloom.Scoring.Bounds;

/// <summary>The least sum of squared distances from the mean, for values that start at floors and may be raised up to ceilings.</summary>
internal sealed class EvenShare(double[] floors, double[] ceilings)
{
    private const int Halvings = 60;

    /// <summary>Where each value may lie anywhere in its range.</summary>
    public double LeastSquares() => Squares(At(FreeLevel()));

    /// <summary>Where from <paramref name="least"/> to <paramref name="most"/> whole units are handed out.</summary>
    public double LeastSquares(long least, long most, double unit)
    {
        // With as many totals to choose from as there are people, one of them divides evenly, so whole units prove little more.
        if (most - least >= floors.Length)
        {
            var free = FreeLevel();
            var wanted = SumAt(free) - floors.Sum();
            return Squares(At(wanted < least * unit ? LevelFor(least * unit) : wanted > most * unit ? LevelFor(most * unit) : free));
        }

        var level = LevelFor(least * unit);
        var units = floors.Select((floor, person) => (long)((Math.Clamp(level, floor, ceilings[person]) - floor) / unit)).ToArray();
        return RaiseLowest([.. floors.Select((floor, person) => floor + (units[person] * unit))], least - units.Sum(), most - units.Sum(), unit);
    }

    private static double Squares(double[] values)
    {
        var mean = values.Average();
        return WithoutNoise(values.Sum(value => (value - mean) * (value - mean)));
    }

    // A root magnifies the noise in a sum that should be zero.
    private static double WithoutNoise(double squares) => squares > Score.Tolerance ? squares : 0;

    // Squares are convex, so giving each unit to the lowest value is best for every total on the way.
    private double RaiseLowest(double[] values, long least, long most, double unit)
    {
        var mean = values.Average();
        var lowest = new PriorityQueue<int, double>(values.Select((value, person) => (person, value)));
        var (squares, given) = (Squares(values), 0L);
        var best = least <= 0 ? squares : double.PositiveInfinity;
        while (given < most && lowest.TryDequeue(out var person, out var value))
        {
            if (value + unit <= ceilings[person] + Score.Tolerance)
            {
                squares += (2 * unit * (value - mean)) + (unit * unit * (1 - (1.0 / values.Length)));
                mean += unit / values.Length;
                lowest.Enqueue(person, value + unit);
                best = ++given >= least ? Math.Min(best, squares) : best;
            }
        }

        return double.IsFinite(best) ? WithoutNoise(best) : 0;
    }

    private double[] At(double level) => [.. floors.Select((floor, person) => Math.Clamp(level, floor, ceilings[person]))];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SumAt(double level)
    {
        var sum = 0.0;
        for (var person = 0; person < floors.Length; person++)
        {
            sum += Math.Clamp(level, floors[person], ceilings[person]);
        }

        return sum;
    }

    /// <summary>The level that equals the mean of the values drawn toward it: no total does better.</summary>
    private double FreeLevel() =>
        floors.Max() <= ceilings.Min() ? floors.Max() : Highest(floors.Max(), level => level * floors.Length <= SumAt(level));

    private double LevelFor(double amount)
    {
        var total = floors.Sum() + amount;
        return Highest(floors.Max() + amount, level => SumAt(level) <= total);
    }

    private double Highest(double high, Func<double, bool> holds)
    {
        var low = floors.Min();
        for (var halving = 0; halving < Halvings; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = holds(middle) ? (middle, high) : (low, middle);
        }

        return low;
    }
}

using System.Runtime.CompilerServices;

namespace Crewloom.Search;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, a seed gives the same numbers on every version of .NET.</summary>
internal sealed class Rng(ulong seed)
{
    private ulong _state = seed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next64()
    {
        var bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>From 0 up to, but not including, <paramref name="count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count) => (int)(((Next64() >> 32) * (ulong)count) >> 32);

    /// <summary>As <see cref="Below"/>, leaning toward 0.</summary>
    public int LowerOfTwo(int count) => Math.Min(Below(count), Below(count));

    /// <summary>Above 0, up to 1.</summary>
    public double Uniform() => (long)((Next64() >> 11) + 1) * (1.0 / (1L << 53));

    public bool Chance(double probability) => Uniform() <= probability;

    /// <summary>With mean 1. Times a temperature, it is the worsening that annealing accepts on one try.</summary>
    public double Exponential() => -Math.Log(Uniform());

    public T Pick<T>(ReadOnlySpan<T> items) => items[Below(items.Length)];

    public void Shuffle<T>(Span<T> items)
    {
        for (var last = items.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }
}

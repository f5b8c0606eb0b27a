using System.Numerics;
using System.Runtime.CompilerServices;

namespace Crewloom.Search.Compiled;

/// <summary>Sets of days, one bit each. Ranges are inclusive, and a month's horizon is a single word.</summary>
internal static class DayBits
{
    /// <summary>One bit more than the days, always clear, ends every run.</summary>
    public static int WordsFor(int days) => (days / 64) + 1;

    public static bool Has(ReadOnlySpan<ulong> set, int day) => ((set[day >> 6] >> day) & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<ulong> set, int first, int last)
    {
        var word = first >> 6;
        var bits = ulong.MaxValue << first;
        for (; word < last >> 6; word++, bits = ulong.MaxValue)
        {
            set[word] |= bits;
        }

        set[word] |= bits & UpTo(last);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ReadOnlySpan<ulong> set, int first, int last)
    {
        var (word, count) = (first >> 6, 0);
        var bits = ulong.MaxValue << first;
        for (; word < last >> 6; word++, bits = ulong.MaxValue)
        {
            count += BitOperations.PopCount(set[word] & bits);
        }

        return count + BitOperations.PopCount(set[word] & bits & UpTo(last));
    }

    /// <summary>The length of the unbroken run that holds a day of the set.</summary>
    public static int RunThrough(ReadOnlySpan<ulong> set, int day)
    {
        var word = day >> 6;
        var clear = ~set[word] & (ulong.MaxValue << day);
        while (clear == 0)
        {
            clear = ~set[++word];
        }

        var after = (word << 6) + BitOperations.TrailingZeroCount(clear);
        word = day >> 6;
        clear = ~set[word] & UpTo(day);
        while (clear == 0 && word > 0)
        {
            clear = ~set[--word];
        }

        return after - ((word << 6) + 64 - BitOperations.LeadingZeroCount(clear));
    }

    private static ulong UpTo(int day) => ulong.MaxValue >> (63 - (day & 63));
}

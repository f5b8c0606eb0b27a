using System.Runtime.CompilerServices;

namespace Crewloom.Search.Compiled;

/// <summary>Many short lists in one array, so that reading one costs one cache miss.</summary>
internal readonly struct Jagged<T>
{
    private readonly T[] _items;
    private readonly int[] _starts;

    public Jagged(IEnumerable<IEnumerable<T>> lists)
    {
        List<T> items = [];
        List<int> starts = [0];
        foreach (var list in lists)
        {
            items.AddRange(list);
            starts.Add(items.Count);
        }

        (_items, _starts) = ([.. items], [.. starts]);
    }

    public ReadOnlySpan<T> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var start = _starts[index];
            return new ReadOnlySpan<T>(_items, start, _starts[index + 1] - start);
        }
    }
}

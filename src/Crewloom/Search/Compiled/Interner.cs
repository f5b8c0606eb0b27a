namespace Crewloom.Search.Compiled;

/// <summary>Numbers distinct lists in the order in which they first come.</summary>
internal sealed class Interner<T>(IEqualityComparer<T>? items = null)
    where T : notnull
{
    private readonly Dictionary<IReadOnlyList<T>, int> _numbers = new(new ListComparer(items ?? EqualityComparer<T>.Default));
    private readonly List<IReadOnlyList<T>> _lists = [];

    public IReadOnlyList<IReadOnlyList<T>> Lists => _lists;

    public int NumberOf(IReadOnlyList<T> list)
    {
        if (!_numbers.TryGetValue(list, out var number))
        {
            _numbers[list] = number = _lists.Count;
            _lists.Add(list);
        }

        return number;
    }

    private sealed class ListComparer(IEqualityComparer<T> items) : IEqualityComparer<IReadOnlyList<T>>
    {
        public bool Equals(IReadOnlyList<T>? x, IReadOnlyList<T>? y) => ReferenceEquals(x, y) || x!.SequenceEqual(y!, items);

        public int GetHashCode(IReadOnlyList<T> list)
        {
            var hash = list.Count;
            for (var index = 0; index < list.Count; index++)
            {
                hash = (hash * 31) + items.GetHashCode(list[index]);
            }

            return hash;
        }
    }
}

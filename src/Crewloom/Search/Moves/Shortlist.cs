using System.Runtime.InteropServices;

namespace Crewloom.Search.Moves;

/// <summary>Candidates of which only the few cheapest are ever taken, so a scan beats a heap.</summary>
internal sealed class Shortlist
{
    private readonly List<(int Item, double Price)> _entries = [];

    public void Clear() => _entries.Clear();

    public void Add(int item, double price) => _entries.Add((item, price));

    public int? TakeLeast()
    {
        var entries = CollectionsMarshal.AsSpan(_entries);
        if (entries.IsEmpty)
        {
            return null;
        }

        var least = 0;
        for (var at = 1; at < entries.Length; at++)
        {
            least = entries[at].Price < entries[least].Price ? at : least;
        }

        var item = entries[least].Item;
        entries[least] = entries[^1];
        _entries.RemoveAt(entries.Length - 1);
        return item;
    }
}

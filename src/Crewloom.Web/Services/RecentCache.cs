namespace Crewloom.Web.Services;

/// <summary>
/// The few values last used, each made once however many ask at a time. The framework's cache would not do:
/// when full it drops the newcomer, which here is the value needed next.
/// </summary>
internal sealed class RecentCache<T>(int capacity)
    where T : class
{
    private readonly OrderedDictionary<string, Lazy<T>> _entries = [];

    public T GetOrAdd(string key, Func<T> make)
    {
        Lazy<T>? entry;
        lock (_entries)
        {
            _entries.Remove(key, out entry);
            _entries.Add(key, entry ??= new Lazy<T>(make));
            if (_entries.Count > capacity)
            {
                _entries.RemoveAt(0);
            }
        }

        try
        {
            return entry.Value;
        }
        catch
        {
            lock (_entries)
            {
                _entries.Remove(key);
            }

            throw;
        }
    }
}

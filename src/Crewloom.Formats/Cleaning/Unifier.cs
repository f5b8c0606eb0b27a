using Crewloom.Formats.Schema;

namespace Crewloom.Formats.Cleaning;

/// <summary>Makes names that differ only in case, width or spaces one name, spelt as it first came.</summary>
internal sealed class Unifier
{
    private readonly HashSet<string> _exact = [];
    private readonly Dictionary<string, string> _byKey = [];

    /// <summary>Starts from the commonest spelling of each of these names.</summary>
    public static Unifier Of(IEnumerable<string> names)
    {
        var unifier = new Unifier();
        foreach (var name in names.CountBy(name => name).OrderByDescending(each => each.Value))
        {
            unifier.Unify(name.Key);
        }

        return unifier;
    }

    /// <summary>Keeps a name as it is, even beside another that differs only in case.</summary>
    public void Define(string name)
    {
        _exact.Add(name);
        _byKey.TryAdd(Spelling.ValueKey(name), name);
    }

    public string? Find(string text) => _exact.Contains(text) ? text : _byKey.GetValueOrDefault(Spelling.ValueKey(text));

    public string Unify(string text)
    {
        if (Find(text) is { } known)
        {
            return known;
        }

        var name = Spelling.Plain(text);
        Define(name);
        return name;
    }
}

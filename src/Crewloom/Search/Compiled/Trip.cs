namespace Crewloom.Search.Compiled;

/// <summary>What the search reads most of a pairing. Within a base, a lower index never starts later.</summary>
/// <param name="Start">First report, in minutes since 1970.</param>
/// <param name="End">Last release.</param>
/// <param name="FirstDay">Counted from the start of the <see cref="Horizon"/>.</param>
/// <param name="LastDay">Likewise, inclusive.</param>
/// <param name="NextMidnight">The end of its last day.</param>
/// <param name="Base">Its index in <see cref="Problem.Bases"/>.</param>
internal readonly record struct Trip(int Start, int End, int FirstDay, int LastDay, int NextMidnight, int Base);

/// <summary>A run of consecutive indices.</summary>
internal readonly record struct IndexRange(int Start, int End)
{
    public int Count => End - Start;

    public IEnumerable<int> All => Enumerable.Range(Start, Count);

    public bool Contains(int index) => Start <= index && index < End;
}

/// <summary>One base's people and trips.</summary>
internal sealed record CrewBase(string Name, IndexRange People, IndexRange Trips);

using Crewloom.Model;
using Crewloom.Search.Checks;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Regulations;

/// <summary>A proposed line with its person's fixed work, as items of a <see cref="WorkIndex"/> in order of start.</summary>
/// <param name="person">Whose it is.</param>
/// <param name="items">The work.</param>
/// <param name="added">The items from the first that is new to the last.</param>
internal readonly ref struct Sequence(int person, ReadOnlySpan<int> items, ReadOnlySpan<int> added)
{
    public int Person { get; } = person;

    public ReadOnlySpan<int> Items { get; } = items;

    public ReadOnlySpan<int> Added { get; } = added;
}

/// <summary>The twin of a rule on a sequence. Like a <see cref="LineCheck"/>, it keeps no state and allocates nothing.</summary>
internal abstract class SequenceCheck
{
    /// <summary>Longer scratch lists than this go on the heap, so that no scenario can overflow the stack.</summary>
    public const int MostOnStack = 2048;

    public virtual int LeastRest => 0;

    public abstract bool Allows(in Sequence line);
}

/// <summary>
/// Numbers all work as "items": the trips under their own indices, then the variants of trips that some people would fly
/// differently, then each person's fixed work.
/// </summary>
internal sealed class WorkIndex
{
    private readonly int[] _starts;
    private readonly IndexRange[] _fixed;
    private readonly Jagged<(int Trip, int Item)> _variants;

    /// <param name="problem">The trips and the people.</param>
    /// <param name="variants">In the order of their items.</param>
    /// <param name="fixedWork">For each person, in order of start.</param>
    public WorkIndex(Problem problem, IReadOnlyList<(int Person, int Trip)> variants, IEnumerable<IEnumerable<Work>> fixedWork)
    {
        var assigned = problem.Pairings.Concat(variants.Select(variant => problem.Pairings[variant.Trip]));
        var items = assigned.Select(pairing => new Work(pairing.Timing, pairing, null)).ToList();
        var byPerson = variants.Index().ToLookup(each => each.Item.Person, each => (each.Item.Trip, problem.Trips.Length + each.Index));
        _variants = new(Enumerable.Range(0, problem.Crew.Length).Select(person => byPerson[person]));
        FirstFixed = items.Count;
        _fixed = new IndexRange[problem.Crew.Length];
        foreach (var (person, work) in fixedWork.Index())
        {
            var first = items.Count;
            items.AddRange(work);
            _fixed[person] = new IndexRange(first, items.Count);
        }

        Items = items;
        _starts = [.. items.Select(work => work.Time.Start)];
    }

    public IReadOnlyList<Work> Items { get; }

    /// <summary>The items below this one are assigned.</summary>
    public int FirstFixed { get; }

    public IndexRange FixedOf(int person) => _fixed[person];

    /// <summary>Merges a line with its person's fixed work into a buffer of just that length.</summary>
    public Sequence Merge(LineProbe line, Span<int> buffer)
    {
        var (next, end) = _fixed[line.Person];
        var (firstAdded, lastAdded, starts) = (line.Added[0], line.Added[^1], _starts);
        var trips = line.Trips;
        var variants = _variants[line.Person];
        var (count, from, to) = (0, 0, 0);
        for (var position = 0; position < trips.Length; position++)
        {
            var item = trips[position];
            while (next < end && starts[next] <= starts[item])
            {
                buffer[count++] = next++;
            }

            foreach (var variant in variants)
            {
                item = variant.Trip == item ? variant.Item : item;
            }

            from = position == firstAdded ? count : from;
            buffer[count++] = item;
            to = position == lastAdded ? count : to;
        }

        while (next < end)
        {
            buffer[count++] = next++;
        }

        return new Sequence(line.Person, buffer, buffer[from..to]);
    }
}

/// <summary>Lays a line out once for several checks.</summary>
internal sealed class SequenceChecks(WorkIndex index, params SequenceCheck[] checks) : LineCheck
{
    public override int LeastRest => checks.Max(check => check.LeastRest);

    public override bool Allows(LineProbe line)
    {
        var count = line.Trips.Length + index.FixedOf(line.Person).Count;
        var sequence = index.Merge(line, count <= SequenceCheck.MostOnStack ? stackalloc int[count] : new int[count]);
        foreach (var check in checks)
        {
            if (!check.Allows(sequence))
            {
                return false;
            }
        }

        return true;
    }
}

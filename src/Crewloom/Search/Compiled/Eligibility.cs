using System.Runtime.CompilerServices;
using Crewloom.Model;
using Crewloom.Rules.Limits;

namespace Crewloom.Search.Compiled;

/// <summary>What a person may fly whatever else is on their line, and what they must keep.</summary>
internal sealed class Eligibility
{
    private readonly Problem _problem;
    private readonly Trip[] _trips;
    private readonly int[] _baseOf;
    private readonly Jagged<TimeRange> _barred;
    private readonly Jagged<int> _pinned;
    private readonly int _words;
    private readonly ulong[] _required;
    private readonly ulong[] _alwaysHeld;
    private readonly bool[] _hasDates;

    public Eligibility(Problem problem)
    {
        (_problem, _trips) = (problem, problem.Trips);
        _baseOf = [.. problem.Bases.SelectMany((home, index) => Enumerable.Repeat(index, home.People.Count))];
        var flown = new TimeRange(_trips.Select(trip => trip.Start).DefaultIfEmpty().Min(), _trips.Select(trip => trip.End).DefaultIfEmpty().Max());
        _barred = new(problem.Crew.Select(person => BarredTimes(person).Where(flown.Overlaps)));
        var pins = problem.Resolve(problem.Scenario.Parts.Pinned).ToLookup(pin => pin.Trip, pin => pin.Person);
        _pinned = new(Enumerable.Range(0, _trips.Length).Select(trip => pins[trip]));

        var bitOf = problem.Pairings.SelectMany(pairing => pairing.Requires).Distinct().Index().ToDictionary(each => each.Item, each => each.Index);
        _words = (bitOf.Count + 63) / 64;
        _required = ToBits([.. problem.Pairings.Select(pairing => pairing.Requires)], bitOf);
        _alwaysHeld = ToBits([.. problem.Crew.Select(person => person.Qualifications.Where(HoldsThroughout).Select(held => held.Name))], bitOf);
        _hasDates = [.. problem.Crew.Select(person => !person.Qualifications.All(HoldsThroughout))];
    }

    public int BaseOf(int person) => _baseOf[person];

    /// <summary>Base, qualifications, and no clash with a fixed activity or the rest around it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayFly(int person, int trip)
    {
        ref readonly var times = ref _trips[trip];
        foreach (var barred in _barred[person])
        {
            if (times.Start < barred.End & barred.Start < times.End)
            {
                return false;
            }
        }

        for (var word = 0; word < _words; word++)
        {
            if ((_required[(trip * _words) + word] & ~_alwaysHeld[(person * _words) + word]) != 0)
            {
                return _hasDates[person] && HoldsOnItsDays(person, trip) && times.Base == _baseOf[person];
            }
        }

        return times.Base == _baseOf[person];
    }

    public ReadOnlySpan<int> PinnedTo(int trip) => _pinned[trip];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPinned(int trip, int person) => _pinned[trip] is { Length: > 0 } pinned && pinned.Contains(person);

    private bool HoldsThroughout(Qualification held) => held.HoldsOn(_problem.Horizon.Days.First) && held.HoldsOn(_problem.Horizon.Days.Last);

    private bool HoldsOnItsDays(int person, int trip)
    {
        var (held, pairing) = (_problem.Crew[person].Qualifications, _problem.Pairings[trip]);
        for (var required = 0; required < pairing.Requires.Count; required++)
        {
            for (var day = pairing.Days.First; day <= pairing.Days.Last; day++)
            {
                var at = 0;
                while (at < held.Count && !(held[at].HoldsOn(day) && held[at].Name == pairing.Requires[required]))
                {
                    at++;
                }

                if (at == held.Count)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private IEnumerable<TimeRange> BarredTimes(CrewMember person)
    {
        var rest = _problem.Rules.LineRules(person).OfType<MinRestRule>().Select(rule => rule.Minutes).DefaultIfEmpty().Max();
        return _problem.Scenario.ActivitiesOf(person).Where(activity => activity.BlocksPairings)
            .Select(activity => activity.IsWork ? new TimeRange(activity.Time.Start - rest, activity.Time.End + rest) : activity.Time);
    }

    private ulong[] ToBits(IEnumerable<string>[] lists, Dictionary<string, int> bitOf)
    {
        var bits = new ulong[lists.Length * _words];
        for (var row = 0; row < lists.Length; row++)
        {
            foreach (var name in lists[row])
            {
                if (bitOf.TryGetValue(name, out var bit))
                {
                    bits[(row * _words) + (bit >> 6)] |= 1UL << bit;
                }
            }
        }

        return bits;
    }
}

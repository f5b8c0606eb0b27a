using System.Runtime.CompilerServices;
using Crewloom.Model;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.State;

/// <summary>
/// The fast twin of the team judge. How a team fits depends only on its mix of seat classes, and few mixes occur,
/// so each thread remembers them under a 64-bit key.
/// </summary>
internal sealed class TeamFitter(Problem problem)
{
    private const int CacheBits = 14;
    private const ulong LackingKey = 0xD6E8FEB86659FD93;

    private readonly TeamTable _teams = problem.Teams;
    private readonly (ulong Key, TeamFit Fit)[] _cache = new (ulong, TeamFit)[1 << CacheBits];
    private readonly int[] _personas = new int[TeamOption.MaxSeats];

    public TeamFit Fit(int trip, ReadOnlySpan<int> slots)
    {
        var (profile, day, size) = (_teams.ProfileOf(trip), problem.Trips[trip].FirstDay, 0);
        foreach (var person in slots)
        {
            if (person != RosterState.Vacant)
            {
                _personas[size++] = _teams.Rules.PersonaOf(person, day);
            }
        }

        var lacking = size == 0 ? 0 : _teams.Rules.Lacking(profile.Rules, _personas.AsSpan(0, size));
        return lacking > slots.Length || (profile.IsBarred && size > 0) ? TeamFit.Illegal : Lookup(profile, slots, -1, -1, lacking);
    }

    /// <summary>By seats alone, without the team rules: the fit if a person left (or -1) and somebody of a class joined.</summary>
    public TeamFit FitWith(int trip, ReadOnlySpan<int> slots, int leaving, int joiningClass) =>
        Lookup(_teams.ProfileOf(trip), slots, leaving, joiningClass, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TeamFit Lookup(TeamProfile profile, ReadOnlySpan<int> slots, int leaving, int joiningClass, int lacking)
    {
        var key = profile.Key + ((ulong)lacking * LackingKey) + (joiningClass < 0 ? 0 : _teams.ClassKeys[joiningClass]);
        foreach (var person in slots)
        {
            key += person == RosterState.Vacant || person == leaving ? 0 : _teams.ClassKeys[_teams.ClassOf[person]];
        }

        ref var entry = ref _cache[key >> (64 - CacheBits)];
        if (entry.Key != key)
        {
            entry = (key, Match(profile, slots, leaving, joiningClass, lacking));
        }

        return entry.Fit;
    }

    private TeamFit Match(TeamProfile profile, ReadOnlySpan<int> slots, int leaving, int joiningClass, int lacking)
    {
        Span<int> classes = stackalloc int[slots.Length + 1];
        classes[0] = joiningClass;
        var size = joiningClass < 0 ? 0 : 1;
        foreach (var person in slots)
        {
            if (person != RosterState.Vacant && person != leaving)
            {
                classes[size++] = _teams.ClassOf[person];
            }
        }

        var best = TeamFit.Illegal;
        foreach (var option in profile.Options)
        {
            var open = option.Size - size;
            if (open >= lacking && open <= best.Open && option.Downgrades(classes[..size]) is >= 0 and var downgrades
                && (open < best.Open || downgrades < best.Downgrades))
            {
                best = new TeamFit((short)open, (short)downgrades);
            }
        }

        return best;
    }
}
